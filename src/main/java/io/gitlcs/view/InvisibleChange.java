package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Lines;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says in words what changed, where the old lines and the new ones look the same. */
final class InvisibleChange {
  /** A line as an editor sees it, which a lone CR ends too. */
  private static final Pattern LINE =
      Pattern.compile(
          "\\G(?!\\z)(?<mark>\\A\\xEF\\xBB\\xBF)?(?<indent>(?:[ \t]++(?=[^\r\n]))?)"
              + "(?<text>(?:[ \t]*+[^ \t\r\n]++)*+)(?<trail>[ \t]*+)(?<end>\r\n|\r|\n|)");

  private InvisibleChange() {}

  /** Empty if anything visible changed in the hunk. */
  static String describe(ShownHunk shown) {
    // A byte order mark passes for a letter.
    if (shown.before.number(shown.hunk.oldStart()) > 1 && !shown.keepsLetters()) {
      return "";
    }
    Matcher old = lines(shown.before.lines, shown.hunk.oldStart(), shown.hunk.oldEnd());
    Matcher now = lines(shown.after.lines, shown.hunk.newStart(), shown.hunk.newEnd());
    Set<String> changes = new LinkedHashSet<>();
    while (old.find()) {
      if (!now.find() || differ(old, now, "text")) {
        return "";
      }
      if (differ(old, now, "mark")) {
        changes.add(old.group("mark") == null ? "BOM added" : "BOM removed");
      }
      if (differ(old, now, "indent")) {
        boolean hasTabs = now.group("indent").contains("\t");
        boolean isFlush = old.group("indent").isEmpty() || now.group("indent").isEmpty();
        if (isFlush || hasTabs == old.group("indent").contains("\t")) {
          return "";
        }
        changes.add(hasTabs ? "indents spaces to tabs" : "indents tabs to spaces");
      }
      if (differ(old, now, "trail")) {
        changes.add("trailing space " + verb(old, now, "trail"));
      }
      if (old.group("end").isEmpty() != now.group("end").isEmpty()) {
        changes.add("final newline " + verb(old, now, "end"));
      } else if (differ(old, now, "end")) {
        String ends = "line ends " + old.group("end") + " to " + now.group("end");
        changes.add(ends.replace("\r", "CR").replace("\n", "LF"));
      }
    }
    return now.find() || changes.isEmpty() ? "" : "only " + String.join(", ", changes);
  }

  private static Matcher lines(Lines lines, int from, int to) {
    return LINE.matcher(
        new String(
            lines.bytes(), lines.start(from), lines.start(to) - lines.start(from), ISO_8859_1));
  }

  private static boolean differ(Matcher old, Matcher now, String group) {
    return !Objects.equals(old.group(group), now.group(group));
  }

  private static String verb(Matcher old, Matcher now, String group) {
    int growth = now.group(group).length() - old.group(group).length();
    return growth == 0 ? "changed" : growth > 0 ? "added" : "removed";
  }
}
