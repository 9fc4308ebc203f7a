package io.gitlcs.align;

import java.util.Arrays;

/** The two edit distances that count a swap of neighbours as one edit. */
final class Damerau {
  private static final int UNREACHABLE = Integer.MAX_VALUE / 2;

  private Damerau() {}

  /**
   * Lowrance and Wagner's distance, in Zhao and Sahni's linear space. A swap with edits in between
   * on both sides is never better than substitutions, which leaves two kinds to remember: one
   * adjacent in a, and one adjacent in b.
   */
  static int unrestricted(Numbered pair) {
    int[] a = pair.a();
    int[] b = pair.b();
    Work.checkCells("the Damerau distance", a.length, b.length, Work.MAX_CELLS);
    int[] twoAbove = new int[b.length + 1];
    int[] above = new int[b.length + 1];
    int[] row = new int[b.length + 1];
    Arrays.setAll(above, j -> j);
    // What it costs to start a swap at the last match in each column, less that match's row.
    int[] swapInColumn = new int[b.length + 1];
    Arrays.fill(swapInColumn, UNREACHABLE);
    for (int i = 1; i <= a.length; i++) {
      Work.checkInterrupt();
      int swapInRow = UNREACHABLE;
      row[0] = i;
      for (int j = 1; j <= b.length; j++) {
        if (a[i - 1] == b[j - 1]) {
          row[j] = above[j - 1];
          swapInColumn[j] = j > 1 ? above[j - 2] - i : UNREACHABLE;
          swapInRow = twoAbove[j - 1] - j;
          continue;
        }
        int best = 1 + Math.min(above[j - 1], above[j]);
        if (j > 1 && a[i - 1] == b[j - 2]) {
          best = Math.min(best, swapInColumn[j] + i);
        }
        if (i > 1 && a[i - 2] == b[j - 1]) {
          best = Math.min(best, swapInRow + j);
        }
        row[j] = Math.min(best, row[j - 1] + 1);
      }
      int[] spare = twoAbove;
      twoAbove = above;
      above = row;
      row = spare;
    }
    return above[b.length];
  }

  /** Hyyrö's extension of the recurrence in {@link Levenshtein}: O(nm / 64) steps. */
  static int restricted(Numbered pair) {
    int[] a = pair.a();
    int[] b = pair.b();
    Work.checkCells("the restricted Damerau distance", a.length, b.length, Work.MAX_BIT_CELLS);
    long[] masks = new long[pair.symbols().length];
    // What a strip hands to the next in each column: a rise, a fall, and half a swap.
    byte[] carries = new byte[b.length];
    Arrays.fill(carries, (byte) 1);
    int distance = b.length;
    for (int row = 0; row < a.length; row += Long.SIZE) {
      Work.checkInterrupt();
      int height = Math.min(Long.SIZE, a.length - row);
      for (int bit = 0; bit < height; bit++) {
        masks[a[row + bit]] |= 1L << bit;
      }
      distance += advance(b, masks, carries, -1L >>> -height);
      for (int bit = 0; bit < height; bit++) {
        masks[a[row + bit]] = 0;
      }
    }
    return distance;
  }

  private static int advance(int[] b, long[] masks, byte[] carries, long used) {
    long rises = -1;
    long falls = 0;
    long level = 0;
    long lastMatches = 0;
    for (int j = 0; j < b.length; j++) {
      long matches = masks[b[j]];
      long fallIn = carries[j] >> 1 & 1;
      long halfSwaps = matches & ~level;
      long swaps = (halfSwaps << 1 | carries[j] >> 2) & lastMatches;
      long seeds = matches | fallIn;
      level = (((seeds & rises) + rises) ^ rises) | seeds | falls | swaps;
      long risesAcross = falls | ~(level | rises);
      long fallsAcross = rises & level;
      long carry = risesAcross >>> 63 | fallsAcross >>> 63 << 1 | halfSwaps >>> 63 << 2;
      risesAcross = risesAcross << 1 | (carries[j] & 1);
      rises = fallsAcross << 1 | fallIn | ~(level | risesAcross);
      falls = risesAcross & level;
      carries[j] = (byte) carry;
      lastMatches = matches;
    }
    return Long.bitCount(rises & used) - Long.bitCount(falls & used);
  }
}
