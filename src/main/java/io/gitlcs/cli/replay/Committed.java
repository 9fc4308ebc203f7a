package io.gitlcs.cli.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.cli.replay.Trial.Verdict;
import io.gitlcs.merge.Span;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import java.util.regex.Pattern;

/** The file that a merge commit holds, as the judge of a result. A character stands for a byte. */
record Committed(String path, String content) {
  private static final Pattern SPACE = Pattern.compile("\\s+");
  private static final Pattern SPACE_BUT_INDENTATION =
      Pattern.compile("(?md)^[ \t\r]*+\n|(?<=\\S)[ \t\r]+");

  /** A text matches if it is the same but for white space that has no meaning. */
  Verdict judge(byte[] result) {
    String text = new String(result, ISO_8859_1);
    if (text.equals(content)) {
      return Verdict.EXACT;
    }
    Pattern space =
        path.matches("(?s).*(\\.py|\\.ya?ml|\\.mk|Makefile)") ? SPACE_BUT_INDENTATION : SPACE;
    return without(space, text).equals(without(space, content)) ? Verdict.MATCHES : Verdict.DIFFERS;
  }

  /**
   * Whether the commit has all the text around these conflicts, in order and with nothing added at
   * either end. If not, its author did more than resolve them, and no tool could match it.
   */
  boolean differsOnlyInConflictsOf(MarkedText merged) {
    String committed = without(SPACE, content);
    Span all = Span.of(merged.lines());
    int at = 0;
    int line = 0;
    for (Conflict conflict : merged.conflicts()) {
      String part = without(SPACE, all.at(line, conflict.open()).text());
      int found = committed.indexOf(part, at);
      if (found < 0 || (line == 0 && found > 0)) {
        return false;
      }
      at = found + part.length();
      line = conflict.close() + 1;
    }
    return committed.substring(at).endsWith(without(SPACE, all.at(line, all.to()).text()));
  }

  private static String without(Pattern space, String text) {
    return space.matcher(text + "\n").replaceAll("");
  }
}
