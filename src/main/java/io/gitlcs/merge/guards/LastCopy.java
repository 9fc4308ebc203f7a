package io.gitlcs.merge.guards;

import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Text;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.LineChanges;
import io.gitlcs.merge.Rule;
import java.util.ArrayList;
import java.util.List;

/** Guards a line that one list has twice, when each side deleted the copy that the other kept. */
final class LastCopy {
  private LastCopy() {}

  static List<Fault> in(Draft draft) {
    List<Fault> faults = new ArrayList<>();
    LineChanges changes = draft.lines().changes();
    Text base = draft.lines().texts().base();
    for (LineChanges.History line : changes.contested()) {
      if (!line.ours().is(0, 1) || !line.theirs().is(0, 1)) {
        continue;
      }
      LineChanges.Place ours = line.ours().source();
      LineChanges.Place theirs = line.theirs().source();
      if (ours.line() != theirs.line()
          && shrinks(ours.edit())
          && shrinks(theirs.edit())
          && changes.countInBase(line) == 2
          && Place.listOf(base, ours.line()).equals(Place.listOf(base, theirs.line()))) {
        faults.add(new Fault(Rule.LAST_COPY, "", draft.hunksOf(ours.edit(), theirs.edit())));
      }
    }
    return faults;
  }

  /** A copy that gave way to as many lines was changed, not taken for a spare. */
  private static boolean shrinks(Edit edit) {
    return edit.newLength() < edit.oldLength();
  }
}
