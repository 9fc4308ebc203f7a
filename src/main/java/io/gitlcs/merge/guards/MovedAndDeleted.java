package io.gitlcs.merge.guards;

import io.gitlcs.merge.Churn.History;
import io.gitlcs.merge.Churn.Place;
import io.gitlcs.merge.Churn.Tally;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Proposer;
import io.gitlcs.merge.Rule;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * Guards a line that both sides took from its place and that one of them put somewhere else. The
 * classic merge would undo the other side's deletion, or keep a line that both moved twice.
 */
public final class MovedAndDeleted implements Proposer {

  @Override
  public List<Proposal> propose(Draft draft) {
    List<Proposal> alarms = new ArrayList<>();
    for (History line : draft.churn().contested()) {
      if (line.ours().deletions() != 1 || line.theirs().deletions() != 1) {
        continue;
      }
      Place source = line.ours().source();
      int from = draft.hunkOf(source.edit());
      if (source.line() != line.theirs().source().line()
          || !draft.isMerged(from)
          || draft.hunk(from).rule() == Rule.MOVED_BLOCK) {
        continue;
      }
      int ours = destination(draft, line.ours());
      int theirs = destination(draft, line.theirs());
      for (boolean us : new boolean[] {true, false}) {
        int to = us ? ours : theirs;
        if (ours != theirs
            && to >= 0
            && to != from
            && !Hunks.areOneProposal(draft, from, to)
            && isMove(draft, line, us)) {
          // A resolver that took the line from its old place is to blame as well.
          List<Integer> hunks = draft.isResolved(from) ? List.of(from, to) : List.of(to);
          alarms.add(draft.objection(Rule.MOVED_AND_DELETED, "", hunks));
        }
      }
    }
    return alarms;
  }

  private static int destination(Draft draft, Tally moves) {
    return moves.additions() == 1 ? draft.hunkOf(moves.target().edit()) : -1;
  }

  /** A common line turns up in new code by chance, unless it comes alone or with its neighbour. */
  private static boolean isMove(Draft draft, History line, boolean us) {
    Place source = line.of(us).source();
    Place target = line.of(us).target();
    Lines side = draft.texts().side(us).newLines();
    Lines base = draft.texts().base();
    boolean alone = target.edit().newLength() <= 2 && source.edit().oldLength() <= 2;
    int next = source.line() + 1;
    boolean together =
        next < source.edit().oldEnd()
            && target.line() + 1 < target.edit().newEnd()
            && draft.churn().of(base, next) != null
            && draft.churn().of(base, next) == draft.churn().of(side, target.line() + 1);
    return alone || together || draft.churn().countInBase(line) == 1;
  }
}
