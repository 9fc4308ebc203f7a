package io.gitlcs.diff;

import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * Slides each pure insertion or deletion whose ends repeat. One that can reach a neighbour joins
 * it; any other goes where {@link BlockPositions} says a person would put it.
 */
record Placement(Side oldSide, Side newSide) {
  /** Keeps the pass linear in text that repeats without end. */
  private static final int MAX_SLIDE = 1000;

  List<Edit> place(List<Edit> edits) {
    List<Edit> placed = joinAndLower(edits, MAX_SLIDE);
    int ceiling = 0;
    for (int index = 0; index < placed.size(); index++) {
      Edit edit = placed.get(index);
      int up = slack(edit, -1, Math.min(MAX_SLIDE, edit.oldStart() - ceiling));
      boolean inserts = edit.oldLength() == 0;
      Lines lines = (inserts ? newSide : oldSide).lines();
      if (up > 0 && lines != null) {
        int start = inserts ? edit.newStart() : edit.oldStart();
        int length = edit.oldLength() + edit.newLength();
        edit = edit.shifted(-new BlockPositions(lines, start, length, up).bestRise());
        placed.set(index, edit);
      }
      ceiling = edit.oldEnd() + 1;
    }
    return placed;
  }

  /**
   * Slides each block as far down as it goes, as git does for a merge. The place that reads best
   * depends on a side's other changes, so one change that both sides made could land in two places
   * and be applied twice.
   */
  List<Edit> lowest(List<Edit> edits) {
    return joinAndLower(edits, Integer.MAX_VALUE);
  }

  /** Joins the edits that can slide together, and lowers each by up to some lines. */
  private List<Edit> joinAndLower(List<Edit> edits, int most) {
    List<Edit> lowered = new ArrayList<>(edits.size());
    for (int next = 0; next < edits.size(); ) {
      Edit edit = edits.get(next++);
      while (true) {
        if (!lowered.isEmpty()) {
          Edit above = lowered.get(lowered.size() - 1);
          int gap = edit.oldStart() - above.oldEnd();
          if (slack(edit, -1, Math.min(MAX_SLIDE, gap)) == gap) {
            edit = lowered.remove(lowered.size() - 1).through(edit.shifted(-gap));
            continue;
          }
        }
        int floor = next < edits.size() ? edits.get(next).oldStart() : Integer.MAX_VALUE;
        edit = edit.shifted(slack(edit, 1, Math.min(most, floor - edit.oldEnd())));
        if (next == edits.size() || edit.oldEnd() < floor) {
          break;
        }
        edit = edit.through(edits.get(next++));
      }
      lowered.add(edit);
    }
    return lowered;
  }

  /** How far an edit can slide up (direction -1) or down (1) within the room that it has. */
  private int slack(Edit edit, int direction, int room) {
    boolean inserts = edit.oldLength() == 0;
    if (!inserts && edit.newLength() > 0) {
      return 0;
    }
    Side side = inserts ? newSide : oldSide;
    int length = edit.oldLength() + edit.newLength();
    int line = (inserts ? edit.newStart() : edit.oldStart()) - (direction < 0 ? 1 : 0);

    int slid = 0;
    for (;
        slid < room && side.has(line + length) && side.equal(line, line + length);
        line += direction) {
      slid++;
    }
    return slid;
  }
}
