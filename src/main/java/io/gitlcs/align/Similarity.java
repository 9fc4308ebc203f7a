package io.gitlcs.align;

import java.util.Arrays;

/**
 * How alike two sequences are, from 0 to 1: twice the length of their longest common subsequence
 * over the sum of their lengths. It is symmetric, and 1 only for equal sequences. Unrelated lines
 * of text score up to about 0.45 by their bytes, since they share letters by chance.
 *
 * <p>The time is linear. For that, where both sequences have more than 1,024 elements between their
 * common start and common end, the likeness of that middle is estimated from the short runs of
 * elements that they share.
 */
public final class Similarity {
  private static final int EXACT_LENGTH = 1024;

  /** Twice the symbols of one word of the bit-parallel row, so that probes stay short. */
  private static final int SLOT_BITS = 7;

  private Similarity() {}

  /** The likeness of two half-open ranges of bytes. */
  public static double of(byte[] a, int aFrom, int aTo, byte[] b, int bFrom, int bTo) {
    int first = Arrays.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    if (first < 0) {
      return 1;
    }
    int n = aTo - aFrom - first;
    int m = bTo - bFrom - first;
    int ends = first;
    int aStart = aFrom + first;
    int bStart = bFrom + first;
    for (; n > 0 && m > 0 && a[aStart + n - 1] == b[bStart + m - 1]; n--, m--) {
      ends++;
    }
    double middle;
    if (Math.min(n, m) > EXACT_LENGTH) {
      middle = SharedRuns.estimate(i -> a[aStart + i], n, j -> b[bStart + j], m);
    } else {
      middle = n <= m ? common(a, aStart, n, b, bStart, m) : common(b, bStart, m, a, aStart, n);
    }
    return ratio(ends, middle, n, m);
  }

  /** The likeness of two sequences, such as the ids of words or lines. */
  public static double of(int[] a, int[] b) {
    return of(a, 0, a.length, b, 0, b.length);
  }

  /** The likeness of two half-open ranges of ints. */
  public static double of(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    int first = Arrays.mismatch(a, aFrom, aTo, b, bFrom, bTo);
    if (first < 0) {
      return 1;
    }
    int n = aTo - aFrom - first;
    int m = bTo - bFrom - first;
    int ends = first;
    int aStart = aFrom + first;
    int bStart = bFrom + first;
    for (; n > 0 && m > 0 && a[aStart + n - 1] == b[bStart + m - 1]; n--, m--) {
      ends++;
    }
    double middle;
    if (Math.min(n, m) > EXACT_LENGTH) {
      middle = SharedRuns.estimate(i -> a[aStart + i], n, j -> b[bStart + j], m);
    } else {
      middle = n <= m ? common(a, aStart, n, b, bStart, m) : common(b, bStart, m, a, aStart, n);
    }
    return ratio(ends, middle, n, m);
  }

  private static double ratio(int ends, double middle, int n, int m) {
    return 2 * (ends + middle) / (2.0 * ends + n + m);
  }

  /**
   * The LCS length, 64 elements of the shorter sequence at a time. A byte's matches are those of
   * its two halves, so the table has 32 entries to clear where one per byte would have 256.
   */
  private static int common(byte[] shorter, int from, int n, byte[] longer, int start, int m) {
    long[] halves = new long[32];
    byte[] carries = new byte[n > Long.SIZE ? m : 0];
    int length = 0;
    for (int base = 0; base < n; base += Long.SIZE) {
      Arrays.fill(halves, 0);
      for (int i = base, end = Math.min(n, base + Long.SIZE); i < end; i++) {
        int symbol = shorter[from + i];
        halves[symbol & 15] |= 1L << i;
        halves[16 + (symbol >> 4 & 15)] |= 1L << i;
      }
      long row = -1;
      for (int j = 0; j < m; j++) {
        int symbol = longer[start + j];
        row = advance(row, halves[symbol & 15] & halves[16 + (symbol >> 4 & 15)], carries, j);
      }
      length += Long.bitCount(~row);
    }
    return length;
  }

  private static int common(int[] shorter, int from, int n, int[] longer, int start, int m) {
    int slotBits = Math.min(SLOT_BITS, Integer.SIZE + 1 - Integer.numberOfLeadingZeros(n));
    long[] matches = new long[1 << slotBits];
    int[] symbols = new int[1 << slotBits];
    byte[] carries = new byte[n > Long.SIZE ? m : 0];
    int length = 0;
    for (int base = 0; base < n; base += Long.SIZE) {
      Arrays.fill(matches, 0);
      for (int i = base, end = Math.min(n, base + Long.SIZE); i < end; i++) {
        int slot = slot(shorter[from + i], symbols, matches, slotBits);
        symbols[slot] = shorter[from + i];
        matches[slot] |= 1L << i;
      }
      long row = -1;
      for (int j = 0; j < m; j++) {
        long match = matches[slot(longer[start + j], symbols, matches, slotBits)];
        row = advance(row, match, carries, j);
      }
      length += Long.bitCount(~row);
    }
    return length;
  }

  private static int slot(int symbol, int[] symbols, long[] matches, int slotBits) {
    int slot = (symbol * 0x9E3779B9) >>> -slotBits;
    while (matches[slot] != 0 && symbols[slot] != symbol) {
      slot = (slot + 1) & (symbols.length - 1);
    }
    return slot;
  }

  /** One step of Hyyrö's recurrence. A row of one word has no carries to pass on. */
  private static long advance(long row, long match, byte[] carries, int at) {
    long matched = row & match;
    long sum = row + matched;
    if (carries.length > 0) {
      sum += carries[at];
      carries[at] = (byte) ((matched | (row & ~sum)) >>> 63);
    }
    return sum | (row - matched);
  }
}
