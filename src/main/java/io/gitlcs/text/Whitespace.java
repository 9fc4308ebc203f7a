package io.gitlcs.text;

import java.util.Arrays;

/** Git's rules for which white space counts when lines are compared, from strict to lax. */
public enum Whitespace {
  EXACT,
  /** As {@code --ignore-cr-at-eol}. */
  IGNORE_CR_AT_EOL,
  /** As {@code --ignore-space-at-eol}. */
  IGNORE_AT_EOL,
  /** As {@code -b}. */
  IGNORE_CHANGE,
  /** As {@code -w}. */
  IGNORE_ALL;

  /** Git's white space, which leaves out the form feed and the vertical tab. */
  public static boolean isSpace(int c) {
    return c <= ' ' && (c == ' ' || c == '\t' || c == '\n' || c == '\r');
  }

  /** The offset after the white space that starts a range. */
  public static int skip(byte[] bytes, int from, int to) {
    int at = from;
    while (at < to && isSpace(bytes[at])) {
      at++;
    }
    return at;
  }

  /** The offset of the white space that ends a range. */
  public static int skipBack(byte[] bytes, int from, int to) {
    int at = to;
    while (at > from && isSpace(bytes[at - 1])) {
      at--;
    }
    return at;
  }

  /**
   * The text as this rule sees it: as many lines as before, two of which have the same bytes just
   * when the rule calls them equal. As in git, every rule but the exact one overlooks a missing
   * final newline.
   */
  public Lines normalize(Lines lines) {
    if (this == EXACT) {
      return lines;
    }
    byte[] from = lines.bytes();
    byte[] to = new byte[from.length + 1];
    int[] starts = new int[lines.count() + 1];
    int size = 0;
    for (int line = 0; line < lines.count(); line++) {
      int start = lines.start(line);
      int end = this == IGNORE_CR_AT_EOL ? lines.contentEnd(line) : lines.textEnd(line);
      for (int at = start; at < end; at++) {
        if (!isSpace(from[at]) || this == IGNORE_CR_AT_EOL || this == IGNORE_AT_EOL) {
          to[size++] = from[at];
        } else if (this == IGNORE_CHANGE && !isSpace(from[at + 1])) {
          to[size++] = ' ';
        }
      }
      to[size++] = '\n';
      starts[line + 1] = size;
    }
    return new Lines(Arrays.copyOf(to, size), starts, lines.count());
  }
}
