package io.gitlcs.lcs;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The method of Four Russians, after Masek and Paterson: the table is cut into blocks of t by t,
 * and each is crossed by one look-up. A block is known by which of its cells match and by the steps
 * along its top and left, so one look-up table serves any alphabet. With t² growing as log n, that
 * is O(n² / log n) time over a fixed alphabet. {@link Halving} recovers the subsequence.
 */
final class FourRussians implements Halving.Rows {
  /** The look-up table for the next size would have 2^35 entries. */
  private static final int MAX_SIDE = 4;

  /** The cells that a grid must have for each entry of the look-up table. */
  private static final int CELLS_PER_ENTRY = 16;

  private static final int KNOWN = 1 << 15;

  private final Budget interrupts = Budget.unlimited();
  private final int side;

  /** From matches, top and left to bottom and right. Entries are worked out on first use. */
  private final char[] crossings;

  /** For each symbol, the rows of the current strip of blocks that hold it. */
  private final byte[] rowsOf;

  FourRussians(int alphabet, int side) {
    this.side = side;
    crossings = new char[entries(side)];
    rowsOf = new byte[alphabet + 1];
  }

  static void solve(Grid grid) {
    TableLimit.SWEPT.check("a four-russians comparison", grid);
    long cells = (long) grid.a.length * grid.b.length;
    int side = 2;
    while (side < MAX_SIDE && (long) CELLS_PER_ENTRY * entries(side + 1) <= cells) {
      side++;
    }
    Halving.solve(grid, new FourRussians(grid.alphabet, side));
  }

  private static int entries(int side) {
    return 1 << (side * side + 2 * side);
  }

  @Override
  public int[] lastRow(int[] a, int[] b) {
    int blocks = (b.length + side - 1) / side;
    int[] padded = Arrays.copyOf(b, blocks * side);
    Arrays.fill(padded, b.length, padded.length, rowsOf.length - 1);
    int[] firstAlike = firstAlike(padded);
    int[] distinct = IntStream.range(0, blocks).filter(at -> firstAlike[at] == at).toArray();
    int[] matches = new int[blocks];
    int[] tops = new int[blocks];
    int mask = (1 << side) - 1;
    for (int top = 0; top < a.length; top += side) {
      findMatches(a, top, padded, distinct, matches);
      for (int block = 0, left = 0; block < blocks; block++) {
        int key = matches[firstAlike[block]] | tops[block] << side | left;
        int crossing = crossings[key];
        if (crossing == 0) {
          crossing = cross(key);
          crossings[key] = (char) crossing;
        }
        tops[block] = crossing >> side & mask;
        left = crossing & mask;
      }
      interrupts.spend(blocks);
    }
    int[] row = new int[b.length + 1];
    for (int j = 0; j < b.length; j++) {
      row[j + 1] = row[j] + (tops[j / side] >> (j % side) & 1);
    }
    return row;
  }

  /** For each block of b, the first with the same symbols. A fixed alphabet has few of those. */
  private int[] firstAlike(int[] b) {
    int[] first = new int[b.length / side];
    Map<Long, Integer> seen = new HashMap<>();
    for (int offset = 0; offset < side; offset++) {
      seen.clear();
      for (int block = 0; block < first.length; block++) {
        long prefixAndSymbol = (long) first[block] * rowsOf.length + b[block * side + offset];
        Integer earlier = seen.putIfAbsent(prefixAndSymbol, block);
        first[block] = earlier == null ? block : earlier;
      }
    }
    return first;
  }

  /** Sets the matches part of the key, for the distinct blocks of one strip. */
  private void findMatches(int[] a, int top, int[] b, int[] distinct, int[] matches) {
    int bottom = Math.min(a.length, top + side);
    for (int i = top; i < bottom; i++) {
      rowsOf[a[i]] |= (byte) (1 << (i - top));
    }
    for (int block : distinct) {
      int cells = 0;
      for (int x = side - 1; x >= 0; x--) {
        cells = cells << side | rowsOf[b[block * side + x]];
      }
      matches[block] = cells << (2 * side);
    }
    for (int i = top; i < bottom; i++) {
      rowsOf[a[i]] = 0;
    }
  }

  /** Works a block out cell by cell, on the differences between neighbouring lengths. */
  private int cross(int key) {
    int edges = key & ((1 << (2 * side)) - 1);
    for (int x = 0; x < side; x++) {
      for (int y = 0; y < side; y++) {
        int above = edges >> (side + x) & 1;
        int left = edges >> y & 1;
        int gain = above | left | (key >> ((2 + x) * side + y) & 1);
        edges &= ~(1 << (side + x) | 1 << y);
        edges |= (gain - left) << (side + x) | (gain - above) << y;
      }
    }
    return KNOWN | edges;
  }
}
