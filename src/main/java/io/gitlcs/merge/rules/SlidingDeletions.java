package io.gitlcs.merge.rules;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.Walk;
import io.gitlcs.text.LineInterner;
import java.util.List;

/**
 * Two deletions that overlap may do so only because a diff slid one of them down. The sides then
 * deleted different copies of those lines, and to take them for the same loses one deletion.
 */
final class SlidingDeletions {
  private SlidingDeletions() {}

  static boolean mayBeApart(Clash clash) {
    LineInterner interner = new LineInterner(clash.base().count());
    Span base = clash.base();
    int[] old = interner.intern(base.lines(), base.from(), base.to());
    List<Walk.Step> steps =
        Walk.ofTouching(edits(old, clash.ours(), interner), edits(old, clash.theirs(), interner));
    for (Walk.Step step : steps) {
      if (step.ourEdits().size() == 1 && step.theirEdits().size() == 1) {
        Edit ours = step.ourEdits().get(0);
        Edit theirs = step.theirEdits().get(0);
        if (slidesClear(base, ours, theirs) || slidesClear(base, theirs, ours)) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<Edit> edits(int[] old, Span side, LineInterner interner) {
    return Walk.edits(old, interner.intern(side.lines(), side.from(), side.to()));
  }

  private static boolean slidesClear(Span base, Edit upper, Edit lower) {
    int overlap = upper.oldEnd() - lower.oldStart();
    int start = base.from() + upper.oldStart();
    int end = base.from() + upper.oldEnd();
    if (upper.newLength() > 0
        || upper.oldStart() >= lower.oldStart()
        || overlap <= 0
        || overlap > start
        || base.at(end - overlap, end).text().isBlank()) {
      return false;
    }
    return base.at(start - overlap, start).sameBytes(base.at(end - overlap, end));
  }
}
