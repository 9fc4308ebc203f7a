package io.gitlcs.align;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Scores that are looked up in a table. */
final class MatrixScoring implements Scoring {
  private final Map<Integer, Integer> indexes = new HashMap<>();
  private final double[][] pairs;
  private final double[] gaps;

  MatrixScoring(int[] symbols, double[][] pairs, double[] gaps) {
    int size = symbols.length;
    if (gaps.length != size
        || pairs.length != size
        || Arrays.stream(pairs).anyMatch(row -> row.length != size)) {
      throw new IllegalArgumentException(
          "a matrix of " + size + " symbols needs that many rows, columns and gap scores");
    }
    for (int i = 0; i < size; i++) {
      if (indexes.put(symbols[i], i) != null) {
        throw new IllegalArgumentException("the matrix has the symbol " + symbols[i] + " twice");
      }
    }
    this.pairs = Arrays.stream(pairs).map(double[]::clone).toArray(double[][]::new);
    this.gaps = gaps.clone();
  }

  @Override
  public double pair(int a, int b) {
    return pairs[indexOf(a)][indexOf(b)];
  }

  @Override
  public double gap(int symbol) {
    return gaps[indexOf(symbol)];
  }

  private int indexOf(int symbol) {
    Integer index = indexes.get(symbol);
    if (index == null) {
      throw new IllegalArgumentException("the matrix has no scores for the symbol " + symbol);
    }
    return index;
  }
}
