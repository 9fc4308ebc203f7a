package io.gitlcs.merge.guards;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Churn.History;
import io.gitlcs.merge.Churn.Place;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Proposer;
import io.gitlcs.merge.Rule;
import java.util.ArrayList;
import java.util.List;

/** Guards a line that one block has twice, when each side deleted the copy that the other kept. */
public final class LastCopy implements Proposer {

  @Override
  public List<Proposal> propose(Draft draft) {
    List<Proposal> alarms = new ArrayList<>();
    Scopes scopes = new Scopes(draft);
    for (History line : draft.churn().contested()) {
      if (!line.ours().is(0, 1) || !line.theirs().is(0, 1)) {
        continue;
      }
      Place ours = line.ours().source();
      Place theirs = line.theirs().source();
      if (ours.line() != theirs.line()
          && shrinks(ours.edit())
          && shrinks(theirs.edit())
          && draft.churn().countInBase(line) == 2
          && scopes.inBase(ours.line()) == scopes.inBase(theirs.line())) {
        alarms.add(
            draft.objection(
                Rule.LAST_COPY,
                "",
                List.of(draft.hunkOf(ours.edit()), draft.hunkOf(theirs.edit()))));
      }
    }
    return alarms;
  }

  /** A copy that gave way to as many lines was changed, not taken for a spare. */
  private static boolean shrinks(Edit edit) {
    return edit.newLength() < edit.oldLength();
  }
}
