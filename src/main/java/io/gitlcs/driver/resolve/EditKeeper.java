package io.gitlcs.driver.resolve;

import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.format.MarkedText;
import io.gitlcs.format.MarkedText.Block;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Lines;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * Moves a file from one rendering of a merge to another, around what the user has edited since the
 * first was written. A three-way merge would not do: it could take half of a conflict's markers.
 */
final class EditKeeper {
  /**
   * The user's text with every change that could be made.
   *
   * @param skipped for each change left out because the user had edited there, its line from 1
   * @param skippedOutsideConflicts whether one of those changed text that held no conflict
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Outcome(byte[] text, List<Integer> skipped, boolean skippedOutsideConflicts) {}

  private EditKeeper() {}

  static Outcome carry(MarkedText written, MarkedText wanted, byte[] currentText) {
    Lines current = Lines.of(currentText);
    List<Edit> userEdits = Differ.DEFAULT.diff(written.lines(), current).edits();
    ByteArrayOutputStream out = new ByteArrayOutputStream(currentText.length);
    List<Integer> skipped = new ArrayList<>();
    boolean skippedOutsideConflicts = false;
    int copied = 0;
    int shift = 0;
    int nextEdit = 0;
    int nextBlock = 0;
    for (Edit change : changes(written, wanted)) {
      while (nextEdit < userEdits.size() && precedes(userEdits.get(nextEdit), change)) {
        Edit edit = userEdits.get(nextEdit++);
        shift = edit.newEnd() - edit.oldEnd();
      }
      if (nextEdit < userEdits.size() && !precedes(change, userEdits.get(nextEdit))) {
        skipped.add(Math.min(change.oldStart() + shift, userEdits.get(nextEdit).newStart()) + 1);
        List<Block> blocks = written.blocks();
        while (nextBlock < blocks.size() && blocks.get(nextBlock).open() < change.oldStart()) {
          nextBlock++;
        }
        skippedOutsideConflicts |=
            nextBlock == blocks.size() || blocks.get(nextBlock).open() >= change.oldEnd();
      } else {
        out.writeBytes(current.copy(copied, change.oldStart() + shift));
        out.writeBytes(wanted.lines().copy(change.newStart(), change.newEnd()));
        copied = change.oldEnd() + shift;
        if (copied < current.count() && lacksLineEnd(wanted.lines(), change)) {
          out.writeBytes(current.endsInCrLf(copied) ? new byte[] {'\r', '\n'} : new byte[] {'\n'});
        }
      }
    }
    out.writeBytes(current.copy(copied, current.count()));
    return new Outcome(out.toByteArray(), skipped, skippedOutsideConflicts);
  }

  private static boolean lacksLineEnd(Lines lines, Edit change) {
    return change.newLength() > 0 && !lines.hasLineEnd(change.newEnd() - 1);
  }

  /** An insertion has no lines to be apart from, so it must not even touch the other edit. */
  private static boolean precedes(Edit first, Edit second) {
    return first.oldEnd() < second.oldStart()
        || (first.oldEnd() == second.oldStart() && first.oldLength() > 0 && second.oldLength() > 0);
  }

  /** The differences, with each conflict compared as if it were one line. */
  private static List<Edit> changes(MarkedText written, MarkedText wanted) {
    int[] oldStarts = unitStarts(written);
    int[] newStarts = unitStarts(wanted);
    LineInterner interner = new LineInterner(oldStarts.length);
    int[] oldIds = intern(interner, written.lines(), oldStarts);
    int[] newIds = intern(interner, wanted.lines(), newStarts);
    Edit whole = new Edit(0, oldIds.length, 0, newIds.length);
    List<Edit> changes = new ArrayList<>();
    for (Edit edit : whole.split(Algorithm.AUTO.compare(oldIds, newIds))) {
      changes.add(
          new Edit(
              oldStarts[edit.oldStart()],
              oldStarts[edit.oldEnd()],
              newStarts[edit.newStart()],
              newStarts[edit.newEnd()]));
    }
    return changes;
  }

  /** The first line of each conflict and each line outside one, and then the line count. */
  private static int[] unitStarts(MarkedText text) {
    int units = text.lines().count();
    for (Block block : text.blocks()) {
      units -= block.close() - block.open();
    }
    int[] starts = new int[units + 1];
    for (int unit = 0, next = 0; unit < units; unit++) {
      boolean opens = next < text.blocks().size() && text.blocks().get(next).open() == starts[unit];
      starts[unit + 1] = 1 + (opens ? text.blocks().get(next++).close() : starts[unit]);
    }
    return starts;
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
