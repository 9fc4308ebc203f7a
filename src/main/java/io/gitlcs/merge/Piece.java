package io.gitlcs.merge;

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
    List<Piece> pieces = new ArrayList<>();
    int i = 0;
    int j = 0;
    int at = clash.base().from();
    int ourAt = clash.ours().from();
    int theirAt = clash.theirs().from();
    while (i < a.size() || j < b.size() || at < clash.base().to()) {
      int firstOurs = i;
      int firstTheirs = j;
      int to = Math.min(clash.base().to(), Math.min(startOf(a, i), startOf(b, j)));
      if (to == at && (insertsAt(a, i, at) || insertsAt(b, j, at))) {
        i += insertsAt(a, i, at) ? 1 : 0;
        j += insertsAt(b, j, at) ? 1 : 0;
      } else if (to == at) {
        to++;
        while (Math.min(startOf(a, i), startOf(b, j)) < to) {
          to = Math.max(to, (startOf(a, i) < to ? a.get(i++) : b.get(j++)).before().to());
        }
      }
      Span base = clash.base().at(at, to);
      Span ours = clash.ours().at(ourAt, ourAt + base.count() + growth(a, firstOurs, i));
      Span theirs = clash.theirs().at(theirAt, theirAt + base.count() + growth(b, firstTheirs, j));
      int count = i - firstOurs + j - firstTheirs;
      boolean alike =
          i - firstOurs == 1
              && j - firstTheirs == 1
              && ours.sameBytes(theirs)
              && a.get(firstOurs).type() == b.get(firstTheirs).type();
      Change change =
          count == 1 || alike ? i > firstOurs ? a.get(firstOurs) : b.get(firstTheirs) : null;
      Clash texts = new Clash(base, ours, theirs, clash.file());
      pieces.add(new Piece(texts, change, i > firstOurs, j > firstTheirs));
      at = to;
      ourAt = ours.to();
      theirAt = theirs.to();
    }
    return pieces;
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
    return !isInsertion() && (us ? texts.ours() : texts.theirs()).isEmpty();
  }

  boolean isBlank() {
    return texts.base().text().isBlank()
        && texts.ours().text().isBlank()
        && texts.theirs().text().isBlank();
  }

  boolean isOneLineEverywhere() {
    return texts.isOneLineEverywhere();
  }

  private static int startOf(List<Change> changes, int index) {
    return index < changes.size() ? changes.get(index).before().from() : Integer.MAX_VALUE;
  }

  private static boolean insertsAt(List<Change> changes, int index, int line) {
    return startOf(changes, index) == line && changes.get(index).before().isEmpty();
  }

  private static int growth(List<Change> changes, int from, int to) {
    int lines = 0;
    for (Change change : changes.subList(from, to)) {
      lines += change.after().count() - change.before().count();
    }
    return lines;
  }
}
