package io.gitlcs.align;

import java.util.function.DoubleConsumer;

/** Turns the table cells that an alignment has covered into reports of its progress. */
final class Meter {
  private static final long CELLS_BETWEEN_REPORTS = 1 << 20;

  private final DoubleConsumer listener;
  private double expected;
  private double reported;
  private long unreported;

  Meter(DoubleConsumer listener) {
    this.listener = listener;
  }

  /** Says how many cells are left at most. They fill what remains up to 1. */
  void expect(long cells) {
    expected = (double) cells + unreported;
  }

  void cover(long cells) {
    unreported += cells;
    if (unreported >= CELLS_BETWEEN_REPORTS) {
      Work.checkInterrupt();
      reported += (1 - reported) * (unreported < expected ? unreported / expected : 1);
      expected -= (double) unreported;
      unreported = 0;
      listener.accept(reported);
    }
  }

  void finish() {
    listener.accept(1);
  }
}
