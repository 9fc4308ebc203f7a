package io.gitlcs.git;

import io.gitlcs.text.RawStrings;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Git's path patterns, matched by bytes. A failed match goes back only to the latest star, so the
 * work is at most the product of the two lengths.
 */
public final class Glob {
  private static final int NO_MATCH = -1;

  private Glob() {}

  /** Whether a pattern matches a whole path. Only {@code **} between slashes matches a slash. */
  public static boolean matches(String pattern, String path, boolean ignoreCase) {
    // Most patterns are told from most paths by their last letter.
    char last = pattern.isEmpty() ? 0 : pattern.charAt(pattern.length() - 1);
    if (last >= 'a'
        && last <= 'z'
        && !path.regionMatches(ignoreCase, path.length() - 1, pattern, pattern.length() - 1, 1)) {
      return false;
    }
    String[] parts = bytesOf(pattern, ignoreCase).split("/", -1);
    String[] names = bytesOf(path, ignoreCase).split("/", -1);
    int part = 0;
    int name = 0;
    int afterStars = NO_MATCH;
    int retry = 0;
    while (name < names.length) {
      if (part < parts.length && spansDirectories(parts[part])) {
        afterStars = ++part;
        retry = name;
      } else if (part < parts.length && matchesName(parts[part], names[name])) {
        part++;
        name++;
      } else if (afterStars != NO_MATCH) {
        part = afterStars;
        name = ++retry;
      } else {
        return false;
      }
    }
    return part == parts.length;
  }

  private static String bytesOf(String text, boolean ignoreCase) {
    byte[] bytes = RawStrings.encode(text);
    for (int at = 0; ignoreCase && at < bytes.length; at++) {
      if (bytes[at] >= 'A' && bytes[at] <= 'Z') {
        bytes[at] = (byte) (bytes[at] - 'A' + 'a');
      }
    }
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static boolean spansDirectories(String part) {
    return part.startsWith("**") && part.replace("*", "").isEmpty();
  }

  private static boolean matchesName(String pattern, String name) {
    int at = 0;
    int letter = 0;
    int afterStar = NO_MATCH;
    int retry = 0;
    while (letter < name.length()) {
      if (pattern.startsWith("*", at)) {
        afterStar = ++at;
        retry = letter;
        continue;
      }
      at = matchOne(pattern, at, name.charAt(letter++));
      if (at == NO_MATCH) {
        if (afterStar == NO_MATCH) {
          return false;
        }
        at = afterStar;
        letter = ++retry;
      }
    }
    while (pattern.startsWith("*", at)) {
      at++;
    }
    return at == pattern.length();
  }

  /** Where the pattern goes on if its item at this place matches the byte. */
  private static int matchOne(String pattern, int at, char c) {
    if (at == pattern.length()) {
      return NO_MATCH;
    }
    return switch (pattern.charAt(at)) {
      case '?' -> at + 1;
      case '[' -> matchSet(pattern, at + 1, c);
      case '\\' -> at + 1 < pattern.length() && pattern.charAt(at + 1) == c ? at + 2 : NO_MATCH;
      default -> pattern.charAt(at) == c ? at + 1 : NO_MATCH;
    };
  }

  private static int matchSet(String pattern, int start, char c) {
    boolean negated = pattern.startsWith("!", start) || pattern.startsWith("^", start);
    int first = negated ? start + 1 : start;
    int at = first;
    boolean found = false;
    // Every item has at least the closing bracket after it.
    while (at + 1 < pattern.length() && (at == first || pattern.charAt(at) != ']')) {
      int close = pattern.startsWith("[:", at) ? pattern.indexOf(']', at) : NO_MATCH;
      if (close > at + 2 && pattern.charAt(close - 1) == ':') {
        found |= isInClass(pattern.substring(at + 2, close - 1), c);
        at = close + 1;
        continue;
      }
      at += pattern.charAt(at) == '\\' ? 1 : 0;
      char low = pattern.charAt(at++);
      found |= c == low;
      if (at + 2 < pattern.length() && pattern.charAt(at) == '-' && pattern.charAt(at + 1) != ']') {
        at += pattern.charAt(at + 1) == '\\' ? 3 : 2;
        found |= c >= low && c <= pattern.charAt(at - 1);
      }
    }
    return at > first && pattern.startsWith("]", at) && found != negated ? at + 1 : NO_MATCH;
  }

  /** Java's classes of these names hold the same ASCII characters as POSIX's. */
  private static boolean isInClass(String name, char c) {
    return Stream.of(
            "Alnum Alpha Blank Cntrl Digit Graph Lower Print Punct Space Upper XDigit".split(" "))
        .filter(javaName -> javaName.toLowerCase(Locale.ROOT).equals(name))
        .anyMatch(javaName -> String.valueOf(c).matches("\\p{" + javaName + "}"));
  }
}
