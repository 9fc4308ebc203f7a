package io.gitlcs.merge;

/**
 * A place that a rule merged.
 *
 * @param line the number of lines before the result in the merged file, conflict markers included
 * @param note as in {@link Region}
 */
public record Resolution(
    Rule rule, Span base, Span ours, Span theirs, Span result, int line, String note) {}
