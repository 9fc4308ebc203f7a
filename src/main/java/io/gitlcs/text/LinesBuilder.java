package io.gitlcs.text;

import java.util.Arrays;

/** Collects the line ends of a text, from its start to its end. */
final class LinesBuilder {
  private static final int BLOCK = Long.SIZE;

  /** Offsets written for each block whether it has that many lines or not, to spare a branch. */
  private static final int USUAL_LINES_IN_BLOCK = 4;

  private final byte[] bytes;
  private int[] starts;
  private int count;

  LinesBuilder(byte[] bytes, int expectedLines) {
    this.bytes = bytes;
    this.starts = new int[Math.min(expectedLines, Limits.MAX_LINES) + BLOCK + 2];
  }

  int count() {
    return count;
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
    int[] starts = this.starts;
    int shift = position() - other.start(from);
    int next = count + 1;
    for (int line = from; line < to; line++) {
      starts[next++] = other.end(line) + shift;
    }
    count += to - from;
  }

  /** Adds every line of the text. */
  void addAll() {
    int at = 0;
    for (; at + BLOCK <= bytes.length; at += BLOCK) {
      reserve(BLOCK);
      addBlock(at + 1, Bytes.lineFeedBits(bytes, at));
    }
    while (position() < bytes.length) {
      at = Bytes.lineEnd(bytes, at, bytes.length);
      add(at);
    }
  }

  private void addBlock(int base, long lineFeeds) {
    int[] starts = this.starts;
    int next = count + 1;
    count += Long.bitCount(lineFeeds);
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
    return new Lines(bytes, starts, count);
  }
}
