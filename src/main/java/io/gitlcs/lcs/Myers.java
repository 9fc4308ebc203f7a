package io.gitlcs.lcs;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Myers's O(ND) search in linear space: it meets in the middle of a shortest edit path and splits
 * there. The fastest engine when the sequences are alike, and quadratic when they are not.
 */
final class Myers {
  /** Enough for a distance of some 20,000. Past it, bit-parallel rows are far quicker. */
  private static final long MAX_STEPS = 1L << 27;

  private static final int FIRST_REACH = 32;

  private final Grid grid;
  private final Budget budget;

  /** The furthest point of each diagonal, as elements of a consumed from that search's corner. */
  private int[] forward = new int[2 * FIRST_REACH + 1];

  private int[] backward = new int[2 * FIRST_REACH + 1];
  private int reach = FIRST_REACH;
  private int splitA;
  private int splitB;

  private Myers(Grid grid, Budget budget) {
    this.grid = grid;
    this.budget = budget;
  }

  static void solve(Grid grid) {
    if (!solveWithin(grid, new Budget(MAX_STEPS))) {
      Hirschberg.solve(grid);
    }
  }

  /**
   * Solves the grid if the first split fits the budget; the rest then costs about as much again.
   * Otherwise it returns false, having kept nothing but the common ends.
   */
  static boolean solveWithin(Grid grid, Budget budget) {
    return new Myers(grid, budget).run();
  }

  private boolean run() {
    Deque<Box> pending = new ArrayDeque<>();
    pending.push(grid.whole());
    for (boolean mayGiveUp = true; !pending.isEmpty(); mayGiveUp = false) {
      Box box = grid.trim(pending.pop());
      if (box.isEmpty()) {
        continue;
      }
      if (!findSplit(box, mayGiveUp)) {
        return false;
      }
      pending.push(box.after(splitA, splitB));
      pending.push(box.before(splitA, splitB));
    }
    return true;
  }

  /** Diagonal k holds the points that have consumed k more of a than of b. */
  private boolean findSplit(Box box, boolean mayGiveUp) {
    int[] a = grid.a;
    int[] b = grid.b;
    int n = box.aLength();
    int m = box.bLength();
    int aFirst = box.aFrom();
    int bFirst = box.bFrom();
    int aLast = box.aTo() - 1;
    int bLast = box.bTo() - 1;
    int delta = n - m;
    boolean odd = (delta & 1) != 0;
    forward[reach] = 0;
    backward[reach] = 0;
    int low = 0;
    int high = 0;
    while (true) {
      if (high + 2 > reach || low - 2 < -reach) {
        widen();
      }
      int[] ahead = forward;
      int[] behind = backward;
      int zero = reach;
      int lastLow = low;
      int lastHigh = high;
      low += low > -m ? -1 : 1;
      high += high < n ? 1 : -1;
      if (low < lastLow) {
        ahead[zero + low - 1] = behind[zero + low - 1] = -1;
      }
      if (high > lastHigh) {
        ahead[zero + high + 1] = behind[zero + high + 1] = -1;
      }
      long steps = high - low + 2L;
      for (int k = high; k >= low; k -= 2) {
        int end = Math.min(n, m + k);
        int x = Math.min(Math.max(ahead[zero + k - 1] + 1, ahead[zero + k + 1]), end);
        while (x < end && a[aFirst + x] == b[bFirst + x - k]) {
          x++;
          steps++;
        }
        ahead[zero + k] = x;
        int facing = delta - k;
        if (odd && facing >= lastLow && facing <= lastHigh && x + behind[zero + facing] >= n) {
          return splitAt(aFirst + x, bFirst + x - k);
        }
      }
      for (int k = low; k <= high; k += 2) {
        int end = Math.min(n, m + k);
        int x = Math.min(Math.max(behind[zero + k - 1] + 1, behind[zero + k + 1]), end);
        while (x < end && a[aLast - x] == b[bLast - x + k]) {
          x++;
          steps++;
        }
        behind[zero + k] = x;
        int facing = delta - k;
        if (!odd && facing >= low && facing <= high && x + ahead[zero + facing] >= n) {
          return splitAt(aLast + 1 - x, bLast + 1 - x + k);
        }
      }
      if (!budget.spend(steps) && mayGiveUp) {
        return false;
      }
    }
  }

  private boolean splitAt(int i, int j) {
    splitA = i;
    splitB = j;
    return true;
  }

  private void widen() {
    forward = recentred(forward);
    backward = recentred(backward);
    reach *= 2;
  }

  private int[] recentred(int[] diagonals) {
    int[] wider = new int[4 * reach + 1];
    System.arraycopy(diagonals, 0, wider, reach, diagonals.length);
    return wider;
  }
}
