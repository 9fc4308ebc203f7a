package io.gitlcs.diff;

import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * Slides each pure insertion or deletion whose ends repeat. One that can reach a neighbour joins
 * it; any other goes where {@link BlockPositions} says a person would put it.
 */
final class Placement {
  /** Keeps the pass linear in text that repeats without end. */
  private static final int MAX_SLIDE = 1000;

  private final Side oldSide;
  private final Side newSide;

  Placement(Side oldSide, Side newSide) {
    this.oldSide = oldSide;
    this.newSide = newSide;
  }

  List<Edit> place(List<Edit> edits) {
    List<Edit> placed = joinAndLower(edits);
    int ceiling = 0;
    for (int index = 0; index < placed.size(); index++) {
      Edit edit = placed.get(index);
      int up = slack(edit, -1, edit.oldStart() - ceiling);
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

  /** Joins the edits that can slide together, and leaves each at its lowest position. */
  List<Edit> joinAndLower(List<Edit> edits) {
    List<Edit> lowered = new ArrayList<>(edits.size());
    for (int next = 0; next < edits.size(); ) {
      Edit edit = edits.get(next++);
      while (true) {
        if (!lowered.isEmpty()) {
          Edit above = lowered.get(lowered.size() - 1);
          int gap = edit.oldStart() - above.oldEnd();
          if (slack(edit, -1, gap) == gap) {
            edit = lowered.remove(lowered.size() - 1).through(edit.shifted(-gap));
            continue;
          }
        }
        int floor = next < edits.size() ? edits.get(next).oldStart() : Integer.MAX_VALUE;
        edit = edit.shifted(slack(edit, 1, floor - edit.oldEnd()));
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
    int limit = Math.min(room, MAX_SLIDE);
    int slid = 0;
    for (;
        slid < limit && side.has(line + length) && side.equal(line, line + length);
        line += direction) {
      slid++;
    }
    return slid;
  }
}
