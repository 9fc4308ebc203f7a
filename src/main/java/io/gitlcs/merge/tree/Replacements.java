package io.gitlcs.merge.tree;

import io.gitlcs.diff.Matching;
import io.gitlcs.diff.Member;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Kind;
import java.util.List;
import java.util.stream.Stream;

/** Finds what the two sides brought to one gap that cannot both stand, though the keys differ. */
final class Replacements {
  /** More additions than this are not compared with what was dropped. */
  private static final int MOST_COMPARED = 400;

  private Replacements() {}

  /** If they may not, and no merge of their text could be right either, the evidence says why. */
  static boolean mayStandTogether(
      ThreeWay<List<Placed>> arrivals, List<Member> dropped, Evidence evidence) {
    List<Placed> ours = own(arrivals, Side.OURS);
    List<Placed> theirs = own(arrivals, Side.THEIRS);
    for (Member old : dropped) {
      if (isReplaced(old, ours, theirs)) {
        if (!old.label().key().isEmpty()) {
          evidence.object(
              "the sides replaced or removed " + Act.nameOf(old) + " in different ways");
        }
        return false;
      }
    }
    return evidence.objection == null;
  }

  private static List<Placed> own(ThreeWay<List<Placed>> arrivals, Side side) {
    return arrivals.get(side).stream().filter(item -> item.index().get(side.other()) < 0).toList();
  }

  /** What both sides dropped may live on under a new key, where one of them wanted it gone. */
  private static boolean isReplaced(Member old, List<Placed> ours, List<Placed> theirs) {
    if (old.kind() == Kind.IMPORT || old.kind() == Kind.NAME) {
      return false;
    }
    Stream<Member> successors =
        Stream.concat(ours.stream(), theirs.stream())
            .filter(item -> item.is(old.kind()))
            .map(Placed::member);
    if (old.kind() == Kind.PACKAGE) {
      return successors.anyMatch(item -> item.name().equals(old.name()));
    }
    return Stream.of(ours, theirs)
            .allMatch(items -> items.stream().anyMatch(item -> item.is(old.kind())))
        || successors
            .limit(MOST_COMPARED)
            .anyMatch(item -> old.label().key().isEmpty() || old.likeness(item) >= Matching.ALIKE);
  }
}
