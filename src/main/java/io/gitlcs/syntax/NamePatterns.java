package io.gitlcs.syntax;

import java.util.List;

/** Matches a file's name against the patterns of a {@link Row}. */
final class NamePatterns {
  private NamePatterns() {}

  /** The length of the longest pattern that fits the name, or 0. */
  static int longestMatch(List<String> patterns, String name) {
    int longest = 0;
    char last = name.isEmpty() ? '*' : name.charAt(name.length() - 1);
    for (String pattern : patterns) {
      char end = pattern.charAt(pattern.length() - 1);
      if ((end == last || end == '*') && pattern.length() > longest && matches(pattern, name)) {
        // An ending outranks a start: Makefile.py is Python.
        longest = Math.max(longest, pattern.endsWith("*") ? 1 : pattern.length());
      }
    }
    return longest;
  }

  private static boolean matches(String pattern, String name) {
    int star = pattern.indexOf('*');
    if (star < 0) {
      return pattern.startsWith(".") ? name.endsWith(pattern) : name.equals(pattern);
    }
    if (!name.regionMatches(0, pattern, 0, star)) {
      return false;
    }
    int at = star;
    for (int next; (next = pattern.indexOf('*', star + 1)) >= 0; star = next) {
      at = name.indexOf(pattern.substring(star + 1, next), at);
      if (at < 0) {
        return false;
      }
      at += next - star - 1;
    }
    return name.substring(at).endsWith(pattern.substring(star + 1));
  }
}
