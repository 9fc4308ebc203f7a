package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Churn;
import io.gitlcs.merge.Churn.History;
import io.gitlcs.merge.Churn.Place;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Proposer;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.rules.Entry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Guards against lines that both sides added in different places, which would be there twice. */
public final class DuplicateLines implements Proposer {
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

  @Override
  public List<Proposal> propose(Draft draft) {
    Map<Long, Overlap> overlaps = new LinkedHashMap<>();
    for (History line : draft.churn().contested()) {
      if (!line.ours().is(1, 0) || !line.theirs().is(1, 0)) {
        continue;
      }
      Place ours = line.ours().target();
      Place theirs = line.theirs().target();
      if (Hunks.areOneProposal(draft, draft.hunkOf(ours.edit()), draft.hunkOf(theirs.edit()))) {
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
      Entry entry =
          Entry.of(Span.of(draft.texts().ours().newLines()).line(ours.line()), draft.language());
      overlap.imports |= entry != null && entry.type() == Entry.Type.IMPORT;
    }
    List<Proposal> alarms = new ArrayList<>();
    Scopes scopes = new Scopes(draft);
    for (Overlap overlap : overlaps.values()) {
      if (isDuplicate(draft, scopes, overlap)) {
        List<Integer> hunks =
            List.of(draft.hunkOf(overlap.ours.edit()), draft.hunkOf(overlap.theirs.edit()));
        alarms.add(draft.objection(Rule.DUPLICATE_LINES, "", hunks));
      }
    }
    return alarms;
  }

  private static boolean isDuplicate(Draft draft, Scopes scopes, Overlap overlap) {
    Diff ours = draft.texts().ours();
    Diff theirs = draft.texts().theirs();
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
    int scope = scopes.inSide(ours, overlap.ours.line());
    return scope != Scopes.NEW && scope == scopes.inSide(theirs, overlap.theirs.line());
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
