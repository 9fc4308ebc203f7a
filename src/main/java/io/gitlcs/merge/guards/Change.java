package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * What one side did in a hunk, and the other did not.
 *
 * @param index that of the hunk
 */
record Change(Side side, int index, Span before, Span after) {
  /** The changes of a draft, outside what a resolver merged. */
  static List<Change> in(Draft draft) {
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < draft.size(); i++) {
      Region hunk = draft.hunk(i);
      for (Side side : Side.values()) {
        if (!draft.isResolved(i)
            && hunk.isChangedBy(side)
            && !hunk.ours().sameBytes(hunk.theirs())) {
          changes.add(new Change(side, i, hunk.base(), hunk.side(side)));
        }
      }
    }
    return changes;
  }

  long growth(ToLongFunction<Span> measure) {
    return measure.applyAsLong(after) - measure.applyAsLong(before);
  }

  boolean alters(ToLongFunction<Span> measure) {
    return growth(measure) != 0;
  }
}
