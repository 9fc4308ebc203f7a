package io.gitlcs.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Lines;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The lines of a text from {@code from} up to {@code to}. */
public record Span(Lines lines, int from, int to) {
  public static Span of(Lines lines) {
    return new Span(lines, 0, lines.count());
  }

  public static Span of(byte[] text) {
    return of(Lines.of(text));
  }

  /** The inverse of {@link #text()}. */
  public static Span of(CharSequence text) {
    return of(text.toString().getBytes(ISO_8859_1));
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
  public Span at(int otherFrom, int otherTo) {
    return new Span(lines, otherFrom, otherTo);
  }

  public Span through(Span later) {
    return at(from, later.to);
  }

  /** The bytes as a string, one character for each, which is how the rules read any encoding. */
  public String text() {
    return new String(lines.bytes(), start(), end() - start(), ISO_8859_1);
  }

  /** The {@link #text()} of any line of the whole file; empty beyond its ends. */
  public String line(int line) {
    return line < 0 || line >= lines.count() ? "" : at(line, line + 1).text();
  }

  public List<String> lineList() {
    List<String> list = new ArrayList<>(count());
    for (int line = from; line < to; line++) {
      list.add(line(line));
    }
    return list;
  }

  public boolean sameButForSpace(Span other) {
    int i = skipSpace(start());
    int j = other.skipSpace(other.start());
    while (i < end() && j < other.end() && lines.bytes()[i] == other.lines.bytes()[j]) {
      i = skipSpace(i + 1);
      j = other.skipSpace(j + 1);
    }
    return i == end() && j == other.end();
  }

  private int skipSpace(int offset) {
    return Whitespace.skip(lines.bytes(), offset, end());
  }

  public boolean sameBytes(Span other) {
    return Arrays.equals(
        lines.bytes(), start(), end(), other.lines.bytes(), other.start(), other.end());
  }
}
