package io.gitlcs.cli.replay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.text.Whitespace;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The file that a merge commit holds, as the judge of a merge's result. */
final class Committed {
  private static final Pattern INDENTATION_COUNTS =
      Pattern.compile("(\\.py|\\.ya?ml|\\.mk|Makefile)$");

  private final byte[] content;
  private final boolean indentationCounts;

  Committed(String path, byte[] content) {
    this.content = content;
    this.indentationCounts = INDENTATION_COUNTS.matcher(path).find();
  }

  boolean isExactly(byte[] text) {
    return Arrays.equals(content, text);
  }

  /** Whether a text is the same but for white space that has no meaning. */
  boolean matches(byte[] text) {
    return isExactly(text)
        || essence(content, indentationCounts).equals(essence(text, indentationCounts));
  }

  /**
   * Whether the commit has all the text around these conflicts, in order and with nothing added at
   * either end. If not, its author did more than resolve them, and no tool could match it.
   */
  boolean differsOnlyInConflictsOf(MarkedText merged) {
    String committed = essence(content, false);
    int at = 0;
    int line = 0;
    for (Conflict conflict : merged.conflicts()) {
      String part = essence(merged.lines().copy(line, conflict.open()), false);
      int found = line == 0 ? (committed.startsWith(part) ? 0 : -1) : committed.indexOf(part, at);
      if (found < 0) {
        return false;
      }
      at = found + part.length();
      line = conflict.close() + 1;
    }
    String last = essence(merged.lines().copy(line, merged.lines().count()), false);
    return committed.length() - at >= last.length() && committed.endsWith(last);
  }

  /** A text without white space; or without all but its indentation and non-blank lines' starts. */
  private static String essence(byte[] text, boolean keepIndentation) {
    byte[] kept = new byte[text.length + 1];
    int size = 0;
    int lineStart = 0;
    boolean inIndentation = keepIndentation;
    for (int at = 0; at < text.length; at++) {
      if (text[at] == '\n') {
        lineStart = at + 1;
        inIndentation = keepIndentation;
      } else if (!Whitespace.isSpace(text[at])) {
        if (inIndentation) {
          kept[size++] = '\n';
          System.arraycopy(text, lineStart, kept, size, at - lineStart);
          size += at - lineStart;
          inIndentation = false;
        }
        kept[size++] = text[at];
      }
    }
    return new String(kept, 0, size, ISO_8859_1);
  }
}
