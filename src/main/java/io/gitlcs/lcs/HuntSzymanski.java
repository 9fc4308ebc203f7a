package io.gitlcs.lcs;

import java.util.Arrays;

/**
 * Hunt and Szymanski's O((R + N) log N) method for R matching pairs. The fastest engine when most
 * symbols are rare, however far they have moved. With too many matches or links to keep, it hands
 * over to {@link Hirschberg}.
 */
final class HuntSzymanski {
  private static final int NONE = -1;

  /** A link is a position in a, a position in b, and the link before it. */
  private static final int LINK_SIZE = 3;

  /** So few matches are walked even where bit-parallel rows would be quicker. */
  private static final long FEW_MATCHES = 1 << 24;

  private HuntSzymanski() {}

  static void solve(Grid grid) {
    long tableSteps = (long) grid.a.length * grid.b.length / Long.SIZE;
    if (grid.matchCount() > Math.max(FEW_MATCHES, tableSteps) || !trySolve(grid)) {
      Hirschberg.solve(grid);
    }
  }

  /** The most links that are kept. A grid with no more matches than this never needs more. */
  static int maxLinks(Grid grid) {
    return (int) Math.min((1L << 22) + grid.a.length + grid.b.length, 1 << 28);
  }

  private static boolean trySolve(Grid grid) {
    int[] a = grid.a;
    int[] b = grid.b;
    Box box = grid.trim(grid.whole());
    int[] lastInB = new int[grid.alphabet];
    Arrays.fill(lastInB, NONE);
    int[] previousInB = new int[b.length];
    for (int j = box.bFrom(); j < box.bTo(); j++) {
      previousInB[j] = lastInB[b[j]];
      lastInB[b[j]] = j;
    }

    // thresholds[k] is the lowest position in b at which a common subsequence of k + 1 can end.
    int[] thresholds = new int[Math.min(a.length, b.length)];
    int[] chains = new int[thresholds.length];
    int length = 0;
    int maxSize = LINK_SIZE * maxLinks(grid);
    int[] links = new int[Math.min(LINK_SIZE * (a.length + 1), maxSize)];
    int size = 0;
    Budget interrupts = Budget.unlimited();
    for (int i = box.aFrom(); i < box.aTo(); i++) {
      int firstOfRow = size;
      int k = length;
      int steps = 1;
      for (int j = lastInB[a[i]]; j != NONE; j = previousInB[j], steps++) {
        if (k > 0 && thresholds[k - 1] >= j) {
          int found = Arrays.binarySearch(thresholds, 0, k, j);
          k = found < 0 ? -found - 1 : found;
        }
        if (k < length && thresholds[k] == j) {
          continue;
        }
        if (k == length || chains[k] < firstOfRow) {
          if (size == maxSize) {
            return false;
          }
          if (size == links.length) {
            links = Arrays.copyOf(links, Math.min(2 * size, maxSize));
          }
          chains[k] = size;
          size += LINK_SIZE;
          length = Math.max(length, k + 1);
        }
        thresholds[k] = j;
        links[chains[k]] = i;
        links[chains[k] + 1] = j;
        links[chains[k] + 2] = k == 0 ? NONE : chains[k - 1];
      }
      interrupts.spend(steps);
    }
    for (int link = length == 0 ? NONE : chains[length - 1]; link != NONE; link = links[link + 2]) {
      grid.keep(links[link], links[link + 1]);
    }
    return true;
  }
}
