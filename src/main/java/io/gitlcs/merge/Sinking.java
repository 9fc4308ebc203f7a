package io.gitlcs.merge;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;

/**
 * Slides each insertion and deletion as far down as it goes, as git does for a merge. The place
 * that reads best depends on a side's other changes, so one change that both sides made could land
 * in two places and be applied twice.
 */
final class Sinking {
  private Sinking() {}

  static Diff sink(Diff diff, Whitespace whitespace) {
    Lines oldKeys = whitespace.normalize(diff.oldLines());
    Lines newKeys = whitespace.normalize(diff.newLines());
    List<Edit> edits = diff.edits();
    List<Edit> sunk = new ArrayList<>(edits.size());
    for (int i = 0; i < edits.size(); i++) {
      Edit edit = edits.get(i);
      while (true) {
        int limit = i + 1 < edits.size() ? edits.get(i + 1).oldStart() : oldKeys.count();
        edit = edit.shifted(roomBelow(edit, oldKeys, newKeys, limit - edit.oldEnd()));
        if (edit.oldEnd() < limit || i + 1 == edits.size()) {
          break;
        }
        edit = edit.through(edits.get(++i));
      }
      sunk.add(edit);
    }
    return new Diff(diff.oldLines(), diff.newLines(), sunk);
  }

  private static int roomBelow(Edit edit, Lines oldKeys, Lines newKeys, int most) {
    if (edit.oldLength() > 0 && edit.newLength() > 0) {
      return 0;
    }
    int room = 0;
    while (room < most
        && oldKeys.sameLine(edit.oldStart() + room, newKeys, edit.newStart() + room)) {
      room++;
    }
    return room;
  }
}
