package io.gitlcs.text;

import java.util.Arrays;

/**
 * A text cut after each line feed, as git cuts it. A line includes its line end, and the last one
 * may have none. The bytes are shared with the caller, who must not change them.
 */
public final class Lines {
  /** Most files have longer lines than this, and so need their table of offsets sized only once. */
  private static final int SHORT_LINE = 24;

  private final byte[] bytes;
  private final int[] starts;
  private final int count;

  Lines(byte[] bytes, int[] starts, int count) {
    this.bytes = bytes;
    this.starts = starts;
    this.count = count;
  }

  /** Splits a text, or throws {@link TextTooLargeException} past the {@link Limits}. */
  public static Lines of(byte[] bytes) {
    Limits.checkSize(bytes.length);
    LinesBuilder builder = new LinesBuilder(bytes, bytes.length / SHORT_LINE);
    builder.addAll();
    return builder.build();
  }

  public byte[] bytes() {
    return bytes;
  }

  public int count() {
    return count;
  }

  /** The offset of a line's first byte; for {@link #count()}, the length of the text. */
  public int start(int line) {
    return starts[line];
  }

  /** The offset after a line's line end. */
  public int end(int line) {
    return starts[line + 1];
  }

  /** The line that holds an offset; for the length of the text, {@link #count()}. */
  public int lineAt(int offset) {
    int found = Arrays.binarySearch(starts, 0, count + 1, offset);
    return found < 0 ? -found - 2 : found;
  }

  /** The offset at which a line's LF or CRLF begins. */
  public int contentEnd(int line) {
    return end(line) - (endsInCrLf(line) ? 2 : hasLineEnd(line) ? 1 : 0);
  }

  public boolean hasLineEnd(int line) {
    return bytes[end(line) - 1] == '\n';
  }

  public boolean endsInCrLf(int line) {
    int end = end(line);
    return end - start(line) >= 2 && bytes[end - 1] == '\n' && bytes[end - 2] == '\r';
  }

  /** Whether a line holds nothing but white space. */
  public boolean isBlank(int line) {
    for (int at = start(line), end = end(line); at < end; at++) {
      if (!Whitespace.isSpace(bytes[at])) {
        return false;
      }
    }
    return true;
  }

  /** Whether two lines have the same bytes, line ends included. */
  public boolean sameLine(int line, Lines other, int otherLine) {
    int start = start(line);
    int length = end(line) - start;
    int otherStart = other.start(otherLine);
    return length == other.end(otherLine) - otherStart
        && Arrays.equals(
            bytes, start, start + length, other.bytes, otherStart, otherStart + length);
  }

  /** A copy of the lines from {@code from} up to {@code to}. */
  public byte[] copy(int from, int to) {
    return Arrays.copyOfRange(bytes, start(from), start(to));
  }
}
