package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.patch.Hunk;
import io.gitlcs.text.Lines;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/** Says in words what changed, where the old lines and the new ones look the same. */
final class InvisibleChange {
  private InvisibleChange() {}

  /** Empty if anything visible changed in the hunk. */
  static String describe(Diff diff, Hunk hunk) {
    Cursor before = new Cursor(diff.oldLines(), hunk.oldStart(), hunk.oldEnd());
    Cursor after = new Cursor(diff.newLines(), hunk.newStart(), hunk.newEnd());
    Set<String> changes = new LinkedHashSet<>();
    if (before.hasMark != after.hasMark) {
      changes.add(after.hasMark ? "BOM added" : "BOM removed");
    }
    while (before.next < before.limit && after.next < after.limit) {
      before.advance();
      after.advance();
      if (!before.same(before.textStart, before.textEnd, after, after.textStart, after.textEnd)) {
        return "";
      }
      if (!before.same(before.start, before.textStart, after, after.start, after.textStart)) {
        if (before.indentsWithTabs == after.indentsWithTabs
            || before.isFlush()
            || after.isFlush()) {
          return "";
        }
        changes.add(after.indentsWithTabs ? "indents spaces to tabs" : "indents tabs to spaces");
      }
      if (!before.same(before.textEnd, before.end, after, after.textEnd, after.end)) {
        changes.add(
            "trailing space " + verb(before.end - before.textEnd, after.end - after.textEnd));
      }
      if (before.ending.isEmpty() != after.ending.isEmpty()) {
        changes.add("final newline " + verb(before.ending.length(), after.ending.length()));
      } else if (!before.ending.equals(after.ending)) {
        changes.add("line ends " + before.ending + " to " + after.ending);
      }
    }
    boolean complete = before.next == before.limit && after.next == after.limit;
    return complete && !changes.isEmpty() ? "only " + String.join(", ", changes) : "";
  }

  static boolean hasByteOrderMark(byte[] bytes) {
    return bytes.length >= 3
        && bytes[0] == (byte) 0xEF
        && bytes[1] == (byte) 0xBB
        && bytes[2] == (byte) 0xBF;
  }

  private static String verb(int oldLength, int newLength) {
    return oldLength == newLength ? "changed" : oldLength < newLength ? "added" : "removed";
  }

  /** Walks over lines as an editor sees them, which a lone CR ends too. */
  private static final class Cursor {
    final byte[] bytes;
    final int limit;
    final boolean hasMark;
    int next;
    int start;
    int textStart;
    int textEnd;
    int end;
    boolean indentsWithTabs;
    String ending = "";

    Cursor(Lines lines, int from, int to) {
      bytes = lines.bytes();
      limit = lines.start(to);
      hasMark = from == 0 && to > 0 && hasByteOrderMark(bytes);
      next = lines.start(from) + (hasMark ? 3 : 0);
    }

    void advance() {
      start = next;
      textEnd = next;
      for (end = next; end < limit && bytes[end] != '\n' && bytes[end] != '\r'; end++) {
        textEnd = isBlank(bytes[end]) ? textEnd : end + 1;
      }
      indentsWithTabs = false;
      for (textStart = start; textStart < textEnd && isBlank(bytes[textStart]); textStart++) {
        indentsWithTabs |= bytes[textStart] == '\t';
      }
      boolean crLf = end + 1 < limit && bytes[end] == '\r' && bytes[end + 1] == '\n';
      ending = end == limit ? "" : crLf ? "CRLF" : bytes[end] == '\r' ? "CR" : "LF";
      next = Math.min(limit, end + (crLf ? 2 : 1));
    }

    boolean isFlush() {
      return start == textStart;
    }

    static boolean isBlank(byte b) {
      return b == ' ' || b == '\t';
    }

    boolean same(int from, int to, Cursor other, int otherFrom, int otherTo) {
      return Arrays.equals(bytes, from, to, other.bytes, otherFrom, otherTo);
    }
  }
}
