package io.gitlcs.merge.rules;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.Walk;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a clash that no change reaches into or out of. Unlike hunks, pieces may touch.
 *
 * @param change what happened here, if that was one change, by one side or by both alike
 */
record Piece(Clash texts, @Nullable Change change, boolean byUs, boolean byThem) {
  /** Cuts a clash into pieces that cover it, among them any lines that neither side changed. */
  static List<Piece> cut(Clash clash) {
    List<Change> a = Change.between(clash.base(), clash.ours());
    List<Change> b = Change.between(clash.base(), clash.theirs());
    int at = clash.base().from();
    int ourLead = clash.ours().from() - at;
    int theirLead = clash.theirs().from() - at;
    List<Piece> pieces = new ArrayList<>();
    int i = 0;
    int j = 0;
    for (Walk.Step step :
        Walk.steps(edits(a, ourLead), edits(b, theirLead), ourLead, theirLead, false)) {
      addUnchanged(clash, at, step.from(), ourLead, theirLead, pieces);
      Clash texts =
          new Clash(
              clash.base().at(step.from(), step.to()),
              clash.ours().at(step.ours().newStart(), step.ours().newEnd()),
              clash.theirs().at(step.theirs().newStart(), step.theirs().newEnd()),
              clash.readings());
      int ours = step.ourEdits().size();
      int theirs = step.theirEdits().size();
      boolean alike =
          ours == 1
              && theirs == 1
              && texts.ours().sameBytes(texts.theirs())
              && a.get(i).type() == b.get(j).type();
      Change change = ours + theirs == 1 || alike ? ours > 0 ? a.get(i) : b.get(j) : null;
      pieces.add(new Piece(texts, change, ours > 0, theirs > 0));
      i += ours;
      j += theirs;
      at = step.to();
      ourLead = step.ours().newEnd() - at;
      theirLead = step.theirs().newEnd() - at;
    }
    addUnchanged(clash, at, clash.base().to(), ourLead, theirLead, pieces);
    return pieces;
  }

  private static List<Edit> edits(List<Change> changes, int firstLead) {
    List<Edit> edits = new ArrayList<>();
    int lead = firstLead;
    for (Change change : changes) {
      Span before = change.before();
      int start = before.from() + lead;
      edits.add(new Edit(before.from(), before.to(), start, start + change.after().count()));
      lead += change.after().count() - before.count();
    }
    return edits;
  }

  private static void addUnchanged(
      Clash clash, int from, int to, int ourLead, int theirLead, List<Piece> pieces) {
    if (from < to) {
      Span ours = clash.ours().at(from + ourLead, to + ourLead);
      Span theirs = clash.theirs().at(from + theirLead, to + theirLead);
      Clash texts = new Clash(clash.base().at(from, to), ours, theirs, clash.readings());
      pieces.add(new Piece(texts, null, false, false));
    }
  }

  /** The result where the sides do not disagree. */
  @Nullable Span agreed() {
    return !byUs
        ? texts.theirs()
        : !byThem || texts.ours().sameBytes(texts.theirs()) ? texts.ours() : null;
  }

  Change.@Nullable Type type() {
    return change == null ? null : change.type();
  }

  boolean isShared() {
    return byUs && byThem && agreed() != null;
  }

  boolean isInsertion() {
    return texts.base().isEmpty();
  }

  boolean isDeletedBy(boolean us) {
    return !isInsertion() && texts.side(us).isEmpty();
  }

  boolean isBlank() {
    return texts.spans().stream().allMatch(span -> span.text().isBlank());
  }

  boolean isOneLineEverywhere() {
    return texts.isOneLineEverywhere();
  }
}
