package io.gitlcs.lcs;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** Recovers a longest subsequence in linear space from an engine that computes only lengths. */
final class Halving {
  /** A way to compute the last row of the table. */
  interface Rows {
    /** The LCS length of a with each prefix of b, from the empty one on. */
    int[] lastRow(int[] a, int[] b);
  }

  private Halving() {}

  static void solve(Grid grid, Rows rows) {
    Deque<Box> pending = new ArrayDeque<>();
    pending.push(grid.whole());
    while (!pending.isEmpty()) {
      Box box = grid.trim(pending.pop());
      if (box.aLength() == 1) {
        keepFirstMatch(grid, box);
      } else if (!box.isEmpty()) {
        int middle = box.aFrom() + box.aLength() / 2;
        int cut = crossing(grid, box, middle, rows);
        pending.push(box.after(middle, cut));
        pending.push(box.before(middle, cut));
      }
    }
  }

  private static void keepFirstMatch(Grid grid, Box box) {
    for (int j = box.bFrom(); j < box.bTo(); j++) {
      if (grid.a[box.aFrom()] == grid.b[j]) {
        grid.keep(box.aFrom(), j);
        return;
      }
    }
  }

  private static int crossing(Grid grid, Box box, int middle, Rows rows) {
    int[] before =
        rows.lastRow(
            Arrays.copyOfRange(grid.a, box.aFrom(), middle),
            Arrays.copyOfRange(grid.b, box.bFrom(), box.bTo()));
    int[] after =
        rows.lastRow(reversed(grid.a, middle, box.aTo()), reversed(grid.b, box.bFrom(), box.bTo()));
    int last = box.bLength();
    int best = 0;
    for (int j = 1; j <= last; j++) {
      if (before[j] + after[last - j] > before[best] + after[last - best]) {
        best = j;
      }
    }
    return box.bFrom() + best;
  }

  private static int[] reversed(int[] sequence, int from, int to) {
    int[] result = new int[to - from];
    Arrays.setAll(result, i -> sequence[to - 1 - i]);
    return result;
  }
}
