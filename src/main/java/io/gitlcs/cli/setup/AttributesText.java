package io.gitlcs.cli.setup;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The text of an attributes file, taken apart into the user's lines and ours. Each of ours follows
 * a comment that says what it is, so that it can be found again wherever it has moved.
 */
final class AttributesText {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String DEFAULT = "# git-lcs: files with no other driver";
  private static final String NAMED = "# git-lcs: named at install";
  private static final String RESTATED = "# git-lcs: binary and LFS files stay as they were";
  private static final String PIPES =
      "# git-lcs: git diff --no-index cannot hand a pipe to a driver";
  private static final String ADDED_LINE_END = " (added the line end above)";

  private final String byteOrderMark;
  private final String lineEnd;
  private final List<String> users = new ArrayList<>();
  private final Set<String> named = new LinkedHashSet<>();
  private boolean forAllFiles;

  AttributesText(String text) {
    byteOrderMark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
    // Our own lines know best: a line feed that we added may have followed a lone CR.
    int ours = text.indexOf("# git-lcs: ");
    int end = text.indexOf('\n', Math.max(ours, 0));
    lineEnd = end > 0 && text.charAt(end - 1) == '\r' ? "\r\n" : "\n";
    String[] lines = text.substring(byteOrderMark.length()).split("(?<=\n)", -1);
    boolean dropLastLineEnd = false;
    for (int at = 0; at < lines.length; at++) {
      String comment = lines[at].strip().replace(ADDED_LINE_END, "");
      AttributeLine next = AttributeLine.parse(at + 1 < lines.length ? lines[at + 1] : "");
      if (List.of(DEFAULT, NAMED, RESTATED, PIPES).contains(comment)) {
        dropLastLineEnd |= lines[at].contains(ADDED_LINE_END);
        if (take(comment, next)) {
          at++;
        }
      } else if (!lines[at].isEmpty()) {
        users.add(lines[at]);
        dropLastLineEnd = false;
      }
    }
    if (dropLastLineEnd && !users.isEmpty()) {
      users.add(users.remove(users.size() - 1).replaceFirst(lineEnd + "\\z", ""));
    }
  }

  /** False for a line that the user has changed, which is then theirs. */
  private boolean take(String comment, AttributeLine line) {
    if (comment.equals(RESTATED) || comment.equals(PIPES)) {
      return !line.pattern().isEmpty()
          && line.drivers().equals(line.pattern() + " " + String.join(" ", line.attributes()));
    } else if (!List.of("diff=lcs merge=lcs", "merge=lcs")
        .contains(String.join(" ", line.attributes()))) {
      return false;
    } else if (comment.equals(DEFAULT) && line.pattern().equals("*")) {
      forAllFiles = true;
    } else {
      named.add(line.pattern());
    }
    return true;
  }

  /** Adds patterns, or with none all files, to those that are there already. */
  void add(List<String> patterns) {
    forAllFiles |= patterns.isEmpty();
    patterns.forEach(pattern -> named.add(AttributeLine.spell(pattern)));
  }

  String withoutOurs() {
    return byteOrderMark + String.join("", users);
  }

  /**
   * Later lines win. So the line for all files goes first, and named patterns go last but for the
   * protections that they would undo, from this file or from the one that it outranks.
   */
  String withOurs(String drivers, String outranked) {
    StringBuilder text = new StringBuilder(byteOrderMark);
    if (forAllFiles) {
      append(text, DEFAULT, "* " + drivers);
      if (drivers.contains("diff")) {
        append(text, PIPES, "/- !diff");
        append(text, PIPES, "**/dev/fd/* !diff");
      }
      restate(text, outranked.lines().toList(), Set.of("*"));
    }
    users.forEach(text::append);
    for (String pattern : named) {
      boolean unended =
          text.length() > byteOrderMark.length() && text.charAt(text.length() - 1) != '\n';
      text.append(unended ? lineEnd : "");
      append(text, NAMED + (unended ? ADDED_LINE_END : ""), pattern + " " + drivers);
    }
    List<String> earlier = new ArrayList<>(outranked.lines().toList());
    earlier.addAll(users);
    restate(text, earlier, named);
    return text.toString();
  }

  private void restate(StringBuilder text, List<String> lines, Set<String> patterns) {
    List<String> protectedPatterns = new ArrayList<>();
    for (String written : lines) {
      AttributeLine line = AttributeLine.parse(written);
      if (line.protects() && patterns.stream().anyMatch(line::mayOverlap)) {
        protectedPatterns.add(line.pattern());
        append(text, RESTATED, line.drivers());
      } else if (line.liftsProtection() && protectedPatterns.stream().anyMatch(line::mayOverlap)) {
        append(text, RESTATED, line.drivers());
      }
    }
  }

  private void append(StringBuilder text, String comment, String line) {
    text.append(comment).append(lineEnd).append(line).append(lineEnd);
  }
}
