package io.gitlcs.patch;

import io.gitlcs.text.Whitespace;
import java.io.ByteArrayOutputStream;

/** Finds the escape sequences that set colours, and tells git's own from those in a file. */
public final class ColorCodes {
  /**
   * Follows the reset after the ranges of a hunk that git-lcs has drawn. Git never resets twice
   * there, and no file's text can stand there. In such a hunk, every code is one of ours.
   */
  public static final String OWN_HUNK = "\033[m";

  static final byte ESCAPE = 0x1B;

  /** Longer than git's longest, which has every attribute and two colours in full. */
  static final int LONGEST = 96;

  private ColorCodes() {}

  /** The end of the code at an offset, or the offset if there is none. Filling a row counts too. */
  public static int end(byte[] line, int at, int to) {
    if (to - at < 3 || line[at] != ESCAPE || line[at + 1] != '[') {
      return at;
    }
    int last = at + 2;
    int limit = Math.min(to, at + LONGEST) - 1;
    while (last < limit && line[last] >= '0' && line[last] <= ';') {
      last++;
    }
    return line[last] == 'm' || (line[last] == 'K' && last == at + 2) ? last + 1 : at;
  }

  /** The first offset from this one at which no code starts. */
  static int skip(byte[] line, int from, int to) {
    int at = from;
    for (int end; (end = end(line, at, to)) > at; ) {
      at = end;
    }
    return at;
  }

  /** As {@link #end}, for the code with which git or GNU diff ends a colour. */
  static int endOfReset(byte[] line, int at, int to) {
    int end = end(line, at, to);
    boolean resets = end == at + 3 || (end == at + 4 && line[at + 2] == '0');
    return resets && line[end - 1] == 'm' ? end : at;
  }

  /** The start of the code that ends at {@code to}, or {@code to}. */
  private static int start(byte[] line, int from, int to) {
    if (to > from && line[to - 1] == 'm') {
      for (int at = to - 3; at >= Math.max(from, to - LONGEST); at--) {
        if (line[at] == ESCAPE) {
          return end(line, at, to) == to ? at : to;
        }
      }
    }
    return to;
  }

  private static int startOfReset(byte[] line, int from, int to) {
    int start = start(line, from, to);
    return endOfReset(line, start, to) == to ? start : to;
  }

  /** All but the codes. */
  public static byte[] strip(byte[] line, int from, int to) {
    ByteArrayOutputStream text = new ByteArrayOutputStream(to - from);
    int pending = from;
    for (int at = from; at < to; ) {
      int end = end(line, at, to);
      if (end > at) {
        text.write(line, pending, at - pending);
        pending = end;
      }
      at = Math.max(end, at + 1);
    }
    text.write(line, pending, to - pending);
    return text.toByteArray();
  }

  /**
   * Copies what follows the signs of a line that git has coloured. Git sets colours only around the
   * text and around white space at its ends, so any other code is part of the file.
   *
   * @param hasColor whether a code came before the signs
   */
  static void stripGits(
      byte[] line, int from, int to, boolean hasColor, ByteArrayOutputStream text) {
    int end = to > from && line[to - 1] == '\r' ? to - 1 : to;
    int at = endOfReset(line, from, end);
    if (at > from) {
      // The sign was coloured apart, as in each line whose white space git has checked.
      at = copyIndentation(line, at, end, text);
      at = hasColor ? end(line, at, end) : at;
    }
    int last = startOfReset(line, at, end);
    int spaces = last;
    while (spaces > at && Whitespace.isSpace(line[spaces - 1])) {
      spaces--;
    }
    int errorColor = start(line, at, spaces);
    int textEnd = startOfReset(line, at, errorColor);
    if (spaces < last && textEnd < errorColor) {
      text.write(line, at, textEnd - at);
      at = spaces;
    }
    text.write(line, at, last - at);
    text.write(line, end, to - end);
  }

  private static int copyIndentation(byte[] line, int from, int to, ByteArrayOutputStream text) {
    int at = from;
    while (true) {
      int start = end(line, at, to);
      int end = start;
      while (end < to && Whitespace.isSpace(line[end])) {
        end++;
      }
      int next = start == at ? end : endOfReset(line, end, to);
      if (end == start || (start > at && next == end)) {
        return at;
      }
      text.write(line, start, end - start);
      at = next;
    }
  }
}
