package io.gitlcs.merge.rules;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Walk;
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
    if (eachAddedItsOwn(base, ours, theirs)) {
      return null;
    }
    int toOurs = distance(Walk.edits(base, ours));
    int toTheirs = distance(Walk.edits(base, theirs));
    if (toOurs == toTheirs || toOurs == 0 || toTheirs == 0) {
      return null;
    }
    List<Edit> further = toOurs > toTheirs ? Walk.edits(theirs, ours) : Walk.edits(ours, theirs);
    return distance(further) == Math.abs(toOurs - toTheirs)
        ? new Containment(toOurs > toTheirs, further)
        : null;
  }

  /**
   * A quick way to rule most clashes out. Ids are dense, so none is past the sum of the lengths.
   */
  private static boolean eachAddedItsOwn(int[] base, int[] ours, int[] theirs) {
    byte[] seenIn = new byte[base.length + ours.length + theirs.length];
    int[][] versions = {base, ours, theirs};
    for (int version = 0; version < versions.length; version++) {
      for (int id : versions[version]) {
        seenIn[id] |= (byte) (1 << version);
      }
    }
    boolean onlyOurs = false;
    boolean onlyTheirs = false;
    for (byte seen : seenIn) {
      onlyOurs |= seen == 0b010;
      onlyTheirs |= seen == 0b100;
    }
    return onlyOurs && onlyTheirs;
  }

  private static int distance(List<Edit> edits) {
    int distance = 0;
    for (Edit edit : edits) {
      distance += edit.oldLength() + edit.newLength();
    }
    return distance;
  }
}
