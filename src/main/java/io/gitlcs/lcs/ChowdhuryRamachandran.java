package io.gitlcs.lcs;

import java.util.Arrays;

/**
 * Chowdhury and Ramachandran's cache-oblivious method: O(nm) time in linear space. It computes the
 * borders of ever smaller boxes, so that at some depth a box fits each cache, whatever its size.
 * The path is traced back through only those boxes that it enters, at most three of four quadrants.
 *
 * <p>A border holds one length for each diagonal of its box, from the bottom left corner to the top
 * right. The lengths on the bottom and right overwrite those on the left and top. Each call halves
 * a side, so the recursion is at most 62 deep.
 */
final class ChowdhuryRamachandran {
  /** Not a cache size: it only spreads the cost of a call over enough cells. */
  private static final int BASE_SIDE = 64;

  private final Grid grid;
  private final Budget interrupts = Budget.unlimited();

  /** The node that the path has been traced back to. */
  private int i;

  private int j;

  private ChowdhuryRamachandran(Grid grid) {
    this.grid = grid;
    i = grid.a.length;
    j = grid.b.length;
  }

  static void solve(Grid grid) {
    TableLimit.SWEPT.check("a chowdhury-ramachandran comparison", grid);
    new ChowdhuryRamachandran(grid).trace(0, 0, new int[grid.a.length + grid.b.length + 1]);
  }

  /** Traces the path back to the top or left of the box from a node to (i, j), given that edge. */
  private void trace(int top, int left, int[] border) {
    int rows = i - top;
    int columns = j - left;
    if (rows == 0 || columns == 0) {
      return;
    }
    if (rows == 1 && columns == 1) {
      stepBack(border[0], border[2]);
      return;
    }
    int[] crossed = border.clone();
    if (rows >= columns) {
      int half = rows / 2;
      cross(top, top + half, left, j, crossed, rows - half);
      trace(top + half, left, Arrays.copyOf(crossed, rows - half + columns + 1));
    } else {
      int half = columns / 2;
      cross(top, i, left, left + half, crossed, 0);
      trace(top, left + half, Arrays.copyOfRange(crossed, half, crossed.length));
    }
    trace(top, left, Arrays.copyOfRange(border, rows - (i - top), rows + (j - left) + 1));
  }

  private void stepBack(int lengthToTheLeft, int lengthAbove) {
    if (grid.a[i - 1] == grid.b[j - 1]) {
      grid.keep(--i, --j);
    } else if (lengthToTheLeft >= lengthAbove) {
      j--;
    } else {
      i--;
    }
  }

  /** Carries a border, which starts at {@code first}, across a box. */
  private void cross(int top, int bottom, int left, int right, int[] border, int first) {
    int rows = bottom - top;
    int columns = right - left;
    if (Math.max(rows, columns) <= BASE_SIDE) {
      for (int y = top; y < bottom; y++) {
        crossRow(grid.a[y], left, right, border, first + bottom - y - left);
      }
      interrupts.spend((long) rows * columns);
    } else if (rows >= columns) {
      int middle = top + rows / 2;
      cross(top, middle, left, right, border, first + bottom - middle);
      cross(middle, bottom, left, right, border, first);
    } else {
      int middle = left + columns / 2;
      cross(top, bottom, left, middle, border, first);
      cross(top, bottom, middle, right, border, first + middle - left);
    }
  }

  private void crossRow(int symbol, int left, int right, int[] border, int shift) {
    int[] b = grid.b;
    int length = border[shift + left - 1];
    for (int x = left; x < right; x++) {
      int paired = border[shift + x] + (symbol == b[x] ? 1 : 0);
      length = Math.max(length, Math.max(paired, border[shift + x + 1]));
      border[shift + x] = length;
    }
  }
}
