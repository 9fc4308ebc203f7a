package io.gitlcs.text;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A text cut after each line feed, as git cuts it. A line includes its line end, and the last one
 * may have none. The bytes are shared with the caller, who must not change them.
 *
 * <p>At first only a window of the text may have been cut, as a diff seldom looks far from its
 * edits. The rest is cut when a line outside the window is asked for.
 */
public final class Lines {
  private final byte[] bytes;

  /** The first line of the window, and the number of lines in it. */
  private final int first;

  private final int size;

  /** The offsets of the window's lines, and of its end. */
  private final int[] starts;

  /** Needs no lock: a race would only cut the text twice. */
  private @Nullable Lines whole;

  Lines(byte[] bytes, int[] starts, int count) {
    this(bytes, 0, starts, count);
  }

  Lines(byte[] bytes, int first, int[] starts, int size) {
    this.bytes = bytes;
    this.first = first;
    this.starts = starts;
    this.size = size;
  }

  /** Splits a text, or throws {@link TextTooLargeException} past the {@link Limits}. */
  public static Lines of(byte[] bytes) {
    if (bytes.length > Limits.MAX_LINES) {
      // Refuses before the table of offsets can fill the heap.
      Limits.checkLineCount(Bytes.countLineFeeds(bytes, 0, bytes.length));
    }
    return LinesBuilder.cut(bytes, 0, bytes.length);
  }

  public byte[] bytes() {
    return bytes;
  }

  public int count() {
    return starts[size] == bytes.length ? first + size : whole().size;
  }

  /** Whether there is such a line. Unlike {@link #count()}, it leaves the rest uncut if it can. */
  public boolean has(int line) {
    return line >= 0 && (line < first + size || line < count());
  }

  /** The offset of a line's first byte; for {@link #count()}, the length of the text. */
  public int start(int line) {
    int index = line - first;
    return index >= 0 && index <= size ? starts[index] : startOutsideWindow(line);
  }

  /** The offset after a line's line end. */
  public int end(int line) {
    return start(line + 1);
  }

  /** The line that holds an offset; for the length of the text, {@link #count()}. */
  public int lineAt(int offset) {
    if (offset < starts[0] || offset > starts[size]) {
      return whole().lineAt(Objects.checkIndex(offset, bytes.length + 1));
    }
    int found = Arrays.binarySearch(starts, 0, size + 1, offset);
    return first + (found < 0 ? -found - 2 : found);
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
    return textEnd(line) == start(line);
  }

  /** The offset after a line's indentation; for a blank line, that of its line end. */
  public int textStart(int line) {
    int at = Whitespace.skip(bytes, start(line), end(line));
    return at < end(line) ? at : contentEnd(line);
  }

  /** The offset of a line's trailing white space; for a blank line, that of its start. */
  public int textEnd(int line) {
    return Whitespace.skipBack(bytes, start(line), end(line));
  }

  public boolean hasWord(int line) {
    return Words.any(bytes, start(line), end(line));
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

  /** A copy of any of the lines. */
  public byte[] copy(BitSet lines) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    for (int from = lines.nextSetBit(0), to; from >= 0; from = lines.nextSetBit(to)) {
      to = lines.nextClearBit(from);
      out.write(bytes, start(from), start(to) - start(from));
    }
    return out.toByteArray();
  }

  private int startOutsideWindow(int line) {
    return whole().starts[Objects.checkIndex(line, count() + 1)];
  }

  int windowStart() {
    return first;
  }

  int windowEnd() {
    return first + size;
  }

  /** Copies the ends of some lines of the window, each moved by some bytes. */
  void copyEnds(int from, int to, int shift, int[] target, int at) {
    int source = from - first + 1;
    for (int i = 0; i < to - from; i++) {
      target[at + i] = starts[source + i] + shift;
    }
  }

  /** These lines with the whole text as their window. */
  Lines whole() {
    if (first == 0 && starts[size] == bytes.length) {
      return this;
    }
    Lines cut = whole;
    if (cut == null) {
      cut = of(bytes);
      whole = cut;
    }
    return cut;
  }
}
