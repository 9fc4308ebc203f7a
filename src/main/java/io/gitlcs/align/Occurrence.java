package io.gitlcs.align;

/**
 * A place where {@link ApproximateSearch} found its pattern.
 *
 * @param start the index of its first symbol or code point in the text
 * @param end the index after its last
 * @param edits its Levenshtein distance from the pattern
 */
public record Occurrence(int start, int end, int edits) {}
