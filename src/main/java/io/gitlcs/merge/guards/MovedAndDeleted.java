package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.LineChanges;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Guards a line that both sides took from its place and that one of them put somewhere else. Git's
 * merge would undo the other side's deletion, or keep a line that both moved twice.
 */
final class MovedAndDeleted {
  private MovedAndDeleted() {}

  static List<Fault> in(Draft draft) {
    List<Fault> faults = new ArrayList<>();
    for (LineChanges.History line : draft.lines().changes().contested()) {
      if (line.ours().deletions() != 1 || line.theirs().deletions() != 1) {
        continue;
      }
      LineChanges.Place source = line.ours().source();
      int from = draft.hunkOf(source.edit());
      if (source.line() != line.theirs().source().line() || !draft.isMerged(from)) {
        continue;
      }
      for (Side side : Side.values()) {
        int to = destination(draft, line.of(side));
        if (to >= 0
            && to != destination(draft, line.of(side.other()))
            && !draft.areDecidedTogether(from, to)
            && isMove(draft.lines(), line, side)) {
          // A resolver that took the line from its old place is to blame as well.
          faults.add(
              new Fault(
                  Rule.MOVED_AND_DELETED,
                  "",
                  draft.isResolved(from) ? Set.of(from, to) : Set.of(to)));
        }
      }
    }
    return faults;
  }

  private static int destination(Draft draft, LineChanges.Tally moves) {
    return moves.additions() == 1 ? draft.hunkOf(moves.target().edit()) : -1;
  }

  /** A common line turns up in new code by chance, unless it comes alone. */
  private static boolean isMove(LineMerge lines, LineChanges.History line, Side side) {
    LineChanges.Tally tally = line.of(side);
    boolean alone =
        tally.target().edit().newLength() <= 2 && tally.source().edit().oldLength() <= 2;
    return alone || lines.changes().countInBase(line) == 1;
  }
}
