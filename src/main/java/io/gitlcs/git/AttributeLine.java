package io.gitlcs.git;

import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;

/**
 * A line of an attributes file. A comment, and a line that git passes over, has no states.
 *
 * @param written the pattern as the file spells it, which may be in quotes
 * @param states such as {@code text}, {@code -diff}, {@code !merge} and {@code eol=lf}
 */
public record AttributeLine(String written, List<String> states) {
  private static final AttributeLine NOTHING = new AttributeLine("", List.of());
  private static final String MACRO = "[attr]";

  /** Git passes over lines this long. */
  private static final int LONG_LINE = 2048;

  /** The lines of a file that say something. */
  public static List<AttributeLine> parseAll(String text) {
    List<AttributeLine> lines = new ArrayList<>();
    for (String line : text.substring(text.startsWith("\uFEFF") ? 1 : 0).split("\n", -1)) {
      AttributeLine parsed = parse(line);
      if (!parsed.states.isEmpty()) {
        lines.add(parsed);
      }
    }
    return lines;
  }

  public static AttributeLine parse(String line) {
    List<String> words = line.length() < LONG_LINE ? words(line) : List.of();
    return words.size() < 2 || !areValid(words.subList(1, words.size()))
        ? NOTHING
        : new AttributeLine(words.get(0), words.subList(1, words.size()));
  }

  /** A pattern as a file must spell it. */
  public static String spell(String pattern) {
    if (pattern.isEmpty() || pattern.startsWith("!") || pattern.startsWith(MACRO)) {
      throw new Trouble("git's attributes do not allow the pattern '" + pattern + "'");
    }
    if (!pattern.matches("(?s)[#\"].*|.*[\\x00-\\x20].*")) {
      return pattern;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < pattern.length(); at++) {
      char c = pattern.charAt(at);
      quoted.append(c < ' ' || c == '"' || c == '\\' ? "\\%03o".formatted((int) c) : c);
    }
    return quoted + "\"";
  }

  public String pattern() {
    return written.startsWith("\"") && closingQuote(written, 0) > 0
        ? PathQuoting.unescape(written.substring(1, written.length() - 1))
        : written;
  }

  /** The name of the macro that this line defines, or the empty string. */
  public String macro() {
    return pattern().startsWith(MACRO) ? pattern().substring(MACRO.length()) : "";
  }

  /** For a path from the folder of the file that holds this line. */
  boolean matches(String path, boolean ignoreCase) {
    String pattern = pattern();
    if (pattern.startsWith("!") || !macro().isEmpty()) {
      return false;
    }
    return pattern.indexOf('/') < 0
        ? Glob.matches(pattern, path.substring(path.lastIndexOf('/') + 1), ignoreCase)
        : Glob.matches(pattern.substring(pattern.startsWith("/") ? 1 : 0), path, ignoreCase);
  }

  static String nameOf(String state) {
    int equals = state.indexOf('=');
    int start = state.startsWith("-") || state.startsWith("!") ? 1 : 0;
    return state.substring(start, equals < 0 ? state.length() : equals);
  }

  static String valueOf(String state) {
    if (state.startsWith("-") || state.startsWith("!")) {
      return state.startsWith("-") ? "unset" : "unspecified";
    }
    int equals = state.indexOf('=');
    return equals < 0 ? "set" : state.substring(equals + 1);
  }

  /** The pattern and then the states; nothing for a comment. */
  private static List<String> words(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      int end = at;
      while (end < line.length() && !Whitespace.isSpace(line.charAt(end))) {
        end++;
      }
      if (end == at) {
        end++;
      } else if (words.isEmpty() && line.charAt(at) == '#') {
        break;
      } else if (words.isEmpty() && line.charAt(at) == '"' && closingQuote(line, at) > 0) {
        end = closingQuote(line, at) + 1;
        words.add(line.substring(at, end));
      } else {
        words.add(line.substring(at, end));
      }
      at = end;
    }
    return words;
  }

  private static int closingQuote(String line, int open) {
    int at = open + 1;
    while (at < line.length() && line.charAt(at) != '"') {
      at += line.charAt(at) == '\\' ? 2 : 1;
    }
    return at < line.length() ? at : -1;
  }

  /** One bad name makes git drop its whole line. */
  private static boolean areValid(List<String> said) {
    for (String state : said) {
      String name = nameOf(state);
      if (name.isEmpty() || name.startsWith("-")) {
        return false;
      }
      for (int at = 0; at < name.length(); at++) {
        char c = name.charAt(at);
        if (c > 'z' || !(Character.isLetterOrDigit(c) || c == '-' || c == '.' || c == '_')) {
          return false;
        }
      }
    }
    return true;
  }
}
