package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Blocks;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Proposer;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;

/**
 * Guards edits that are apart only because of where the diff happened to put one of them. Had it
 * slid, the two would insert at one place or reach into each other, and the result would differ.
 */
public final class AmbiguousPlace implements Proposer {
  /** The most places of one block that are weighed. */
  private static final int MOST_PLACES = 32;

  /** Lines that an edit inserts or deletes, and that may slide by up to {@code room} lines. */
  private record Slider(Lines lines, int from, int to, int step, int room) {
    static Slider of(Diff side, int index, int length, boolean down, int wanted) {
      List<Edit> edits = side.edits();
      Edit edit = edits.get(index);
      boolean inserts = edit.newLength() > edit.oldLength();
      Lines lines = inserts ? side.newLines() : side.oldLines();
      int start = inserts ? edit.newStart() : edit.oldStart();
      int end = inserts ? edit.newEnd() : edit.oldEnd();
      int from = down ? end - length : start;
      int free =
          down
              ? (index + 1 < edits.size()
                      ? edits.get(index + 1).oldStart()
                      : side.oldLines().count())
                  - edit.oldEnd()
              : edit.oldStart() - (index > 0 ? edits.get(index - 1).oldEnd() : 0);
      int most = length == 0 ? 0 : Math.min(free, wanted);
      int room = 0;
      while (room < most) {
        int line = down ? from + room : from - 1 - room;
        if (!lines.sameLine(line, lines, line + length)) {
          break;
        }
        room++;
      }
      return new Slider(lines, from, from + length, down ? 1 : -1, room);
    }

    Span slid(int by) {
      return new Span(lines, from + step * by, to + step * by);
    }

    /** How far it can slide and still be a block that a person might have written. */
    int plausibleRoom() {
      for (int by = room; by > 0 && by > room - MOST_PLACES; by--) {
        if (Blocks.isWellFormed(slid(by))) {
          return by;
        }
      }
      return 0;
    }
  }

  /** Makes one conflict of each run of hunks whose edits can meet. */
  @Override
  public List<Proposal> propose(Draft draft) {
    if (!draft.uses(Rule.AMBIGUOUS_PLACE)) {
      return List.of();
    }
    boolean[] joinsNext = new boolean[draft.size()];
    mark(draft, draft.texts().ours(), draft.texts().theirs(), joinsNext);
    mark(draft, draft.texts().theirs(), draft.texts().ours(), joinsNext);
    List<Proposal> joined = new ArrayList<>();
    for (int first = 0, last = 0; first < draft.size(); first = ++last) {
      while (joinsNext[last]) {
        last++;
      }
      if (last > first) {
        Region conflict = draft.hunk(first).conflictThrough(draft.hunk(last), Rule.AMBIGUOUS_PLACE);
        joined.add(Proposal.of(unlessAlike(conflict)));
      }
    }
    return joined;
  }

  private static Region unlessAlike(Region conflict) {
    return conflict.ours().sameBytes(conflict.theirs())
        ? Region.shared(conflict.base(), conflict.ours(), conflict.theirs())
        : conflict;
  }

  /** Looks at each edit of the lower side and the last edit of the upper side above it. */
  private static void mark(Draft draft, Diff upper, Diff lower, boolean[] joinsNext) {
    int i = -1;
    for (int j = 0; j < lower.edits().size(); j++) {
      Edit below = lower.edits().get(j);
      int previous = i;
      while (i + 1 < upper.edits().size() && upper.edits().get(i + 1).oldEnd() < below.oldStart()) {
        i++;
      }
      if (i > previous && canMeet(upper, i, lower, j)) {
        int from = draft.hunkOf(upper.edits().get(i));
        for (int hunk = draft.hunkOf(below) - 1; hunk >= from; hunk--) {
          joinsNext[hunk] = true;
        }
      }
    }
  }

  private static boolean canMeet(Diff upper, int i, Diff lower, int j) {
    Edit above = upper.edits().get(i);
    Edit below = lower.edits().get(j);
    int upperGrowth = above.newLength() - above.oldLength();
    int lowerGrowth = below.newLength() - below.oldLength();
    int gap = below.oldStart() - above.oldEnd();
    boolean bothInsert = upperGrowth > 0 && lowerGrowth > 0;
    int needed = bothInsert ? gap : gap + 1;
    Slider down = Slider.of(upper, i, Math.abs(upperGrowth), true, needed + MOST_PLACES / 2);
    Slider up = Slider.of(lower, j, Math.abs(lowerGrowth), false, needed + MOST_PLACES / 2);
    if (down.room() + up.room() < needed) {
      return false;
    }
    int by = Math.min(down.room(), gap);
    if (upperGrowth == lowerGrowth && (!bothInsert || down.slid(by).sameBytes(up.slid(gap - by)))) {
      return true;
    }
    Span between = new Span(upper.oldLines(), above.oldEnd(), below.oldStart());
    if (bothInsert
        && between.text().isBlank()
        && !(Blocks.hasBlankEnd(down.slid(0)) && Blocks.hasBlankEnd(up.slid(0)))) {
      // One side extended a paragraph and the other added one, so the order is plain.
      return false;
    }
    return down.plausibleRoom() + up.plausibleRoom() >= needed;
  }
}
