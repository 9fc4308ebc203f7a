package io.gitlcs.merge;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.LinePairing;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;

/** The smallest step by which a side differs from the base. */
record Change(Type type, Span before, Span after) {
  enum Type {
    /** One line that is still much like its old self. */
    EDIT,
    /** One line. */
    DELETE,
    INSERT,
    /** Lines replaced by lines that are not like them. */
    REWRITE
  }

  /** An edit with more pairs of an old and a new line than this counts as a rewrite. */
  private static final int MOST_LINE_PAIRS = 2500;

  static List<Change> between(Span base, Span side) {
    List<Change> changes = new ArrayList<>();
    if (base.isEmpty() || side.isEmpty()) {
      addUnpaired(base, side, changes);
      return changes;
    }
    Lines oldLines = Lines.of(base.toBytes());
    Diff diff = Differ.DEFAULT.diff(oldLines, side.toBytes());
    Lines newLines = diff.newLines();
    for (Edit edit : diff.edits()) {
      int i = base.from() + edit.oldStart();
      int j = side.from() + edit.newStart();
      boolean vast = (long) edit.oldLength() * edit.newLength() > MOST_LINE_PAIRS;
      for (LinePairing.Pair pair : vast ? List.<LinePairing.Pair>of() : LinePairing.of(oldLines, newLines, edit)) {
        int oldLine = base.from() + pair.oldLine();
        int newLine = side.from() + pair.newLine();
        addUnpaired(base.at(i, oldLine), side.at(j, newLine), changes);
        i = oldLine + 1;
        j = newLine + 1;
        changes.add(new Change(Type.EDIT, base.at(oldLine, i), side.at(newLine, j)));
      }
      addUnpaired(
          base.at(i, base.from() + edit.oldEnd()),
          side.at(j, side.from() + edit.newEnd()),
          changes);
    }
    return changes;
  }

  private static void addUnpaired(Span before, Span after, List<Change> changes) {
    if (!after.isEmpty()) {
      changes.add(new Change(before.isEmpty() ? Type.INSERT : Type.REWRITE, before, after));
      return;
    }
    for (int line = before.from(); line < before.to(); line++) {
      changes.add(new Change(Type.DELETE, before.at(line, line + 1), after));
    }
  }
}
