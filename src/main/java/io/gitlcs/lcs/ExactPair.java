package io.gitlcs.lcs;

import java.util.stream.IntStream;

/** The LCS of two sequences as {@link Algorithm#MINIMAL} finds it, unless that would explode. */
final class ExactPair {
  /** What a table over the limit gets, in case its sequences are alike enough for a narrow band. */
  private static final long TRIAL_STEPS = 1L << 30;

  /** On a larger table, what the engines save on similar input outweighs a path's extra sweep. */
  private static final long ONE_SWEEP_CELLS = 1L << 28;

  private ExactPair() {}

  static Changes compare(int[] a, int[] b) {
    return Reduction.compare(a, b, null, ExactPair::solve);
  }

  static int[] longest(int[] a, int[] b) {
    return kept(a, compare(a, b));
  }

  static int[] kept(int[] a, Changes changes) {
    return IntStream.range(0, a.length).filter(i -> !changes.isDeleted(i)).map(i -> a[i]).toArray();
  }

  static int length(int[] a, int[] b) {
    if ((long) a.length * b.length > ONE_SWEEP_CELLS) {
      return compare(a, b).commonLength();
    }
    int[] middle = {0};
    Changes ends = Reduction.compare(a, b, null, reduced -> middle[0] = sweep(reduced));
    return middle[0] + ends.commonLength();
  }

  private static int sweep(Grid grid) {
    Band everywhere = Band.holding(grid.whole(), grid.a.length + grid.b.length);
    return new BitRows(grid).sweep(grid.whole(), everywhere, true);
  }

  private static void solve(Grid grid) {
    if (TableLimit.BIT_PARALLEL.allows(grid) || grid.matchCount() <= HuntSzymanski.maxLinks(grid)) {
      EngineChoice.solveExactly(grid);
    } else if (!Hirschberg.solveWithin(grid, new Budget(TRIAL_STEPS))) {
      TableLimit.BIT_PARALLEL.check("an LCS", grid);
    }
  }
}
