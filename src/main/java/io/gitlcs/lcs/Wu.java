package io.gitlcs.lcs;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The O(NP) search of Wu, Manber, Myers and Miller, where N is the longer length and P is what the
 * shorter sequence loses. It shines when one sequence is nearly a subsequence of the other.
 *
 * <p>To stay in linear space, each path remembers only where it crossed the middle of the longer
 * sequence. The two parts then share P and have half the N, so the time stays O(NP).
 */
final class Wu {
  private static final int GAVE_UP = -1;

  private Budget budget;

  /** For each diagonal, how much of the longer sequence its furthest path has consumed. */
  private final int[] furthest;

  /** How much of the shorter sequence that path had consumed at the middle of the longer. */
  private final int[] crossing;

  private Wu(Grid grid, Budget budget) {
    this.budget = budget;
    furthest = new int[grid.a.length + grid.b.length + 3];
    crossing = new int[furthest.length];
  }

  static void solve(Grid grid) {
    solveWithin(grid, Budget.unlimited());
  }

  /**
   * Solves the grid if the first split fits the budget; the rest then costs about as much again.
   * Otherwise it returns false, having kept nothing but the common ends.
   */
  static boolean solveWithin(Grid grid, Budget budget) {
    Wu search = new Wu(grid, budget);
    Budget rest = Budget.unlimited();
    Deque<Box> pending = new ArrayDeque<>();
    pending.push(grid.whole());
    while (!pending.isEmpty()) {
      Box box = grid.trim(pending.pop());
      int n = box.aLength();
      int m = box.bLength();
      if (box.isEmpty() || n + m == 2) {
        continue;
      }
      int i = box.aFrom();
      int j = box.bFrom();
      int cut =
          n > m
              ? search.cross(grid.b, j, m, grid.a, i, n)
              : search.cross(grid.a, i, n, grid.b, j, m);
      if (cut == GAVE_UP) {
        return false;
      }
      search.budget = rest;
      int splitA = i + (n > m ? n / 2 : cut);
      int splitB = j + (n > m ? cut : m / 2);
      pending.push(box.after(splitA, splitB));
      pending.push(box.before(splitA, splitB));
    }
    return true;
  }

  /** Diagonal k holds the points that have consumed k more of the longer than of the shorter. */
  private int cross(int[] shorter, int shortFrom, int m, int[] longer, int longFrom, int n) {
    int zero = m + 1;
    int delta = n - m;
    int middle = n / 2;
    for (int k = 0; k <= delta; k++) {
      furthest[zero + k] = -1;
    }
    for (int p = 0; furthest[zero + delta] < n; p++) {
      furthest[zero - p - 1] = -1;
      furthest[zero + delta + p + 1] = -1;
      long steps = delta + 2L * p + 1;
      // Both sides close in on the last diagonal, as a step towards it costs no deletion.
      for (int turn = 0; turn <= delta + 2 * p; turn++) {
        int k = turn < delta + p ? turn - p : 2 * (delta + p) - turn;
        int at = zero + k;
        int source = furthest[at - 1] >= furthest[at + 1] ? at - 1 : at + 1;
        int y = Math.max(furthest[at - 1] + 1, furthest[at + 1]);
        int end = Math.min(n, m + k);
        while (y < end && longer[longFrom + y] == shorter[shortFrom + y - k]) {
          y++;
          steps++;
        }
        crossing[at] = furthest[source] < middle ? middle - k : crossing[source];
        furthest[at] = y;
      }
      if (!budget.spend(steps)) {
        return GAVE_UP;
      }
    }
    return crossing[zero + delta];
  }
}
