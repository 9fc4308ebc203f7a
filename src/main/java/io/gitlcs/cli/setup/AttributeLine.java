package io.gitlcs.cli.setup;

import io.gitlcs.process.Trouble;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A line of an attributes file: a pattern as it is written there, and its attributes. */
record AttributeLine(String pattern, List<String> attributes) {
  private static final Pattern PATTERN =
      Pattern.compile("\\s*+(\"(?:[^\"\\\\]++|\\\\.)*+\"|\\S++)");

  /** A comment or a blank line has no attributes. */
  static AttributeLine parse(String line) {
    Matcher pattern = PATTERN.matcher(line);
    if (!pattern.lookingAt() || pattern.group(1).startsWith("#")) {
      return new AttributeLine("", List.of());
    }
    return new AttributeLine(
        pattern.group(1), List.of(line.substring(pattern.end()).strip().split("\\s+", -1)));
  }

  /** A pattern from the command line, as the file must spell it. */
  static String spell(String pattern) {
    if (pattern.isEmpty() || pattern.startsWith("!") || pattern.startsWith("[attr]")) {
      throw new Trouble("git's attributes do not allow the pattern '" + pattern + "'");
    }
    String glob = pattern.startsWith("./") ? pattern.substring(1) : pattern;
    // In an attributes file, a directory does not match the files in it.
    glob = glob.endsWith("/") ? glob + "**" : glob;
    if (!glob.matches("(?s)[#\"].*|.*[\\x00-\\x20].*")) {
      return glob;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int at = 0; at < glob.length(); at++) {
      char c = glob.charAt(at);
      quoted.append(c < ' ' || c == '"' || c == '\\' ? "\\%03o".formatted((int) c) : c);
    }
    return quoted + "\"";
  }

  /** Whether the line marks files as binary, or as kept in LFS. */
  boolean protects() {
    return !pattern.startsWith("[attr]")
        && hasAny("binary", "filter=lfs", "diff=lfs", "merge=lfs", "-diff", "-merge");
  }

  /** Whether the line may make an exception to an earlier one that {@link #protects}. */
  boolean liftsProtection() {
    return !pattern.startsWith("[attr]")
        && hasAny("-binary", "!binary", "-filter", "!filter", "diff", "!diff", "merge", "!merge");
  }

  /** The line with only its choice of drivers. */
  String drivers() {
    Stream<String> implied = hasAny("binary") ? Stream.of("-diff", "-merge") : Stream.empty();
    List<String> drivers =
        Stream.concat(
                implied, attributes.stream().filter(a -> a.matches("[-!]?(diff|merge)(=.*)?")))
            .toList();
    return pattern + " " + (drivers.isEmpty() ? "!diff !merge" : String.join(" ", drivers));
  }

  /** False only when no name can match both, as with {@code *.java} and {@code *.png}. */
  boolean mayOverlap(String other) {
    String mine = literalEnding(pattern);
    String theirs = literalEnding(other);
    return endsWith(mine, theirs) || endsWith(theirs, mine);
  }

  private static boolean endsWith(String text, String ending) {
    return text.regionMatches(true, text.length() - ending.length(), ending, 0, ending.length());
  }

  private static String literalEnding(String glob) {
    int start = glob.length();
    while (start > 0 && "*?]\\/\"".indexOf(glob.charAt(start - 1)) < 0) {
      start--;
    }
    return glob.substring(start);
  }

  private boolean hasAny(String... wanted) {
    return Stream.of(wanted).anyMatch(attributes::contains);
  }
}
