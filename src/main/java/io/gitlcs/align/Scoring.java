package io.gitlcs.align;

/**
 * What each column of an alignment is worth; more is better. Scores may be any numbers from -1e100
 * to 1e100, and pairs need not score the same both ways round. Implement this for scores that are
 * computed: it must give the same answer every time.
 */
public interface Scoring {
  /** The score of a symbol of the first sequence over a symbol of the second. */
  double pair(int a, int b);

  /** The score of a symbol of either sequence opposite a gap; usually negative. */
  double gap(int symbol);

  /** One score for equal symbols, one for different symbols and one for any gap. */
  static Scoring of(double match, double mismatch, double gap) {
    return new Scoring() {
      @Override
      public double pair(int a, int b) {
        return a == b ? match : mismatch;
      }

      @Override
      public double gap(int symbol) {
        return gap;
      }
    };
  }

  /**
   * A substitution matrix such as BLOSUM62. Aligning a symbol that it lacks throws an {@link
   * IllegalArgumentException}. The arrays are copied.
   *
   * @param symbols distinct symbols or code points, in the order of the other two arrays
   * @param pairs a square table with a row for each symbol of the first sequence
   * @param gaps the score of each symbol opposite a gap
   */
  static Scoring matrix(int[] symbols, double[][] pairs, double[] gaps) {
    return new MatrixScoring(symbols, pairs, gaps);
  }
}
