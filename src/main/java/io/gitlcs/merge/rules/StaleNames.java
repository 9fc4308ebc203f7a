package io.gitlcs.merge.rules;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.NameIds;
import io.gitlcs.merge.Span;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds a name that one side took away while the other side started to use it. */
final class StaleNames {
  /** A name that the side still has this near is taken for a keyword, or one that lives on. */
  private static final int NEARBY_LINES = 10;

  private final Clash clash;
  private final List<Piece> pieces;
  private final NameIds names;
  private final BitSet inBase;

  private StaleNames(Clash clash, List<Piece> pieces) {
    this.clash = clash;
    this.pieces = pieces;
    names = NameIds.ofNames(clash);
    inBase = names.set(clash.base());
  }

  static boolean within(Clash clash, List<Piece> pieces) {
    StaleNames search = new StaleNames(clash, pieces);
    return search.isUsedBy(true) || search.isUsedBy(false);
  }

  private boolean isUsedBy(boolean us) {
    BitSet stale = newlyUsed(us);
    stale.and(inBase);
    Span other = us ? clash.theirs() : clash.ours();
    if (!stale.isEmpty()) {
      stale.andNot(names.set(other));
    }
    if (stale.isEmpty()) {
      return false;
    }
    int from = Math.max(0, other.from() - NEARBY_LINES);
    int to = Math.min(other.lines().count(), other.to() + NEARBY_LINES);
    return !NameIds.containsAll(names.set(other.at(from, to)), stale)
        || wasAssigned(stale)
        || wasDeclared(stale);
  }

  private BitSet newlyUsed(boolean us) {
    BitSet used = new BitSet();
    for (Piece piece : pieces) {
      if (us ? piece.byUs() : piece.byThem()) {
        int[] before = names.list(piece.texts().base());
        Arrays.sort(before);
        for (int name : names.list(us ? piece.texts().ours() : piece.texts().theirs())) {
          if (Arrays.binarySearch(before, name) < 0) {
            used.set(name);
          }
        }
      }
    }
    return used;
  }

  private boolean wasDeclared(BitSet stale) {
    Span base = clash.base();
    return clash.readings().of(base).nodesIn(base.start(), base.end()).stream()
        .filter(node -> node.body() >= base.start())
        .flatMap(node -> node.label().binds().stream())
        .anyMatch(name -> names.set(Span.of(name)).intersects(stale));
  }

  private boolean wasAssigned(BitSet stale) {
    for (String line : clash.base().lineList()) {
      String left = line.substring(0, Math.max(0, line.indexOf('='))).replace(':', ' ').trim();
      String target = left.substring(left.lastIndexOf(' ') + 1);
      if (LineText.names(target).contains(target) && stale.get(names.list(Span.of(target))[0])) {
        return true;
      }
    }
    return false;
  }
}
