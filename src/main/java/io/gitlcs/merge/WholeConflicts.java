package io.gitlcs.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Git shows conflicts that are a few lines apart as one. To merge a part of that by lines would
 * leave a person who takes one side with code that neither side wrote.
 */
final class WholeConflicts {
  private WholeConflicts() {}

  /** The later of two drafts with the same hunks, without the resolutions that are such parts. */
  static Draft keep(Draft before, Draft after) {
    if (after == before || after.conflictCount() == 0) {
      return after;
    }
    List<Proposal> kept = new ArrayList<>();
    for (int from = 0, to; from < before.size(); from = to) {
      to = from + 1;
      while (to < before.size() && areShownAsOne(before, to - 1, to)) {
        to++;
      }
      boolean whole = IntStream.range(from, to).allMatch(after::isMerged);
      for (int i = from; whole && i < to; i++) {
        Proposal origin = after.origin(i);
        if (origin != null && before.isOpen(i)) {
          kept.add(origin);
        }
      }
    }
    return before.with(kept);
  }

  private static boolean areShownAsOne(Draft draft, int above, int below) {
    return !draft.isMerged(above)
        && !draft.isMerged(below)
        && draft.hunk(below).base().from() - draft.hunk(above).base().to()
            <= ConflictShaper.LINES_WORTH_JOINING;
  }
}
