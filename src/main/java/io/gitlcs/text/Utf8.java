package io.gitlcs.text;

/** Reads UTF-8 in place, one character at a time. */
public final class Utf8 {
  /** Stands for a byte that does not begin a well-formed character. */
  public static final int INVALID = -1;

  private Utf8() {}

  /** The code point that starts at {@code at} and ends by {@code to}, or {@link #INVALID}. */
  public static int codePointAt(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xFF;
    if (lead < 0x80) {
      return lead;
    }
    int length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || length > to - at) {
      return INVALID;
    }
    int codePoint = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      if (!isContinuation(bytes[at + i])) {
        return INVALID;
      }
      codePoint = codePoint << 6 | (bytes[at + i] & 0x3F);
    }
    boolean surrogate = codePoint >= 0xD800 && codePoint <= 0xDFFF;
    return surrogate || codePoint > Character.MAX_CODE_POINT || length(codePoint) != length
        ? INVALID
        : codePoint;
  }

  /** The bytes that a code point takes; one for {@link #INVALID}. */
  public static int length(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  public static boolean isContinuation(byte b) {
    return (b & 0xC0) == 0x80;
  }

  public static boolean isValid(byte[] bytes, int from, int to) {
    int ascii = from;
    while (ascii < to && bytes[ascii] >= 0) {
      ascii++;
    }
    for (int at = ascii; at < to; ) {
      int codePoint = codePointAt(bytes, at, to);
      if (codePoint == INVALID) {
        return false;
      }
      at += length(codePoint);
    }
    return true;
  }
}
