package io.gitlcs.merge.structure;

import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A number in each of the three versions: an offset, or an index among siblings. */
record Three(int base, int ours, int theirs) {
  static final int BASE = 0;
  static final int OURS = 1;
  static final int THEIRS = 2;

  /** The index of an item in a version that lacks it. */
  static final int ABSENT = -2;

  static Three of(IntUnaryOperator byVersion) {
    return new Three(
        byVersion.applyAsInt(BASE), byVersion.applyAsInt(OURS), byVersion.applyAsInt(THEIRS));
  }

  int in(int version) {
    return version == BASE ? base : version == OURS ? ours : theirs;
  }

  static int other(int side) {
    return OURS + THEIRS - side;
  }

  /** The side that changed, or null if they changed in different ways. */
  static <T> @Nullable T pick(@Nullable T base, T ours, T theirs) {
    return ours.equals(base) ? theirs : theirs.equals(base) || theirs.equals(ours) ? ours : null;
  }
}
