package io.gitlcs.lcs;

/**
 * A near-longest common subsequence in O(N log N) steps, for grids too costly to solve exactly.
 *
 * <p>Anchors alone can mislead: one unique line that moved would drag the whole diff with it. So
 * they only propose corridors. Each is measured with one sweep, and the best is solved.
 */
final class Approximation {
  private static final int LONGEST_RUN = 64;

  private Approximation() {}

  static void solve(Grid grid) {
    Anchors[] proposals = {
      Anchors.onUniqueSymbols(grid.a, grid.b, grid.alphabet),
      Anchors.onUniqueRuns(grid.a, grid.b, tellingRunLength(grid))
    };
    Box whole = grid.whole();
    BitRows rows = new BitRows(grid);
    Corridor best = new Corridor(whole, Anchors.NONE);
    int longest = rows.sweep(whole, best, true);
    for (Anchors anchors : proposals) {
      if (anchors.inA().length > 0) {
        Corridor corridor = new Corridor(whole, anchors);
        int length = rows.sweep(whole, corridor, true);
        if (length >= longest) {
          best = corridor;
          longest = length;
        }
      }
    }
    Hirschberg.solveAlong(grid, best);
  }

  /** The length at which two runs are unlikely to be equal by chance. */
  private static int tellingRunLength(Grid grid) {
    double cells = (double) grid.a.length * grid.b.length;
    double chanceOfMatch = grid.matchCount() / cells;
    int length = 0;
    for (double expected = cells; expected > 1 && length < LONGEST_RUN; length++) {
      expected *= chanceOfMatch;
    }
    return Math.max(length, 2);
  }
}
