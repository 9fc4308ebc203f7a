package io.gitlcs.merge.structure;

import io.gitlcs.merge.Walk;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Order;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Three versions of a list side by side: its anchors, and the gaps between them. */
final class Alignment {
  /**
   * The items between two anchors. An anchor is -1 or the size at an end of the list, and is absent
   * from the base if both sides added it.
   *
   * @param from the index of each version's first item in the gap
   */
  record Gap(Three left, Three from, Three to, Three right) {}

  final List<Gap> gaps = new ArrayList<>();
  private final List<Siblings> lists;
  private final List<Matching> matchings;
  private Three left = new Three(-1, -1, -1);
  private Three from = new Three(0, 0, 0);

  Alignment(List<Siblings> lists) {
    this.lists = lists;
    Siblings base = lists.get(Three.BASE);
    matchings =
        List.of(
            new Matching(base, lists.get(Three.OURS)), new Matching(base, lists.get(Three.THEIRS)));
    for (Walk.Step step : Walk.ofTouching(of(Three.OURS).edits(), of(Three.THEIRS).edits())) {
      while (from.base() < step.from()) {
        close(from, from);
      }
      Three to = new Three(step.to(), step.ours().newEnd(), step.theirs().newEnd());
      anchorTwins(to);
      close(to, to);
    }
    while (from.base() <= base.size()) {
      close(from, from);
    }
  }

  Matching of(int side) {
    return matchings.get(side - Three.OURS);
  }

  private void close(Three to, Three right) {
    gaps.add(new Gap(left, from, to, right));
    left = right;
    from = new Three(right.base() < 0 ? to.base() : to.base() + 1, to.ours() + 1, to.theirs() + 1);
  }

  /** Makes anchors of what both sides added to a step, where the base's items allow that. */
  private void anchorTwins(Three to) {
    Map<String, Integer> theirs = new HashMap<>();
    for (int j = to.theirs() - 1; j >= from.theirs(); j--) {
      theirs.put(twinName(Three.THEIRS, j), j);
    }
    theirs.remove("");
    for (int i = from.ours(); i < to.ours() && !theirs.isEmpty(); i++) {
      Integer j = theirs.get(twinName(Three.OURS, i));
      if (j == null || j < from.theirs()) {
        continue;
      }
      int low = Math.max(slotAfter(Three.OURS, i, from), slotAfter(Three.THEIRS, j, from));
      if (low <= Math.min(slotBefore(Three.OURS, i, to), slotBefore(Three.THEIRS, j, to))) {
        close(new Three(low, i, j), new Three(Three.ABSENT, i, j));
      }
    }
  }

  /** What a new item has in common with the same addition by the other side; else empty. */
  String twinName(int side, int index) {
    Label label = lists.get(side).label(index);
    if (of(side).origin(index) >= 0 || label.order() == Order.FIXED) {
      return "";
    }
    return label.key().isEmpty() ? "\n" + lists.get(side).content(index) : Matching.identity(label);
  }

  /** The first place among the base's items at which a side's item may stand. */
  int slotAfter(int side, int index, Three start) {
    for (int i = index - 1; i >= start.in(side); i--) {
      if (of(side).stays(of(side).origin(i))) {
        return of(side).origin(i) + 1;
      }
    }
    return start.base();
  }

  int slotBefore(int side, int index, Three end) {
    for (int i = index + 1; i < end.in(side); i++) {
      if (of(side).stays(of(side).origin(i))) {
        return of(side).origin(i);
      }
    }
    return end.base();
  }
}
