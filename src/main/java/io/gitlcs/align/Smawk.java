package io.gitlcs.align;

/**
 * The SMAWK search for the best column of every row of a totally monotone square matrix, in a
 * linear number of comparisons. Its recursion halves the rows, so it is at most 31 deep.
 */
final class Smawk {
  /** A matrix, by how its entries compare. */
  interface Matrix {
    /** Whether a later column beats an earlier one in a row. If so, it does in all rows below. */
    boolean beats(int row, int later, int earlier);
  }

  /** The surviving columns of each level, one list after another. */
  private final int[] columns;

  private final int[] best;

  Smawk(int maxSize) {
    columns = new int[3 * maxSize];
    best = new int[maxSize];
  }

  /** The best column of each row, in an array that the next call overwrites. */
  int[] bestColumns(Matrix matrix, int size) {
    for (int column = 0; column < size; column++) {
      columns[column] = column;
    }
    search(matrix, size, 2, 0, size);
    fillIn(matrix, size, 1, 0, size);
    return best;
  }

  /** Solves every {@code step}th row, given the columns listed from {@code from} to {@code to}. */
  private void search(Matrix matrix, int size, int step, int from, int to) {
    int rows = size / step;
    if (rows == 0) {
      return;
    }
    int kept = 0;
    for (int at = from; at < to; at++) {
      int column = columns[at];
      while (kept > 0 && matrix.beats(kept * step - 1, column, columns[to + kept - 1])) {
        kept--;
      }
      if (kept < rows) {
        columns[to + kept++] = column;
      }
    }
    search(matrix, size, 2 * step, to, to + kept);
    fillIn(matrix, size, step, to, to + kept);
  }

  /** Each row between two solved ones has its best column between theirs. */
  private void fillIn(Matrix matrix, int size, int step, int from, int to) {
    int at = from;
    for (int row = step - 1; row < size; row += 2 * step) {
      int last = row + step < size ? best[row + step] : columns[to - 1];
      int winner = columns[at];
      while (columns[at] != last) {
        if (matrix.beats(row, columns[++at], winner)) {
          winner = columns[at];
        }
      }
      best[row] = winner;
    }
  }
}
