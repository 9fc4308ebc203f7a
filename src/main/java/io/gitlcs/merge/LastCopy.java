package io.gitlcs.merge;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Churn.History;
import io.gitlcs.merge.Churn.Place;
import java.util.ArrayList;
import java.util.List;

/** Guards a line that one block has twice, when each side deleted the copy that the other kept. */
final class LastCopy {
  private LastCopy() {}

  static void guard(Draft draft) {
    List<Edit> alarms = new ArrayList<>();
    for (History line : draft.churn().contested()) {
      if (!line.ours.is(0, 1) || !line.theirs.is(0, 1)) {
        continue;
      }
      Place ours = line.ours.source();
      Place theirs = line.theirs.source();
      if (ours.line() != theirs.line()
          && shrinks(ours.edit())
          && shrinks(theirs.edit())
          && draft.churn().countInBase(line) == 2
          && draft.scopes().inBase(ours.line()) == draft.scopes().inBase(theirs.line())) {
        alarms.add(ours.edit());
        alarms.add(theirs.edit());
      }
    }
    for (Edit edit : alarms) {
      draft.raise(edit, Rule.LAST_COPY);
    }
  }

  /** A copy that gave way to as many lines was changed, not taken for a spare. */
  private static boolean shrinks(Edit edit) {
    return edit.newLength() < edit.oldLength();
  }
}
