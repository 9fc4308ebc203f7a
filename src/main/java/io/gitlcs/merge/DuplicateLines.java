package io.gitlcs.merge;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Churn.History;
import io.gitlcs.merge.Churn.Place;
import java.util.LinkedHashMap;
import java.util.Map;

/** Guards against lines that both sides added in different places, which would be there twice. */
final class DuplicateLines {
  /** This many new lines in common are one block, wherever the sides put it. */
  private static final int BLOCK_LINES = 3;

  /** What an edit of ours and an edit of theirs both added. */
  private static final class Overlap {
    final Place ours;
    final Place theirs;
    int lines;
    boolean imports;
    boolean novel;

    Overlap(Place ours, Place theirs) {
      this.ours = ours;
      this.theirs = theirs;
    }
  }

  private DuplicateLines() {}

  static void guard(Draft draft) {
    Map<Long, Overlap> overlaps = new LinkedHashMap<>();
    for (History line : draft.churn().contested()) {
      if (!line.ours.is(1, 0) || !line.theirs.is(1, 0)) {
        continue;
      }
      Place ours = line.ours.target();
      Place theirs = line.theirs.target();
      if (draft.hunkOf(ours.edit()) == draft.hunkOf(theirs.edit())) {
        continue;
      }
      long pair = (long) ours.edit().oldStart() << Integer.SIZE | theirs.edit().oldStart();
      Overlap overlap = overlaps.get(pair);
      if (overlap == null) {
        overlap = new Overlap(ours, theirs);
        overlaps.put(pair, overlap);
      }
      overlap.lines++;
      overlap.novel |= draft.churn().countInBase(line) == 0;
      Entry entry = Entry.of(Span.of(draft.texts.ours().newLines()).line(ours.line()), draft.file);
      overlap.imports |= entry != null && entry.type() == Entry.Type.IMPORT;
    }
    for (Overlap overlap : overlaps.values()) {
      if (isDuplicate(draft, overlap)) {
        draft.raise(overlap.ours.edit(), Rule.DUPLICATE_LINES);
        draft.raise(overlap.theirs.edit(), Rule.DUPLICATE_LINES);
      }
    }
  }

  private static boolean isDuplicate(Draft draft, Overlap overlap) {
    Diff ours = draft.texts.ours();
    Diff theirs = draft.texts.theirs();
    int most = 2 * overlap.lines;
    int ourLines = wordedLines(ours, overlap.ours.edit(), most);
    int theirLines = wordedLines(theirs, overlap.theirs.edit(), most);
    int fewer = Math.min(ourLines, theirLines);
    if (overlap.novel && overlap.lines >= BLOCK_LINES && 4 * overlap.lines >= 3 * fewer) {
      return true;
    }
    if (!overlap.imports && (overlap.lines < fewer || !overlap.novel)) {
      return false;
    }
    int scope = draft.scopes().inSide(ours, overlap.ours.line());
    return scope != Scopes.NEW && scope == draft.scopes().inSide(theirs, overlap.theirs.line());
  }

  /** Counts no further than just past {@code most}. */
  private static int wordedLines(Diff side, Edit edit, int most) {
    int count = 0;
    for (int line = edit.newStart(); line < edit.newEnd() && count <= most; line++) {
      count += Churn.hasWord(side.newLines(), line) ? 1 : 0;
    }
    return count;
  }
}
