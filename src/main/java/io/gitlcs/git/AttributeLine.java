package io.gitlcs.git;

import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Trouble;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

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

  private static final Pattern QUOTED = Pattern.compile("(?s)\"(?:[^\"\\\\]++|\\\\.)*+\"");
  private static final Pattern WORD = Pattern.compile("[^ \t\r\n]+");
  private static final Pattern STATE = Pattern.compile("(?s)[-!]?[\\w.][-\\w.]*(=.*)?");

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
    Matcher word = WORD.matcher(line);
    if (line.length() >= LONG_LINE || !word.find() || word.group().startsWith("#")) {
      return NOTHING;
    }
    Matcher quoted = QUOTED.matcher(line).region(word.start(), line.length());
    Matcher pattern = quoted.lookingAt() ? quoted : word;
    List<String> states =
        WORD.matcher(line.substring(pattern.end())).results().map(MatchResult::group).toList();
    // One bad name makes git drop its whole line.
    return !states.isEmpty() && states.stream().allMatch(STATE.asMatchPredicate())
        ? new AttributeLine(pattern.group(), states)
        : NOTHING;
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
    return written.startsWith("\"") && QUOTED.matcher(written).matches()
        ? PathQuoting.unquote(written)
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
}
