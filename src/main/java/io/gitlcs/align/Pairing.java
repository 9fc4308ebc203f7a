package io.gitlcs.align;

import java.util.Arrays;

/**
 * Pairs the items of two lists, keeping the order of both, so that the scores of the pairs have the
 * greatest sum. This is how changed lines find their old selves:
 *
 * <pre>{@code
 * int[] partner = Pairing.best(old.length, now.length, (i, j) -> Similarity.of(old[i], now[j]) - 0.5);
 * }</pre>
 */
public final class Pairing {
  private static final int FULL_SEARCH_SCORES = 1 << 16;
  private static final int SCORES_PER_ITEM = 16;
  private static final int MOST_SCORES = 1 << 28;

  private static final byte SKIP_ROW = 0;
  private static final byte SKIP_COLUMN = 1;
  private static final byte PAIR = 2;

  /** The worth of a pair. */
  @FunctionalInterface
  public interface Score {
    /** The worth of pairing item i of the first list with item j; 0 or less forbids it. */
    double of(int i, int j);
  }

  private Pairing() {}

  /**
   * For each item of the first list, the index of its partner in the second, or -1. It asks for at
   * most 65,536 scores, or 16 for each item of the longer list if that is more.
   *
   * @see #best(int, int, long, Score)
   */
  public static int[] best(int firstCount, int secondCount, Score score) {
    long perItem = (long) SCORES_PER_ITEM * Math.max(firstCount, secondCount);
    return best(firstCount, secondCount, Math.max(FULL_SEARCH_SCORES, perItem), score);
  }

  /**
   * For each item of the first list, the index of its partner in the second, or -1. Where there are
   * more possible pairs than {@code maxScores}, only those nearest to the same relative place in
   * both lists are tried, but at least one for each item. No pair is scored twice.
   */
  public static int[] best(int firstCount, int secondCount, long maxScores, Score score) {
    if (firstCount < 0 || secondCount < 0) {
      throw new IllegalArgumentException("a list cannot have a negative number of items");
    }
    int[] partners = new int[firstCount];
    Arrays.fill(partners, -1);
    if (firstCount == 0 || secondCount == 0) {
      return partners;
    }
    boolean swapped = firstCount < secondCount;
    int rows = Math.max(firstCount, secondCount);
    int columns = Math.min(firstCount, secondCount);
    int width = (int) Math.max(1, Math.min(columns, Math.min(maxScores, MOST_SCORES) / rows));
    byte[] moves = new byte[rows * width];
    double[] sums = new double[width + 1];
    for (int row = 0, lastStart = 0; row < rows; row++) {
      Work.checkInterrupt();
      int start = bandStart(row, rows, columns, width);
      if (start > lastStart) {
        // The band moves one column at most, as there are no more columns than rows.
        System.arraycopy(sums, 1, sums, 0, width);
        lastStart = start;
      }
      double diagonal = sums[0];
      for (int k = 0; k < width; k++) {
        double worth = swapped ? score.of(start + k, row) : score.of(row, start + k);
        double above = sums[k + 1];
        double skipping = Math.max(above, sums[k]);
        boolean pairs = worth > 0 && diagonal + worth > skipping;
        moves[row * width + k] = pairs ? PAIR : above >= sums[k] ? SKIP_ROW : SKIP_COLUMN;
        sums[k + 1] = pairs ? diagonal + worth : skipping;
        diagonal = above;
      }
    }
    for (int row = rows - 1, column = columns - 1; row >= 0 && column >= 0; ) {
      int k = column - bandStart(row, rows, columns, width);
      byte move = k < 0 ? SKIP_ROW : k >= width ? SKIP_COLUMN : moves[row * width + k];
      if (move == PAIR) {
        partners[swapped ? column : row] = swapped ? row : column;
      }
      row -= move == SKIP_COLUMN ? 0 : 1;
      column -= move == SKIP_ROW ? 0 : 1;
    }
    return partners;
  }

  private static int bandStart(int row, int rows, int columns, int width) {
    int centre = (int) ((long) row * columns / rows);
    return Math.max(0, Math.min(columns - width, centre - width / 2));
  }
}
