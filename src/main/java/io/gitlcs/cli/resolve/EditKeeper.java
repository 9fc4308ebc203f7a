package io.gitlcs.cli.resolve;

import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Lines;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Moves a file from one rendering of a merge to another, around what the user has edited since the
 * first was written. A three-way merge would not do: it could take half of a conflict's markers.
 */
record EditKeeper(MarkedText written, MarkedText wanted, List<Edit> changes) {
  /**
   * The user's text with every change that could be made.
   *
   * @param skipped the changes, from the written lines to the wanted ones, that the user's edits
   *     kept out
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Outcome(byte[] text, List<Edit> skipped) {}

  EditKeeper(MarkedText written, MarkedText wanted) {
    this(written, wanted, changes(written, wanted));
  }

  /**
   * @param separable whether some changes may be made without the others; if not, it is all or none
   */
  Outcome carry(byte[] currentText, boolean separable) {
    return carry(changes, currentText, separable);
  }

  private Outcome carry(List<Edit> changes, byte[] currentText, boolean separable) {
    Lines current = Lines.of(currentText);
    List<Edit> userEdits = Differ.DEFAULT.diff(written.lines(), current).edits();
    ByteArrayOutputStream out = new ByteArrayOutputStream(currentText.length);
    List<Edit> skipped = new ArrayList<>();
    int copied = 0;
    int shift = 0;
    int next = 0;
    for (Edit change : changes) {
      for (; next < userEdits.size() && precedes(userEdits.get(next), change); next++) {
        shift = userEdits.get(next).newEnd() - userEdits.get(next).oldEnd();
      }
      if (next < userEdits.size() && !precedes(change, userEdits.get(next))) {
        skipped.add(change);
        continue;
      }
      out.writeBytes(current.copy(copied, change.oldStart() + shift));
      out.writeBytes(wanted.lines().copy(change.newStart(), change.newEnd()));
      copied = change.oldEnd() + shift;
      if (copied < current.count() && lacksLineEnd(change)) {
        out.writeBytes(current.endsInCrLf(copied) ? new byte[] {'\r', '\n'} : new byte[] {'\n'});
      }
    }
    out.writeBytes(current.copy(copied, current.count()));
    return skipped.isEmpty() || (separable && eachChangeHoldsConflict())
        ? new Outcome(out.toByteArray(), skipped)
        : new Outcome(currentText, changes);
  }

  /** The written text with only the change that holds a line, or with all if they are one whole. */
  byte[] changeAt(int line, boolean separable) {
    List<Edit> there =
        changes.stream()
            .filter(change -> change.oldStart() <= line && line < change.oldEnd())
            .toList();
    boolean isAlone = there.isEmpty() || (separable && eachChangeHoldsConflict());
    return carry(isAlone ? there : changes, written.lines().bytes(), false).text();
  }

  /** A change away from any conflict may be the far end of one at a conflict, as in a move. */
  private boolean eachChangeHoldsConflict() {
    BitSet writtenOpens = openingLines(written);
    BitSet wantedOpens = openingLines(wanted);
    return !written.malformed()
        && !wanted.malformed()
        && changes.stream()
            .allMatch(
                change ->
                    !writtenOpens.get(change.oldStart(), change.oldEnd()).isEmpty()
                        || !wantedOpens.get(change.newStart(), change.newEnd()).isEmpty());
  }

  private static BitSet openingLines(MarkedText text) {
    BitSet lines = new BitSet();
    text.conflicts().forEach(conflict -> lines.set(conflict.open()));
    return lines;
  }

  private boolean lacksLineEnd(Edit change) {
    return change.newLength() > 0 && !wanted.lines().hasLineEnd(change.newEnd() - 1);
  }

  /** A change that only inserts has no lines of its own, so an edit must not even touch it. */
  private static boolean precedes(Edit first, Edit second) {
    return first.oldEnd() < second.oldStart()
        || (first.oldEnd() == second.oldStart() && first.oldLength() > 0 && second.oldLength() > 0);
  }

  /**
   * The differences, with each conflict compared as if it were one line. Two of them are one unless
   * a line that each text has once lies between: the diff may have matched a mere brace or blank
   * line with the wrong twin, and so have given lines of one resolution to the next.
   */
  private static List<Edit> changes(MarkedText written, MarkedText wanted) {
    int[] oldStarts = unitStarts(written);
    int[] newStarts = unitStarts(wanted);
    LineInterner interner = new LineInterner(oldStarts.length);
    int[] oldIds = intern(interner, written.lines(), oldStarts);
    int[] newIds = intern(interner, wanted.lines(), newStarts);
    int[] uses = new int[interner.size()];
    for (int[] ids : List.of(oldIds, newIds)) {
      for (int id : ids) {
        uses[id]++;
      }
    }
    List<Edit> changes = new ArrayList<>();
    int gap = 0;
    for (Edit edit : Edit.between(oldIds, newIds)) {
      while (gap < edit.oldStart() && uses[oldIds[gap]] > 2) {
        gap++;
      }
      int oldStart = oldStarts[edit.oldStart()];
      int newStart = newStarts[edit.newStart()];
      if (gap == edit.oldStart() && !changes.isEmpty()) {
        Edit previous = changes.remove(changes.size() - 1);
        oldStart = previous.oldStart();
        newStart = previous.newStart();
      }
      changes.add(new Edit(oldStart, oldStarts[edit.oldEnd()], newStart, newStarts[edit.newEnd()]));
      gap = edit.oldEnd();
    }
    return changes;
  }

  /** The first line of each conflict and each line outside one, and then the line count. */
  private static int[] unitStarts(MarkedText text) {
    BitSet starts = new BitSet();
    starts.set(0, text.lines().count() + 1);
    text.conflicts().forEach(conflict -> starts.clear(conflict.open() + 1, conflict.close() + 1));
    return starts.stream().toArray();
  }

  private static int[] intern(LineInterner interner, Lines lines, int[] starts) {
    int[] ids = new int[starts.length - 1];
    for (int unit = 0; unit < ids.length; unit++) {
      ids[unit] =
          interner.intern(lines.bytes(), lines.start(starts[unit]), lines.start(starts[unit + 1]));
    }
    return ids;
  }
}
