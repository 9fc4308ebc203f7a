package io.gitlcs.merge;

import io.gitlcs.text.Bytes;
import io.gitlcs.text.Words;

/** Questions about a {@link Span#text()}. */
public final class LineText {
  private LineText() {}

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean hasName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Words.isWordByte((byte) text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  public static boolean hasAnyOf(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) >= 0) {
        return true;
      }
    }
    return false;
  }

  public static String indent(String line) {
    int end = 0;
    while (end < line.length() && (line.charAt(end) == ' ' || line.charAt(end) == '\t')) {
      end++;
    }
    return line.substring(0, end);
  }

  /** The comma or backslash by which a line says that another follows, or an empty string. */
  public static String separator(String line) {
    String text = line.stripTrailing();
    return text.endsWith(",") || text.endsWith("\\") ? text.substring(text.length() - 1) : "";
  }

  /** Opening brackets less closing ones. */
  public static int nesting(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += Bytes.nesting(text.charAt(i));
    }
    return depth;
  }
}
