package io.gitlcs.align;

import java.util.BitSet;

/** A {@link Scoring} for the symbols of one {@link Numbered} pair, checked and quick to ask. */
final class Scores {
  /** No sum of such scores can overflow. */
  private static final double LARGEST = 1e100;

  private static final int MAX_TABLE_SYMBOLS = 512;

  private final Scoring scoring;
  private final int[] symbols;
  private final double[] gaps;

  /** Empty when there are too many symbols, as with lines. */
  private final double[] table;

  Scores(Scoring scoring, Numbered pair) {
    this.scoring = scoring;
    symbols = pair.symbols();
    int size = symbols.length;
    gaps = new double[size];
    for (int symbol = 0; symbol < size; symbol++) {
      gaps[symbol] = checked(scoring.gap(symbols[symbol]));
    }
    table = new double[size <= MAX_TABLE_SYMBOLS ? size * size : 0];
    if (table.length > 0) {
      int[] inB = distinct(pair.b());
      for (int x : distinct(pair.a())) {
        for (int y : inB) {
          table[x * size + y] = ask(x, y);
        }
      }
    }
  }

  double pair(int x, int y) {
    return table.length > 0 ? table[x * symbols.length + y] : ask(x, y);
  }

  /** Scores {@code xs[k]} over {@code ys[shift + k]} for each k of a range. */
  void pairs(int[] xs, int[] ys, int shift, double[] out, int from, int to) {
    double[] table = this.table;
    int size = symbols.length;
    if (table.length > 0) {
      for (int k = from; k < to; k++) {
        out[k] = table[xs[k] * size + ys[shift + k]];
      }
    } else {
      for (int k = from; k < to; k++) {
        out[k] = ask(xs[k], ys[shift + k]);
      }
    }
  }

  double gap(int symbol) {
    return gaps[symbol];
  }

  /** The score of each prefix opposite gaps, or of its best suffix if paths may start anywhere. */
  double[] edge(int[] sequence, boolean startAnywhere) {
    double[] sums = new double[sequence.length + 1];
    for (int i = 0; i < sequence.length; i++) {
      double sum = sums[i] + gaps[sequence[i]];
      sums[i + 1] = startAnywhere ? Math.max(0, sum) : sum;
    }
    return sums;
  }

  private double ask(int x, int y) {
    return checked(scoring.pair(symbols[x], symbols[y]));
  }

  private static double checked(double score) {
    if (Math.abs(score) <= LARGEST) {
      return score;
    }
    throw new IllegalArgumentException("a score must be from -1e100 to 1e100, not " + score);
  }

  private static int[] distinct(int[] sequence) {
    BitSet seen = new BitSet();
    for (int symbol : sequence) {
      seen.set(symbol);
    }
    return seen.stream().toArray();
  }
}
