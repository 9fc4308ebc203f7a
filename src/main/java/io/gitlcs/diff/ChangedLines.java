package io.gitlcs.diff;

import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Lines;
import java.util.List;

/** The removed, or the added, lines of some diffs in one numbering, for the search for moves. */
final class ChangedLines {
  final int count;

  /** Equal for lines that differ at most in the white space around them. */
  final int[] keys;

  final int[] files;
  final int[] lines;

  /** Equal, on both sides, for edits that only blank lines and brackets keep apart. */
  final int[] places;

  final boolean[] taken;
  private final List<Diff> diffs;
  private final boolean removed;

  ChangedLines(List<Diff> diffs, boolean removed, LineInterner interner) {
    this.diffs = diffs;
    this.removed = removed;
    int total = 0;
    for (Diff diff : diffs) {
      for (Edit edit : diff.edits()) {
        total += removed ? edit.oldLength() : edit.newLength();
      }
    }
    count = total;
    keys = new int[count];
    files = new int[count];
    lines = new int[count];
    places = new int[count];
    taken = new boolean[count];
    fill(interner);
  }

  private void fill(LineInterner interner) {
    int index = 0;
    int place = 0;
    int unchangedStart = 0;
    for (int file = 0; file < diffs.size(); file++) {
      Diff diff = diffs.get(file);
      Lines text = removed ? diff.oldLines() : diff.newLines();
      // Several diffs in a row may be the hunks of one file.
      if (file == 0 || diff.oldLines() != diffs.get(file - 1).oldLines()) {
        unchangedStart = 0;
        place++;
      }
      for (Edit edit : diff.edits()) {
        place += letters(diff.oldLines(), unchangedStart, edit.oldStart(), 1);
        unchangedStart = edit.oldEnd();
        int end = removed ? edit.oldEnd() : edit.newEnd();
        for (int line = removed ? edit.oldStart() : edit.newStart(); line < end; line++) {
          int start = text.textStart(line);
          keys[index] = interner.intern(text.bytes(), start, Math.max(start, text.textEnd(line)));
          files[index] = file;
          lines[index] = line;
          places[index++] = place;
        }
      }
    }
  }

  Lines text(int index) {
    Diff diff = diffs.get(files[index]);
    return removed ? diff.oldLines() : diff.newLines();
  }

  /** Whether a line can still join a block that has the line {@code anchor}. */
  boolean isFree(int index, int anchor) {
    return index >= 0 && index < count && !taken[index] && places[index] == places[anchor];
  }

  /** The letters and digits of a line, counted up to {@code enough}. */
  int letters(int index, int enough) {
    return letters(text(index), lines[index], lines[index] + 1, enough);
  }

  private static int letters(Lines text, int from, int to, int enough) {
    int letters = 0;
    for (int at = text.start(from); at < text.start(to) && letters < enough; at++) {
      byte b = text.bytes()[at];
      letters += b < 0 || Character.isLetterOrDigit(b) ? 1 : 0;
    }
    return letters;
  }
}
