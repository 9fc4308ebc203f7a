package io.gitlcs.align;

/** The recurrences of Needleman and Wunsch and of Smith and Waterman, one row at a time. */
final class RowSweep implements Sweep {
  private final Scores scores;
  private final Meter meter;

  RowSweep(Scores scores, Meter meter) {
    this.scores = scores;
    this.meter = meter;
  }

  @Override
  public double[] lastRow(int[] a, int[] b) {
    double[] row = scores.edge(b, false);
    Rows rows = new Rows(b);
    for (int symbol : a) {
      rows.advance(row, symbol, Double.NEGATIVE_INFINITY);
    }
    return row;
  }

  @Override
  public Peak peak(int[] a, int[] b, boolean startAnywhere) {
    double[] row = scores.edge(b, startAnywhere);
    Rows rows = new Rows(b);
    Peak peak = new Peak();
    for (int i = 0; i <= a.length; i++) {
      if (i > 0) {
        rows.advance(row, a[i - 1], startAnywhere ? 0 : Double.NEGATIVE_INFINITY);
      }
      for (int j = 0; j < row.length; j++) {
        peak.offer(row[j], i, j);
      }
    }
    return peak;
  }

  private final class Rows {
    private final int[] b;
    private final double[] gaps;
    private final double[] fromAbove;
    private final double[] paired;

    Rows(int[] b) {
      this.b = b;
      gaps = new double[b.length];
      fromAbove = new double[b.length];
      paired = new double[b.length];
      for (int j = 0; j < b.length; j++) {
        gaps[j] = scores.gap(b[j]);
      }
    }

    /** Three loops, so that the middle one, which has no chain from cell to cell, is vectorised. */
    void advance(double[] row, int symbol, double floor) {
      double gap = scores.gap(symbol);
      for (int j = 0; j < b.length; j++) {
        paired[j] = row[j] + scores.pair(symbol, b[j]);
      }
      System.arraycopy(row, 1, fromAbove, 0, b.length);
      for (int j = 0; j < b.length; j++) {
        fromAbove[j] = Math.max(floor, Math.max(paired[j], fromAbove[j] + gap));
      }
      double left = Math.max(floor, row[0] + gap);
      row[0] = left;
      for (int j = 0; j < b.length; j++) {
        left = Math.max(fromAbove[j], left + gaps[j]);
        row[j + 1] = left;
      }
      meter.cover(b.length + 1);
    }
  }
}
