package io.gitlcs.patch;

import io.gitlcs.patch.PatchPart.Heading;
import io.gitlcs.text.RawStrings;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What the first line of a hunk says about the rest.
 *
 * @param starts the number of the first line in each parent and, last, in the result
 * @param counts their numbers of lines; both are empty in a range diff, which does not tell
 */
@SuppressWarnings("ArrayRecordComponent")
record HunkHeading(Heading shown, Coloring coloring, int[] starts, int[] counts) {
  /** Who coloured a hunk, which tells which of its codes are colours. */
  enum Coloring {
    NOBODY,
    GIT,
    GIT_LCS
  }

  private static final int MOST_DIGITS = 9;

  /**
   * Null for any other line.
   *
   * @param from the end of the margin
   * @param counted whether numbers follow the at signs
   */
  static @Nullable HunkHeading parse(byte[] line, int from, boolean counted) {
    int to = line.length - (line[line.length - 1] == '\n' ? 1 : 0);
    boolean crLf = to > from && line[to - 1] == '\r';
    to -= crLf ? 1 : 0;
    int start = ColorCodes.skip(line, from, to);
    Cursor cursor = new Cursor(line, start, to);
    int texts = cursor.skipAtSigns();
    if (texts < 2) {
      return null;
    }
    int[] starts = new int[counted ? texts : 0];
    int[] counts = new int[starts.length];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = cursor.skip(' ') && cursor.skip(i < texts - 1 ? '-' : '+') ? cursor.number() : -1;
      counts[i] = cursor.skip(',') ? cursor.number() : 1;
      if (starts[i] < 0 || counts[i] < 0) {
        return null;
      }
    }
    if (counted && !(cursor.skip(' ') && cursor.skipAtSigns() == texts)) {
      return null;
    }
    int end = cursor.at;
    int reset = ColorCodes.endOfReset(line, end, to);
    Coloring coloring =
        reset == end
            ? (start == from ? Coloring.NOBODY : Coloring.GIT)
            : ColorCodes.endOfReset(line, reset, to) > reset ? Coloring.GIT_LCS : Coloring.GIT;
    Heading shown =
        new Heading(
            Arrays.copyOf(line, from),
            RawStrings.decode(line, start, end),
            title(line, reset, to, coloring),
            crLf);
    return new HunkHeading(shown, coloring, starts, counts);
  }

  private static String title(byte[] line, int from, int to, Coloring coloring) {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    switch (coloring) {
      case NOBODY -> text.write(line, from, to - from);
      case GIT -> {
        int space = ColorCodes.skip(line, from, to);
        int start = space < to && line[space] == ' ' ? space + 1 : space;
        ColorCodes.stripGits(line, start, to, true, text);
      }
      case GIT_LCS -> text.writeBytes(ColorCodes.strip(line, from, to));
    }
    String title = RawStrings.decode(text.toByteArray());
    return coloring != Coloring.GIT && title.startsWith(" ") ? title.substring(1) : title;
  }

  /** For the part of a range diff's hunk that is about the next file. */
  HunkHeading continued() {
    return new HunkHeading(new Heading(shown.margin(), "", "", false), coloring, starts, counts);
  }

  /** How many lines of a parent or of the result come before the hunk. */
  int skipped(int text) {
    return Math.max(0, counts[text] == 0 ? starts[text] : starts[text] - 1);
  }

  private static final class Cursor {
    private final byte[] line;
    private final int to;
    int at;

    Cursor(byte[] line, int from, int to) {
      this.line = line;
      this.at = from;
      this.to = to;
    }

    boolean skip(char expected) {
      boolean found = at < to && line[at] == expected;
      at += found ? 1 : 0;
      return found;
    }

    int skipAtSigns() {
      int count = 0;
      while (skip('@')) {
        count++;
      }
      return count;
    }

    /** -1 if there is none. */
    int number() {
      int start = at;
      int number = 0;
      while (at < to && at - start < MOST_DIGITS && line[at] >= '0' && line[at] <= '9') {
        number = 10 * number + (line[at++] - '0');
      }
      return at == start ? -1 : number;
    }
  }
}
