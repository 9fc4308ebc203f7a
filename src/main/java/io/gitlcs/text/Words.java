package io.gitlcs.text;

import java.util.Arrays;
import java.util.Set;

/**
 * Cuts text into tokens: words, runs of blanks, line ends, and single other characters. In scripts
 * that are written without spaces each character is a token. No character is ever split.
 */
public final class Words {
  private static final boolean[] IN_WORD = new boolean[256];

  static {
    for (int b = 0; b < IN_WORD.length; b++) {
      IN_WORD[b] = b >= 0x80 || b == '_' || Character.isLetterOrDigit(b);
    }
  }

  private Words() {}

  /** The token boundaries, from {@code from} to {@code to}: one more than there are tokens. */
  public static int[] split(byte[] bytes, int from, int to) {
    int[] bounds = new int[(to - from) / 4 + 4];
    int count = 0;
    bounds[count++] = from;
    int lineEnd = from;
    boolean utf8 = true;
    for (int at = from; at < to; ) {
      if (at == lineEnd) {
        lineEnd = Bytes.lineEnd(bytes, at, to);
        utf8 = Utf8.isValid(bytes, at, lineEnd);
      }
      at = tokenEnd(bytes, at, lineEnd, utf8);
      if (count == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * count);
      }
      bounds[count++] = at;
    }
    return Arrays.copyOf(bounds, count);
  }

  /** The runs of letters, digits and underscores in a text of one character for each byte. */
  public static Set<String> in(String text) {
    return WordFinder.ALL.in(text);
  }

  /** Whether a byte is an ASCII letter, digit or underscore, or is not ASCII at all. */
  public static boolean isWordByte(byte b) {
    return IN_WORD[b & 0xff];
  }

  /** Whether a range has a letter, a digit or an underscore. */
  public static boolean any(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (isWordByte(bytes[at])) {
        return true;
      }
    }
    return false;
  }

  /** The end of the letters, digits and underscores that start at an offset. */
  public static int end(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && isWordByte(bytes[at])) {
      at++;
    }
    return at;
  }

  private static int tokenEnd(byte[] bytes, int start, int to, boolean utf8) {
    int at = start;
    while (at < to && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at++;
    }
    if (at > start) {
      return at;
    }
    if (bytes[at] == '\r' && at + 1 < to && bytes[at + 1] == '\n') {
      return at + 2;
    }
    // Only a character outside ASCII can join the one before it.
    while (at + 1 < to && bytes[at] >= 0 && bytes[at + 1] >= 0 && isWordByte(bytes[at])) {
      at++;
    }
    if (at + 1 < to && bytes[at] >= 0 && bytes[at + 1] >= 0) {
      return Math.max(at, start + 1);
    }
    if (!utf8) {
      return Math.max(start + 1, legacyWordEnd(bytes, start, to));
    }
    while (at < to && isWordCharacter(Utf8.codePointAt(bytes, at, to))) {
      at = Graphemes.end(bytes, at, to);
    }
    return at > start ? at : Graphemes.end(bytes, start, to);
  }

  /** In Shift-JIS, GBK and Big5 a character's second byte may look like ASCII from '@' up. */
  private static int legacyWordEnd(byte[] bytes, int start, int to) {
    int at = start;
    while (at < to
        && (isWordByte(bytes[at]) || (at > start && bytes[at - 1] < 0 && bytes[at] >= '@'))) {
      at++;
    }
    return at;
  }

  private static boolean isWordCharacter(int codePoint) {
    return codePoint < 0x80
        ? isWordByte((byte) codePoint)
        : Character.isLetterOrDigit(codePoint) && !isWrittenWithoutSpaces(codePoint);
  }

  private static boolean isWrittenWithoutSpaces(int codePoint) {
    return (codePoint >= 0x0E00 && codePoint <= 0x109F) // Thai, Lao, Tibetan, Myanmar
        || (codePoint >= 0x1780 && codePoint <= 0x17FF) // Khmer
        || (codePoint >= 0x3000 && codePoint <= 0x31FF) // kana, bopomofo
        || (codePoint >= 0xFF66 && codePoint <= 0xFF9F) // half-width kana
        || Character.isIdeographic(codePoint);
  }
}
