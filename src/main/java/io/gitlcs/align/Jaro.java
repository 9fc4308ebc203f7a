package io.gitlcs.align;

import java.util.Arrays;

/** Jaro's similarity and Winkler's bonus for a common start, in one pass over each sequence. */
final class Jaro {
  private static final double BONUS_THRESHOLD = 0.7;
  private static final double BONUS_PER_SYMBOL = 0.1;
  private static final int BONUS_SYMBOLS = 4;

  private Jaro() {}

  static double similarity(int[] first, int[] second) {
    if (Arrays.equals(first, second)) {
      return 1;
    }
    Numbered pair = Numbered.of(first, second);
    int[] a = pair.a();
    int[] b = pair.b();
    // The window only moves on, so each symbol's free places in b form a queue.
    int[] firstFree = new int[pair.symbols().length];
    int[] next = new int[b.length];
    Arrays.fill(firstFree, b.length);
    for (int j = b.length - 1; j >= 0; j--) {
      next[j] = firstFree[b[j]];
      firstFree[b[j]] = j;
    }
    int window = Math.max(0, Math.max(a.length, b.length) / 2 - 1);
    int[] matchedInA = new int[Math.min(a.length, b.length)];
    boolean[] taken = new boolean[b.length];
    int matches = 0;
    for (int i = 0; i < a.length; i++) {
      int j = firstFree[a[i]];
      while (j < b.length && i - j > window) {
        j = next[j];
      }
      if (j < b.length && j - i <= window) {
        taken[j] = true;
        matchedInA[matches++] = a[i];
        j = next[j];
      }
      firstFree[a[i]] = j;
    }
    int outOfOrder = 0;
    for (int j = 0, k = 0; j < b.length; j++) {
      if (taken[j] && b[j] != matchedInA[k++]) {
        outOfOrder++;
      }
    }
    double m = matches;
    return m == 0 ? 0 : (m / a.length + m / b.length + (m - outOfOrder / 2.0) / m) / 3;
  }

  static double withPrefixBonus(int[] a, int[] b) {
    double jaro = similarity(a, b);
    if (jaro < BONUS_THRESHOLD || jaro == 1) {
      return jaro;
    }
    return jaro + BONUS_PER_SYMBOL * Math.min(BONUS_SYMBOLS, Arrays.mismatch(a, b)) * (1 - jaro);
  }
}
