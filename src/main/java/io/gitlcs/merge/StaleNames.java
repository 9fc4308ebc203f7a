package io.gitlcs.merge;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Finds a name that one side took away while the other side started to use it. */
final class StaleNames {
  /** A name that the side still has this near is taken for a keyword, or one that lives on. */
  private static final int NEARBY_LINES = 10;

  private StaleNames() {}

  static boolean within(Clash clash, List<Piece> pieces) {
    Set<String> usedByUs = new HashSet<>();
    Set<String> usedByThem = new HashSet<>();
    for (Piece piece : pieces) {
      Clash texts = piece.texts();
      if (piece.byUs()) {
        usedByUs.addAll(added(texts.base(), texts.ours()));
      }
      if (piece.byThem()) {
        usedByThem.addAll(added(texts.base(), texts.theirs()));
      }
    }
    return isTakenAway(usedByUs, clash.base(), clash.theirs())
        || isTakenAway(usedByThem, clash.base(), clash.ours());
  }

  private static Set<String> added(Span before, Span after) {
    Set<String> names = LineText.names(after.text());
    names.removeAll(LineText.names(before.text()));
    return names;
  }

  private static boolean isTakenAway(Set<String> used, Span base, Span side) {
    used.retainAll(added(side, base));
    if (used.isEmpty()) {
      return false;
    }
    int from = Math.max(0, side.from() - NEARBY_LINES);
    int to = Math.min(side.lines().count(), side.to() + NEARBY_LINES);
    if (!LineText.names(side.at(from, to).text()).containsAll(used)) {
      return true;
    }
    for (String line : base.lineList()) {
      int equals = line.indexOf('=');
      String target = equals < 0 ? "" : line.substring(0, equals).replace(':', ' ').trim();
      if (used.contains(target.substring(target.lastIndexOf(' ') + 1))) {
        return true;
      }
    }
    return false;
  }
}
