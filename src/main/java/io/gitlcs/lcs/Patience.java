package io.gitlcs.lcs;

/**
 * Anchors on symbols that are unique in both sequences, and solves each gap exactly. It follows
 * distinctive lines even where that makes the diff longer.
 */
final class Patience {
  private Patience() {}

  static void solve(Grid grid) {
    Anchors anchors = Anchors.onUniqueSymbols(grid.a, grid.b, grid.alphabet);
    Budget interrupts = Budget.unlimited();
    for (int index = 0; index <= anchors.inA().length; index++) {
      Box gap = anchors.gapBefore(index, grid.whole());
      Reduction.solve(grid, gap, HuntSzymanski::solve);
      if (index < anchors.inA().length) {
        grid.keep(anchors.inA()[index], anchors.inB()[index]);
      }
      interrupts.spend(1L + gap.aLength() + gap.bLength());
    }
  }
}
