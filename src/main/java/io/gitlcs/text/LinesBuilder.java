package io.gitlcs.text;

import java.util.Arrays;

/** Collects the line ends of a text, or of a window of it, in order. */
final class LinesBuilder {
  private static final int BLOCK = Long.SIZE;

  /** Offsets written for each block whether it has that many lines or not, to spare a branch. */
  private static final int USUAL_LINES_IN_BLOCK = 4;

  /** Most files have longer lines than this, and so need their table of offsets sized only once. */
  private static final int SHORT_LINE = 24;

  private final byte[] bytes;
  private final int first;
  private int[] starts;
  private int count;

  /** Begins with line {@code first}, which starts at {@code offset}. */
  LinesBuilder(byte[] bytes, int first, int offset, int expectedLines) {
    Limits.checkSize(bytes.length);
    this.bytes = bytes;
    this.first = first;
    starts = new int[Math.min(expectedLines, Limits.MAX_LINES) + 4 * USUAL_LINES_IN_BLOCK];
    starts[0] = offset;
  }

  /** The lines of a text, with the window between two line starts cut already. */
  static Lines cut(byte[] bytes, int from, int to) {
    LinesBuilder builder =
        new LinesBuilder(
            bytes, Bytes.countLineFeeds(bytes, 0, from), from, (to - from) / SHORT_LINE);
    builder.addUpTo(to);
    return builder.build();
  }

  /** The number of the next line. */
  int nextLine() {
    return first + count;
  }

  /** The offset at which the next line starts. */
  int position() {
    return starts[count];
  }

  void add(int lineEnd) {
    reserve(1);
    starts[++count] = lineEnd;
  }

  /** Adds lines that another text has too, without looking at their bytes again. */
  void addCopies(Lines other, int from, int to) {
    reserve(to - from);
    other.copyEnds(from, to, position() - other.start(from), starts, count + 1);
    count += to - from;
  }

  /** Adds the lines up to an offset at which one ends. */
  void addUpTo(int end) {
    int at = position();
    for (; at + BLOCK <= end; at += BLOCK) {
      addBlock(at + 1, Bytes.lineFeedBits(bytes, at));
    }
    while (position() < end) {
      at = Bytes.lineEnd(bytes, at, end);
      add(at);
    }
  }

  private void addBlock(int base, long lineFeeds) {
    int lines = Long.bitCount(lineFeeds);
    reserve(lines + USUAL_LINES_IN_BLOCK);
    int[] starts = this.starts;
    int next = count + 1;
    count += lines;
    for (int i = 0; i < USUAL_LINES_IN_BLOCK; i++) {
      starts[next++] = base + Long.numberOfTrailingZeros(lineFeeds);
      lineFeeds &= lineFeeds - 1;
    }
    for (; lineFeeds != 0; lineFeeds &= lineFeeds - 1) {
      starts[next++] = base + Long.numberOfTrailingZeros(lineFeeds);
    }
  }

  private void reserve(int more) {
    if (count + more >= starts.length) {
      Limits.checkLineCount(count);
      starts = Arrays.copyOf(starts, Math.max(count + more + 1, count + count / 2));
    }
  }

  Lines build() {
    Limits.checkLineCount(count);
    return new Lines(bytes, first, starts, count);
  }
}
