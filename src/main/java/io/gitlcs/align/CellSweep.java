package io.gitlcs.align;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The recurrences of Needleman and Wunsch and of Smith and Waterman, over every cell. A strip of
 * rows is crossed one anti-diagonal at a time: no cell of one depends on another, so the JIT
 * compiler can vectorise it, which it cannot do along a row.
 */
record CellSweep(Scores scores, Meter meter) implements Sweep {
  /** The arrays of a strip this high stay in the first-level cache. */
  private static final int STRIP = 512;

  @Override
  public double[] lastRow(int[] a, int[] b) {
    return new Pass(a, b, false).run(null);
  }

  @Override
  public Peak peak(int[] a, int[] b, boolean startAnywhere) {
    Peak peak = new Peak();
    new Pass(a, b, startAnywhere).run(peak);
    return peak;
  }

  /** Lane k of a strip is its kth row from the bottom, and runs k columns ahead of that one. */
  private final class Pass {
    private final int[] a;
    private final int[] b;
    private final boolean startAnywhere;
    private final double[] row;
    private final double[] leftEdge;
    private final double[] gapsOfB;

    private final int[] symbols;
    private final double[] gapsDown;
    private final double[] gapsAcross;
    private final double[] paired;
    private final double[] cells;
    private double[] above;
    private double[] diagonal;

    Pass(int[] a, int[] b, boolean startAnywhere) {
      this.a = a;
      this.b = b;
      this.startAnywhere = startAnywhere;
      row = scores.edge(b, startAnywhere);
      leftEdge = scores.edge(a, startAnywhere);
      gapsOfB = new double[b.length];
      Arrays.setAll(gapsOfB, j -> scores.gap(b[j]));
      int lanes = Math.min(STRIP, a.length);
      symbols = new int[lanes];
      gapsDown = new double[lanes];
      gapsAcross = new double[lanes];
      paired = new double[lanes];
      cells = new double[lanes];
      above = new double[lanes];
      diagonal = new double[lanes];
    }

    double[] run(@Nullable Peak peak) {
      if (peak != null) {
        peak.offerEdges(row, leftEdge);
      }
      for (int top = 0; top < a.length; top += STRIP) {
        int height = Math.min(STRIP, a.length - top);
        int bottom = top + height;
        for (int k = 0; k < height; k++) {
          symbols[k] = a[bottom - 1 - k];
          gapsDown[k] = scores.gap(symbols[k]);
        }
        for (int column = 1 - height; column <= b.length; column++) {
          step(bottom, height, column, peak);
        }
      }
      return row;
    }

    /** Computes the nodes (bottom - k, column + k) that lie within the table. */
    private void step(int bottom, int height, int column, @Nullable Peak peak) {
      int edge = Math.max(0, -column);
      int from = Math.max(0, 1 - column);
      int to = Math.min(height, b.length + 1 - column);
      double[] spare = diagonal;
      diagonal = above;
      above = spare;
      System.arraycopy(cells, edge + 1, above, edge, Math.min(to, height - 1) - edge);
      if (to == height) {
        above[height - 1] = row[column + height - 1];
      }
      System.arraycopy(gapsOfB, column + from - 1, gapsAcross, from, to - from);
      scores.pairs(symbols, b, column - 1, paired, from, to);
      relax(from, to);
      if (column <= 0) {
        cells[edge] = leftEdge[bottom - edge];
      }
      if (column >= 0) {
        row[column] = cells[0];
      }
      for (int k = from; peak != null && k < to; k++) {
        peak.offer(cells[k], bottom - k, column + k);
      }
      meter.cover(to - from);
    }

    /** Every array has the same index here, as the vectoriser needs. */
    private void relax(int from, int to) {
      double[] cells = this.cells;
      double[] above = this.above;
      double[] diagonal = this.diagonal;
      double[] paired = this.paired;
      double[] gapsDown = this.gapsDown;
      double[] gapsAcross = this.gapsAcross;
      for (int k = from; k < to; k++) {
        double gapped = Math.max(cells[k] + gapsAcross[k], above[k] + gapsDown[k]);
        cells[k] = Math.max(diagonal[k] + paired[k], gapped);
      }
      if (startAnywhere) {
        for (int k = from; k < to; k++) {
          cells[k] = Math.max(cells[k], 0);
        }
      }
    }
  }
}
