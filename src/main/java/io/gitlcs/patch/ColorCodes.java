package io.gitlcs.patch;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the escape sequences that set colours, and tells git's own from those in a file. */
public final class ColorCodes {
  /**
   * Follows the reset after the ranges of a hunk that git-lcs has drawn. Git never resets twice
   * there, and no file's text can stand there. In such a hunk, every code is one of ours.
   */
  public static final String OWN_HUNK = "\033[m";

  /** Longer than git's longest, which has every attribute and two colours in full. */
  public static final int LONGEST = 96;

  /** The expression for a code. Filling a row counts too. */
  public static final String CODE = "(?:\033\\[(?:[0-;]{0,93}+m|K))";

  /** The expression for the code with which git or GNU diff ends a colour. */
  static final String RESET = "(?:\033\\[0?m)";

  /** After a sign that was coloured apart, git may mark parts of the indentation as errors. */
  private static final Pattern INDENTATION =
      Pattern.compile("(?:[ \t\r]++|" + CODE + "[ \t\r]++" + RESET + ")*+");

  private static final Pattern TRAILING_ERROR = Pattern.compile(RESET + CODE + "([ \t\r]++)\\z");

  private ColorCodes() {}

  /** The end of the code at an offset, or the offset if there is none. Quicker than a pattern. */
  static int end(String line, int at) {
    if (!line.startsWith("\033[", at)) {
      return at;
    }
    int last = at + 2;
    int limit = Math.min(line.length(), at + LONGEST) - 1;
    while (last < limit && line.charAt(last) >= '0' && line.charAt(last) <= ';') {
      last++;
    }
    return line.startsWith("m", last) || line.startsWith("K", at + 2) ? last + 1 : at;
  }

  /** As {@link #end}, for a {@link #RESET}. */
  static int endOfReset(String line, int at) {
    return line.startsWith("\033[m", at) ? at + 3 : line.startsWith("\033[0m", at) ? at + 4 : at;
  }

  /** All but the codes. */
  public static String strip(String text) {
    StringBuilder kept = new StringBuilder(text.length());
    int from = 0;
    for (int at = text.indexOf('\033'); at >= 0; at = text.indexOf('\033', at + 1)) {
      kept.append(text, from, at);
      from = end(text, at);
    }
    return from == 0 ? text : kept.append(text, from, text.length()).toString();
  }

  /**
   * What follows the signs of a line that git has coloured. Git sets colours only around the text
   * and around white space at its ends, so any other code is part of the file.
   *
   * @param hasColor whether a code came before the signs
   */
  static String stripGits(String ended, boolean hasColor) {
    String cr = ended.endsWith("\r") ? "\r" : "";
    String line = ended.substring(0, ended.length() - cr.length());
    int from = endOfReset(line, 0);
    String indentation = "";
    if (from > 0) {
      Matcher spaces = INDENTATION.matcher(line).region(from, line.length());
      indentation = spaces.lookingAt() ? strip(spaces.group()) : "";
      from = hasColor ? end(line, spaces.end()) : spaces.end();
    }
    int last = line.lastIndexOf('\033');
    boolean endsInReset = last >= from && endOfReset(line, last) == line.length();
    String text = line.substring(from, endsInReset ? last : line.length());
    text = text.indexOf('\033') < 0 ? text : TRAILING_ERROR.matcher(text).replaceFirst("$1");
    return indentation.concat(text).concat(cr);
  }
}
