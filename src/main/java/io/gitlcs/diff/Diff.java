package io.gitlcs.diff;

import io.gitlcs.text.Lines;
import java.util.List;

/** Two texts and the edits between them, in order, with an unchanged line between any two. */
public record Diff(Lines oldLines, Lines newLines, List<Edit> edits) {}
