package io.gitlcs.patch;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import io.gitlcs.text.PosixRegex;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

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
    return (ignoredBlanks != IgnoredBlanks.NONE && allLines(diff, edit, this::isIgnoredBlank))
        || (!ignoredLines.isEmpty() && allLines(diff, edit, this::matches));
  }

  private static boolean allLines(Diff diff, Edit edit, BiPredicate<Lines, Integer> test) {
    return IntStream.range(edit.oldStart(), edit.oldEnd())
            .allMatch(i -> test.test(diff.oldLines(), i))
        && IntStream.range(edit.newStart(), edit.newEnd())
            .allMatch(j -> test.test(diff.newLines(), j));
  }

  private boolean isIgnoredBlank(Lines lines, int line) {
    return ignoredBlanks == IgnoredBlanks.EMPTY
        ? lines.bytes()[lines.start(line)] == '\n'
        : lines.isBlank(line);
  }

  private boolean matches(Lines lines, int line) {
    int end = lines.end(line) - (lines.hasLineEnd(line) ? 1 : 0);
    return ignoredLines.stream()
        .anyMatch(regex -> regex.matches(lines.bytes(), lines.start(line), end));
  }
}
