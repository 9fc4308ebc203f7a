package io.gitlcs.align;

import java.util.Arrays;

/**
 * Myers's bit-vector edit distance, 64 rows at a time, within Ukkonen's band: O(nd / 64) steps for
 * a distance of d. Only one strip of rows has match masks at any time, so the space is linear
 * whatever the alphabet.
 */
final class Levenshtein {
  static final int TOO_FAR = -1;

  private static final int FIRST_SLACK = 64;
  private static final int GROWTH = 4;

  /** How much of the limit on cells a job may use up before it is refused. */
  private static final int TRIAL_SHARE = 100;

  private static final byte RISES = 1;

  private final int[] a;
  private final int[] b;
  private final long[] masks;

  /** From each column to the next on the last row done: bit 0 for a rise, bit 1 for a fall. */
  private final byte[] steps;

  private Levenshtein(Numbered pair) {
    boolean inOrder = pair.a().length <= pair.b().length;
    a = inOrder ? pair.a() : pair.b();
    b = inOrder ? pair.b() : pair.a();
    masks = new long[pair.symbols().length];
    steps = new byte[b.length];
  }

  /** The distance, or {@link #TOO_FAR} if it is over the cut-off. */
  static int distance(int[] a, int[] b, int cutOff) {
    if (Math.abs(a.length - b.length) > cutOff) {
      return TOO_FAR;
    }
    return new Levenshtein(Numbered.withoutCommonEnds(a, b)).widenUpTo(cutOff);
  }

  private int widenUpTo(int cutOff) {
    int widest = Math.min(cutOff, b.length);
    boolean mayExplode = (long) widest * a.length > Work.MAX_BIT_CELLS;
    for (long band = (long) b.length - a.length + FIRST_SLACK; ; band *= GROWTH) {
      // A band over a quarter of the table saves too little to be worth a failed try.
      int allowed = band > b.length / GROWTH ? widest : (int) Math.min(band, widest);
      if (mayExplode && (long) allowed * a.length > Work.MAX_BIT_CELLS / TRIAL_SHARE) {
        throw Work.refusal("the edit distance", a.length, b.length, Work.MAX_BIT_CELLS);
      }
      int distance = within(allowed);
      if (distance != TOO_FAR || allowed == widest) {
        return distance;
      }
    }
  }

  /**
   * A cell is live if its value and its distance from the last diagonal add up to no more than is
   * allowed. Only live cells lead to live cells, so each strip runs between the outermost ones.
   */
  private int within(int allowed) {
    int lengthGap = b.length - a.length;
    Arrays.fill(steps, RISES);
    int left = 0;
    int leftValue = 0;
    int right = (int) Math.min(b.length, ((long) allowed + lengthGap) / 2);
    int rightValue = right;
    for (int row = 0; row < a.length; ) {
      Work.checkInterrupt();
      int height = Math.min(Long.SIZE, a.length - row);
      int end = Math.min(b.length, right + height);
      rightValue += end - right + advance(row, height, left, end);
      right = end;
      leftValue += height;
      row += height;
      while (leftValue + Math.abs(row + lengthGap - left) > allowed) {
        if (left == right) {
          return TOO_FAR;
        }
        leftValue += change(steps[left++]);
      }
      while (rightValue + Math.abs(row + lengthGap - right) > allowed) {
        rightValue -= change(steps[--right]);
        steps[right] = RISES;
      }
    }
    return rightValue;
  }

  private static int change(byte step) {
    return (step & 1) - (step >> 1);
  }

  /** Moves the steps down by one strip, and returns how much the last column's value changed. */
  private int advance(int row, int height, int from, int to) {
    int[] b = this.b;
    long[] masks = this.masks;
    byte[] steps = this.steps;
    for (int bit = 0; bit < height; bit++) {
      masks[a[row + bit]] |= 1L << bit;
    }
    int last = height - 1;
    long rises = -1;
    long falls = 0;
    for (int j = from; j < to; j++) {
      long riseIn = steps[j] & 1;
      long fallIn = steps[j] >> 1;
      long seeds = masks[b[j]] | fallIn;
      long level = (((seeds & rises) + rises) ^ rises) | seeds | falls;
      long risesAcross = falls | ~(level | rises);
      long fallsAcross = rises & level;
      steps[j] = (byte) ((risesAcross >>> last & 1) | (fallsAcross >>> last & 1) << 1);
      risesAcross = risesAcross << 1 | riseIn;
      rises = fallsAcross << 1 | fallIn | ~(level | risesAcross);
      falls = risesAcross & level;
    }
    for (int bit = 0; bit < height; bit++) {
      masks[a[row + bit]] = 0;
    }
    long used = -1L >>> -height;
    return Long.bitCount(rises & used) - Long.bitCount(falls & used);
  }
}
