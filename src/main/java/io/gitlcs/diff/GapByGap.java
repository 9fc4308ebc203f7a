package io.gitlcs.diff;

import io.gitlcs.text.GapScanner;
import io.gitlcs.text.Interrupts;
import io.gitlcs.text.Stretch;
import io.gitlcs.text.TrimmedPair;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Diffs only the gaps between long runs of equal lines, and proves the result a shortest one. If no
 * deleted line equals an inserted one, then of each distinct line every copy is kept on the side
 * that has fewer, and no diff can keep more. That holds for most real changes.
 */
final class GapByGap {
  private GapByGap() {}

  /** The edits before their placement, or null as soon as the proof fails. */
  static @Nullable Diff diff(TrimmedPair texts, Differ differ) {
    GapScanner scanner = new GapScanner(texts);
    List<Edit> edits = new ArrayList<>();
    BitSet deleted = new BitSet();
    BitSet inserted = new BitSet();
    while (!scanner.isDone()) {
      Interrupts.check();
      Stretch gap = scanner.next();
      if (gap == null) {
        return null;
      }
      boolean proven = true;
      for (Edit edit : differ.edits(gap)) {
        edits.add(edit);
        for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
          proven &= mark(scanner.oldId(line - gap.oldStart()), deleted, inserted);
        }
        for (int line = edit.newStart(); line < edit.newEnd(); line++) {
          proven &= mark(scanner.newId(line - gap.newStart()), inserted, deleted);
        }
      }
      if (!proven) {
        return null;
      }
    }
    return new Diff(texts.oldLines(), scanner.finish(), edits);
  }

  private static boolean mark(int id, BitSet set, BitSet opposite) {
    set.set(id);
    return !opposite.get(id);
  }
}
