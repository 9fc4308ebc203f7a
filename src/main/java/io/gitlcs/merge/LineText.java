package io.gitlcs.merge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.align.Similarity;
import io.gitlcs.text.Words;
import java.util.HashSet;
import java.util.Set;

/** Questions about a {@link Span#text()}. */
public final class LineText {
  private LineText() {}

  public static boolean isNameChar(char c) {
    return Words.isWordByte((byte) c);
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  public static boolean hasName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (isNameChar(text.charAt(i))) {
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

  /** The {@link Similarity} of two lines, without the white space around them. */
  public static double likeness(String one, String other) {
    byte[] a = one.trim().getBytes(ISO_8859_1);
    byte[] b = other.trim().getBytes(ISO_8859_1);
    return Similarity.of(a, 0, a.length, b, 0, b.length);
  }

  /** Opening brackets less closing ones. */
  public static int nesting(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += c == '(' || c == '[' || c == '{' ? 1 : c == ')' || c == ']' || c == '}' ? -1 : 0;
    }
    return depth;
  }

  /** The runs of letters, digits and underscores. */
  public static Set<String> names(String text) {
    Set<String> names = new HashSet<>();
    for (int at = 0; at < text.length(); at++) {
      int start = at;
      while (at < text.length() && isNameChar(text.charAt(at))) {
        at++;
      }
      if (at > start) {
        names.add(text.substring(start, at));
      }
    }
    return names;
  }
}
