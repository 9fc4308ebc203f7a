package io.gitlcs.lcs;

import java.util.Arrays;

/**
 * The LCS table, 64 cells a step, by the addition trick of Allison and Dix in Hyyrö's form.
 *
 * <p>The usual layout keeps a match mask as long as a for every symbol, which is quadratic when
 * most lines are distinct. This one takes a strip of a at a time and runs down b, so only the
 * strip's masks exist. The carries out of one strip are the carries into the next, and those out of
 * the last are the answer.
 */
final class BitRows {
  /** Four words hide the latency of each one's addition, and still fit in registers. */
  private static final int WORDS = 4;

  private static final int STRIP = WORDS * Long.SIZE;

  /** After a sweep, 1 for each element of b that lengthens the subsequence when it is taken in. */
  final byte[] gains;

  private final int[] a;
  private final int[] b;
  private final Budget interrupts = Budget.unlimited();

  /** Where each symbol's masks start; 0, whose masks are empty, for one not in the strip. */
  private final char[] slots;

  private final long[] masks = new long[(STRIP + 1) * WORDS];

  BitRows(Grid grid) {
    a = grid.a;
    b = grid.b;
    gains = new byte[b.length];
    slots = new char[grid.alphabet];
  }

  /** The steps that a sweep takes. */
  static long cost(Box box, Band band) {
    long rows = 0;
    for (int i = box.aFrom(); i < box.aTo(); i += STRIP) {
      int last = Math.min(i + STRIP, box.aTo()) - 1;
      rows += Math.max(0, Math.min(band.to(last), box.bTo()) - Math.max(band.from(i), box.bFrom()));
    }
    return rows * WORDS;
  }

  /**
   * Fills the box's range of {@link #gains}, from its start or from its end, and returns the length
   * of a common subsequence no shorter than any within the band.
   */
  int sweep(Box box, Band band, boolean forward) {
    Arrays.fill(gains, box.bFrom(), box.bTo(), (byte) 0);
    for (int done = 0; done < box.aLength(); done += STRIP) {
      int width = Math.min(STRIP, box.aLength() - done);
      int first = forward ? box.aFrom() + done : box.aTo() - done - width;
      int from = Math.max(band.from(first), box.bFrom());
      int to = Math.min(band.to(first + width - 1), box.bTo());
      if (from < to) {
        load(first, width, forward);
        runDown(forward ? from : to - 1, to - from, forward ? 1 : -1);
        unload(first, width);
        interrupts.spend((long) WORDS * (to - from));
      }
    }
    int length = 0;
    for (int j = box.bFrom(); j < box.bTo(); j++) {
      length += gains[j];
    }
    return length;
  }

  private void load(int first, int width, boolean forward) {
    int used = 0;
    for (int bit = 0; bit < width; bit++) {
      int symbol = a[forward ? first + bit : first + width - 1 - bit];
      if (slots[symbol] == 0) {
        used += WORDS;
        slots[symbol] = (char) used;
      }
      masks[slots[symbol] + bit / Long.SIZE] |= 1L << bit;
    }
  }

  private void unload(int first, int width) {
    for (int i = first; i < first + width; i++) {
      slots[a[i]] = 0;
    }
    Arrays.fill(masks, 0, (width + 1) * WORDS, 0);
  }

  /** A 0 bit in a word marks a column at which the row's LCS length steps up. */
  private void runDown(int firstRow, int rows, int step) {
    int[] b = this.b;
    char[] slots = this.slots;
    long[] masks = this.masks;
    byte[] gains = this.gains;
    long v0 = -1;
    long v1 = -1;
    long v2 = -1;
    long v3 = -1;
    for (int j = firstRow, end = firstRow + rows * step; j != end; j += step) {
      int slot = slots[b[j]];
      long matched = v0 & masks[slot];
      long sum = v0 + matched + gains[j];
      long carry = (matched | (v0 & ~sum)) >>> 63;
      v0 = sum | (v0 ^ matched);

      matched = v1 & masks[slot + 1];
      sum = v1 + matched + carry;
      carry = (matched | (v1 & ~sum)) >>> 63;
      v1 = sum | (v1 ^ matched);

      matched = v2 & masks[slot + 2];
      sum = v2 + matched + carry;
      carry = (matched | (v2 & ~sum)) >>> 63;
      v2 = sum | (v2 ^ matched);

      matched = v3 & masks[slot + 3];
      sum = v3 + matched + carry;
      gains[j] = (byte) ((matched | (v3 & ~sum)) >>> 63);
      v3 = sum | (v3 ^ matched);
    }
  }

  /** Solves a box no wider than one word, by keeping every row and walking back through them. */
  void solveNarrow(Grid grid, Box box) {
    load(box.aFrom(), box.aLength(), true);
    long[] rows = new long[box.bLength()];
    long row = -1;
    for (int y = 0; y < rows.length; y++) {
      long matched = row & masks[slots[b[box.bFrom() + y]]];
      row = (row + matched) | (row ^ matched);
      rows[y] = row;
    }
    unload(box.aFrom(), box.aLength());
    for (int x = box.aLength() - 1, y = rows.length - 1; x >= 0 && y >= 0; ) {
      if (a[box.aFrom() + x] == b[box.bFrom() + y]) {
        grid.keep(box.aFrom() + x--, box.bFrom() + y--);
      } else if ((rows[y] >>> x & 1) != 0) {
        x--;
      } else {
        y--;
      }
    }
  }
}
