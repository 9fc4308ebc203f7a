package io.gitlcs.diff;

import io.gitlcs.align.Pairing;
import io.gitlcs.align.Similarity;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import java.util.ArrayList;
import java.util.List;

/** Finds, within an edit, the new line that each old line became. */
public final class LinePairing {
  /** Lines that are unrelated reach about 0.45 by the letters they share. */
  static final double LEAST_LIKENESS = 0.5;

  /** Blank lines pair up only where that costs no pair of real lines. */
  private static final double BLANK_WORTH = 0.001;

  /** What one side of a file may be read in all, in bytes, while lines are scored. */
  private static final long BYTE_BUDGET = 1 << 26;

  /** The steps for one edit: enough to try every pair in 200 lines of code. */
  private static final long EDIT_BUDGET = 1 << 21;

  private static final int FEWEST_CANDIDATES = 3;

  /** An old line and the new line that is its edited self. */
  public record Pair(int oldLine, int newLine) {}

  private LinePairing() {}

  /** The pairs in order. Lines that are too unlike any other are in none. */
  public static List<Pair> of(Lines oldLines, Lines newLines, Edit edit) {
    return of(oldLines, newLines, edit, EDIT_BUDGET);
  }

  /** The same within a budget of steps, past which only lines at about the same place are tried. */
  public static List<Pair> of(Lines oldLines, Lines newLines, Edit edit, long budget) {
    if (edit.oldLength() == 0 || edit.newLength() == 0) {
      return List.of();
    }
    long longer = Math.max(oldLines.bytes().length, newLines.bytes().length);
    long lineCost = 16L * Math.max(oldLines.count(), newLines.count());
    long affordable =
        Math.min(BYTE_BUDGET / (longer + lineCost), budget / steps(oldLines, newLines, edit));
    long candidates = Math.max(FEWEST_CANDIDATES, affordable);
    Trimmed before = new Trimmed(oldLines, edit.oldStart(), edit.oldEnd());
    Trimmed after = new Trimmed(newLines, edit.newStart(), edit.newEnd());
    int[] partners =
        Pairing.best(
            edit.oldLength(),
            edit.newLength(),
            candidates * Math.max(edit.oldLength(), edit.newLength()),
            (i, j) ->
                before.length(i) + after.length(j) == 0
                    ? BLANK_WORTH
                    : before.likeness(i, after, j) - LEAST_LIKENESS);
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < partners.length; i++) {
      if (partners[i] >= 0) {
        pairs.add(new Pair(edit.oldStart() + i, edit.newStart() + partners[i]));
      }
    }
    return pairs;
  }

  /** About what it takes to score each line of an edit once: a step for 64 pairs of bytes. */
  private static long steps(Lines oldLines, Lines newLines, Edit edit) {
    long oldBytes = oldLines.start(edit.oldEnd()) - (long) oldLines.start(edit.oldStart());
    long newBytes = newLines.start(edit.newEnd()) - (long) newLines.start(edit.newStart());
    long shorterLine = Math.min(oldBytes / edit.oldLength(), newBytes / edit.newLength());
    return Math.max(oldBytes, newBytes) * (1 + shorterLine / Long.SIZE);
  }

  /** Whether two lines are alike enough to be one line, edited. */
  static boolean areAlike(Lines oldLines, int oldLine, Lines newLines, int newLine) {
    Trimmed before = new Trimmed(oldLines, oldLine, oldLine + 1);
    return before.likeness(0, new Trimmed(newLines, newLine, newLine + 1), 0) > LEAST_LIKENESS;
  }

  /** Lines without the white space around them, which unrelated lines share too. */
  private static final class Trimmed {
    private final byte[] bytes;
    private final int[] starts;
    private final int[] ends;

    Trimmed(Lines lines, int from, int to) {
      bytes = lines.bytes();
      starts = new int[to - from];
      ends = new int[to - from];
      for (int i = 0; i < starts.length; i++) {
        starts[i] = Margins.textStart(lines, from + i);
        ends[i] = Math.max(starts[i], Margins.textEnd(lines, from + i));
      }
    }

    int length(int i) {
      return ends[i] - starts[i];
    }

    double likeness(int i, Trimmed other, int j) {
      double most = 2.0 * Math.min(length(i), other.length(j)) / (length(i) + other.length(j));
      return most > LEAST_LIKENESS
          ? Similarity.of(bytes, starts[i], ends[i], other.bytes, other.starts[j], other.ends[j])
          : 0;
    }
  }
}
