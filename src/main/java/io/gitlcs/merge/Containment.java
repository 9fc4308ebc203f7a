package io.gitlcs.merge;

import io.gitlcs.diff.Edit;
import io.gitlcs.lcs.Algorithm;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One side lies on a shortest way from the base to the other. Unlike a comparison of the two lists
 * of edits, this does not depend on where a diff puts each edit.
 *
 * @param further the edits from the smaller change to the larger
 */
record Containment(boolean oursIsLarger, List<Edit> further) {
  static @Nullable Containment of(int[] base, int[] ours, int[] theirs) {
    int toOurs = distance(edits(base, ours));
    int toTheirs = distance(edits(base, theirs));
    if (toOurs == toTheirs || toOurs == 0 || toTheirs == 0) {
      return null;
    }
    List<Edit> further = toOurs > toTheirs ? edits(theirs, ours) : edits(ours, theirs);
    return distance(further) == Math.abs(toOurs - toTheirs)
        ? new Containment(toOurs > toTheirs, further)
        : null;
  }

  static List<Edit> edits(int[] from, int[] to) {
    return new Edit(0, from.length, 0, to.length).split(Algorithm.AUTO.compare(from, to));
  }

  private static int distance(List<Edit> edits) {
    int distance = 0;
    for (Edit edit : edits) {
      distance += edit.oldLength() + edit.newLength();
    }
    return distance;
  }
}
