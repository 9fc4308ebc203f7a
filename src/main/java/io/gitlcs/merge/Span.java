package io.gitlcs.merge;

import io.gitlcs.text.Lines;
import java.util.Arrays;

/** The lines of a text from {@code from} up to {@code to}. */
public record Span(Lines lines, int from, int to) {
  static Span of(Lines lines) {
    return new Span(lines, 0, lines.count());
  }

  static Span of(byte[] text) {
    return of(Lines.of(text));
  }

  public int count() {
    return to - from;
  }

  public boolean isEmpty() {
    return from == to;
  }

  /** The offset of the first byte in {@code lines().bytes()}. */
  public int start() {
    return lines.start(from);
  }

  public int end() {
    return lines.start(to);
  }

  /** Whether the last line lacks its line feed, as only the last of a file can. */
  public boolean lacksLineEnd() {
    return !isEmpty() && !lines.hasLineEnd(to - 1);
  }

  public byte[] toBytes() {
    return lines.copy(from, to);
  }

  /** Other lines of the same text. */
  Span at(int otherFrom, int otherTo) {
    return new Span(lines, otherFrom, otherTo);
  }

  boolean sameBytes(Span other) {
    return Arrays.equals(
        lines.bytes(), start(), end(), other.lines.bytes(), other.start(), other.end());
  }
}
