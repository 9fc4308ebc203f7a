package io.gitlcs.syntax;

/**
 * A place where a text is not well-formed.
 *
 * @param signature what the same flaw has in another version of the text
 */
public record Flaw(int start, int end, String signature) {}
