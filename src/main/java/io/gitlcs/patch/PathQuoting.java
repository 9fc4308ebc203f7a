package io.gitlcs.patch;

import io.gitlcs.text.RawStrings;
import java.io.ByteArrayOutputStream;

/** Git's C-style quoting of paths. */
public final class PathQuoting {
  private static final String ESCAPED = "\u0007\b\t\n\u000B\f\r\"\\";
  private static final String LETTERS = "abtnvfr\"\\";

  private PathQuoting() {}

  /**
   * The path itself, or in double quotes if any byte needs an escape.
   *
   * @param escapeNonAscii the setting {@code core.quotePath}
   */
  public static String quote(String path, boolean escapeNonAscii) {
    byte[] bytes = RawStrings.encode(path);
    ByteArrayOutputStream quoted = new ByteArrayOutputStream();
    for (byte b : bytes) {
      int letter = ESCAPED.indexOf(b);
      if (letter >= 0) {
        quoted.write('\\');
        quoted.write(LETTERS.charAt(letter));
      } else if (b < 0 ? escapeNonAscii : (b < ' ' || b == 0x7F)) {
        quoted.write('\\');
        for (int shift = 6; shift >= 0; shift -= 3) {
          quoted.write('0' + (((b & 0xFF) >> shift) & 7));
        }
      } else {
        quoted.write(b);
      }
    }
    return quoted.size() == bytes.length
        ? path
        : '"' + RawStrings.decode(quoted.toByteArray()) + '"';
  }

  /** The path that a name stands for, with or without quotes. */
  public static String unquote(String name) {
    boolean isQuoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
    return isQuoted ? unescape(name.substring(1, name.length() - 1)) : name;
  }

  /** The path that the text between a pair of quotes stands for. */
  public static String unescape(String text) {
    byte[] bytes = RawStrings.encode(text);
    ByteArrayOutputStream path = new ByteArrayOutputStream();
    int at = 0;
    while (at < bytes.length) {
      int b = bytes[at++];
      if (b == '\\' && at < bytes.length) {
        b = bytes[at++];
        if (LETTERS.indexOf(b) >= 0) {
          b = ESCAPED.charAt(LETTERS.indexOf(b));
        } else if (b >= '0' && b <= '3' && at + 2 <= bytes.length) {
          b = ((b & 7) << 6) | ((bytes[at] & 7) << 3) | (bytes[at + 1] & 7);
          at += 2;
        }
      }
      path.write(b);
    }
    return RawStrings.decode(path.toByteArray());
  }
}
