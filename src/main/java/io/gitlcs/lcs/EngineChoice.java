package io.gitlcs.lcs;

/**
 * Picks the engine from the sizes and the match count. Costs are in steps of {@link BitRows}. The
 * distance is not known beforehand, so the engines that depend on it get a trial, which ends when
 * it has cost as much as the next engine would.
 */
final class EngineChoice {
  /** Enough to be exact on any two sequences of 100,000 elements. */
  private static final long EXACT_STEPS = 1L << 29;

  private static final int STEPS_PER_MATCH = 16;
  private static final int STEPS_PER_MYERS_STEP = 4;
  private static final int MYERS_STEPS_PER_ELEMENT = 4;
  private static final int MIN_MYERS_STEPS = 512;

  private EngineChoice() {}

  static void solveExactly(Grid grid) {
    solveWithin(grid, Long.MAX_VALUE);
  }

  static void solveAffordably(Grid grid) {
    if (!solveWithin(grid, EXACT_STEPS)) {
      Approximation.solve(grid);
    }
  }

  private static boolean solveWithin(Grid grid, long steps) {
    if (searchBriefly(grid, steps / STEPS_PER_MYERS_STEP)) {
      return true;
    }
    long matches = grid.matchCount();
    if (matches > HuntSzymanski.maxLinks(grid)) {
      return Hirschberg.solveWithin(grid, new Budget(steps));
    }
    if (!Hirschberg.solveWithin(grid, new Budget(STEPS_PER_MATCH * matches))) {
      HuntSzymanski.solve(grid);
    }
    return true;
  }

  /** Myers pays for a difference in length by its square, and Wu only once. */
  private static boolean searchBriefly(Grid grid, long maxSteps) {
    long elements = (long) grid.a.length + grid.b.length;
    long steps = Math.min(MIN_MYERS_STEPS + MYERS_STEPS_PER_ELEMENT * elements, maxSteps);
    long lengthGap = (long) grid.a.length - grid.b.length;
    return lengthGap * lengthGap / 4 > steps
        ? Wu.solveWithin(grid, new Budget(steps))
        : Myers.solveWithin(grid, new Budget(steps));
  }
}
