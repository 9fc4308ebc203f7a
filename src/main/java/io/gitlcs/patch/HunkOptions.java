package io.gitlcs.patch;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import io.gitlcs.text.PosixRegex;
import java.util.List;

/**
 * Which edits make hunks, and how much context they get. An ignored edit makes no hunk of its own,
 * but is shown where it falls in another's.
 *
 * @param wholeFunctions as {@code -W}
 * @param ignoredLines as {@code -I}
 */
public record HunkOptions(
    int context,
    int interHunkContext,
    boolean wholeFunctions,
    IgnoredBlanks ignoredBlanks,
    List<PosixRegex> ignoredLines) {
  public static final HunkOptions DEFAULT =
      new HunkOptions(3, 0, false, IgnoredBlanks.NONE, List.of());

  /** What {@code --ignore-blank-lines} takes for blank, which a white-space flag widens. */
  public enum IgnoredBlanks {
    NONE,
    EMPTY,
    WHITE_SPACE
  }

  boolean ignores(Diff diff, Edit edit) {
    return (allBlank(diff.oldLines(), edit.oldStart(), edit.oldEnd())
            && allBlank(diff.newLines(), edit.newStart(), edit.newEnd()))
        || (allMatch(diff.oldLines(), edit.oldStart(), edit.oldEnd())
            && allMatch(diff.newLines(), edit.newStart(), edit.newEnd()));
  }

  private boolean allBlank(Lines lines, int from, int to) {
    int line = from;
    while (line < to && isIgnoredBlank(lines, line)) {
      line++;
    }
    return line == to;
  }

  private boolean isIgnoredBlank(Lines lines, int line) {
    return ignoredBlanks == IgnoredBlanks.EMPTY
        ? lines.bytes()[lines.start(line)] == '\n'
        : ignoredBlanks == IgnoredBlanks.WHITE_SPACE && lines.isBlank(line);
  }

  private boolean allMatch(Lines lines, int from, int to) {
    int line = from;
    while (line < to && matches(lines, line)) {
      line++;
    }
    return line == to;
  }

  private boolean matches(Lines lines, int line) {
    int end = lines.end(line) - (lines.hasLineEnd(line) ? 1 : 0);
    for (PosixRegex pattern : ignoredLines) {
      if (pattern.matches(lines.bytes(), lines.start(line), end)) {
        return true;
      }
    }
    return false;
  }
}
