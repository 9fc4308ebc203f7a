package io.gitlcs.align;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Estimates how much two long sequences have in common from the short runs of elements that both
 * hold. It counts a sample of the runs, chosen by their hashes so that both sides choose alike.
 */
final class SharedRuns {
  private static final int SLOT_BITS = 12;
  private static final int MAX_DISTINCT_RUNS = 1 << (SLOT_BITS - 1);
  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private final long[] hashes = new long[1 << SLOT_BITS];
  private final int[] inA = new int[1 << SLOT_BITS];
  private final int[] inB = new int[1 << SLOT_BITS];
  private final int runLength;
  private int distinct;

  private SharedRuns(int runLength) {
    this.runLength = runLength;
  }

  /** The number of shared elements, which is less than either length. */
  static double estimate(IntUnaryOperator a, int n, IntUnaryOperator b, int m) {
    // Longer sequences share longer runs by chance: 5 elements at a thousand, 12 at ten million.
    SharedRuns runs =
        new SharedRuns((Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(n, m))) / 2);
    long skipped = 0;
    while (!runs.count(a, n, runs.inA, skipped) || !runs.count(b, m, runs.inB, skipped)) {
      skipped = skipped << 2 | 3;
      Arrays.fill(runs.inA, 0);
      Arrays.fill(runs.inB, 0);
      runs.distinct = 0;
    }
    long shared = 0;
    long total = 0;
    for (int slot = 0; slot < runs.hashes.length; slot++) {
      shared += Math.min(runs.inA[slot], runs.inB[slot]);
      total += (long) runs.inA[slot] + runs.inB[slot];
    }
    return Math.min(Math.min(n, m) - 1, ((double) n + m) * shared / Math.max(1, total));
  }

  /** Counts the runs whose hash has none of the skipped bits, or says that they are too many. */
  private boolean count(IntUnaryOperator sequence, int length, int[] counts, long skipped) {
    Work.checkInterrupt();
    long leavingWeight = 1;
    long rolling = 0;
    for (int i = 0; i < runLength; i++) {
      leavingWeight *= MULTIPLIER;
      rolling = rolling * MULTIPLIER + sequence.applyAsInt(i);
    }
    for (int i = runLength; i < length; i++) {
      rolling = rolling * MULTIPLIER + sequence.applyAsInt(i);
      rolling -= leavingWeight * sequence.applyAsInt(i - runLength);
      long hash = (rolling ^ rolling >>> 32) * MULTIPLIER;
      if ((hash >>> 20 & skipped) == 0) {
        int slot = (int) (hash >>> -SLOT_BITS);
        while ((inA[slot] | inB[slot]) != 0 && hashes[slot] != hash) {
          slot = (slot + 1) & (hashes.length - 1);
        }
        if ((inA[slot] | inB[slot]) == 0 && ++distinct > MAX_DISTINCT_RUNS) {
          return false;
        }
        hashes[slot] = hash;
        counts[slot]++;
      }
    }
    return true;
  }
}
