package io.gitlcs.lcs;

/** The sizes of table past which a job is refused before it starts. */
enum TableLimit {
  /** For a table that is held whole, at two bytes a cell. */
  STORED(100_000_000L),
  /** For a table that is computed a few cells a step: two sequences of 200,000. */
  SWEPT(40_000_000_000L),
  /** For a table that is computed 64 cells a step: two sequences of 2,000,000. */
  BIT_PARALLEL(4_000_000_000_000L);

  final long cells;

  TableLimit(long cells) {
    this.cells = cells;
  }

  boolean allows(Grid grid) {
    return (long) grid.a.length * grid.b.length <= cells;
  }

  void check(String job, Grid grid) {
    if (!allows(grid)) {
      throw refusal(job + " of " + grid.a.length + " by " + grid.b.length + " symbols");
    }
  }

  WorkLimitException refusal(String job) {
    return new WorkLimitException(job + " is over the limit of " + cells + " table cells");
  }
}
