package io.gitlcs.merge.rules;

import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.LinePairing;
import io.gitlcs.merge.Span;
import java.util.ArrayList;
import java.util.List;

/** The smallest step by which a side differs from the base. */
record Change(Type type, Span before, Span after) {
  /** Tries every pair in 25 lines of code. In a longer rewrite a distant match is no evidence. */
  private static final long PAIRING_STEPS = 1 << 15;

  enum Type {
    /** One line that is still much like its old self. */
    EDIT,
    /** One line. */
    DELETE,
    INSERT,
    /** Lines replaced by lines that are not like them. */
    REWRITE
  }

  static List<Change> between(Span base, Span side) {
    List<Change> changes = new ArrayList<>();
    if (base.isEmpty() || side.isEmpty()) {
      addUnpaired(base, side, changes);
      return changes;
    }
    for (Edit edit : Differ.DEFAULT.diff(base.toBytes(), side.toBytes()).edits()) {
      Span before = base.at(base.from() + edit.oldStart(), base.from() + edit.oldEnd());
      Span after = side.at(side.from() + edit.newStart(), side.from() + edit.newEnd());
      addByLikeness(before, after, changes);
    }
    return changes;
  }

  private static void addByLikeness(Span before, Span after, List<Change> changes) {
    int i = before.from();
    int j = after.from();
    Edit edit = new Edit(i, before.to(), j, after.to());
    for (LinePairing.Pair pair :
        LinePairing.of(before.lines(), after.lines(), edit, PAIRING_STEPS)) {
      addUnpaired(before.at(i, pair.oldLine()), after.at(j, pair.newLine()), changes);
      i = pair.oldLine() + 1;
      j = pair.newLine() + 1;
      changes.add(new Change(Type.EDIT, before.at(i - 1, i), after.at(j - 1, j)));
    }
    addUnpaired(before.at(i, before.to()), after.at(j, after.to()), changes);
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
