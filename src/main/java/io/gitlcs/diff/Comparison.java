package io.gitlcs.diff;

import io.gitlcs.text.Lines;

/**
 * Two texts as a person sees them, and as they are compared. The keys have one line for each line
 * of their text, and two lines count as equal when their keys have the same bytes.
 */
public record Comparison(Lines oldLines, Lines newLines, Lines oldKeys, Lines newKeys) {}
