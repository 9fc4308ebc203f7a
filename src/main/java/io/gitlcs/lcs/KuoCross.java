package io.gitlcs.lcs;

import java.util.Arrays;

/**
 * Kuo and Cross's form of the threshold method. It takes each row's matches from left to right and
 * merges them into the thresholds, so that none is written twice in a row and none is searched for:
 * O(R + nL) time for R matching pairs and an LCS of length L. {@link Halving} stands in for the
 * links, of which there may be R.
 */
final class KuoCross implements Halving.Rows {
  private static final int NONE = Integer.MAX_VALUE;

  private final Budget interrupts = Budget.unlimited();

  /** Where each symbol first occurs in the b of the current call. */
  private final int[] firstMatch;

  private KuoCross(int alphabet) {
    firstMatch = new int[alphabet];
    Arrays.fill(firstMatch, NONE);
  }

  static void solve(Grid grid) {
    TableLimit.SWEPT.check("a kuo-cross comparison", grid);
    Halving.solve(grid, new KuoCross(grid.alphabet));
  }

  @Override
  public int[] lastRow(int[] a, int[] b) {
    int[] nextMatch = new int[b.length];
    for (int j = b.length - 1; j >= 0; j--) {
      nextMatch[j] = firstMatch[b[j]];
      firstMatch[b[j]] = j;
    }
    // Entry k is the earliest place in b at which a common subsequence of k + 1 symbols ends.
    int[] thresholds = new int[Math.min(a.length, b.length) + 1];
    Arrays.fill(thresholds, NONE);
    for (int symbol : a) {
      int k = 0;
      int replaced = -1;
      int matches = 0;
      for (int j = firstMatch[symbol]; j != NONE && replaced != NONE; j = nextMatch[j]) {
        if (j > replaced) {
          while (thresholds[k] < j) {
            k++;
          }
          replaced = thresholds[k];
          thresholds[k] = j;
        }
        matches++;
      }
      interrupts.spend(1L + k + matches);
    }
    int[] row = new int[b.length + 1];
    for (int j = 0; j < b.length; j++) {
      row[j + 1] = row[j] + (thresholds[row[j]] == j ? 1 : 0);
      firstMatch[b[j]] = NONE;
    }
    return row;
  }
}
