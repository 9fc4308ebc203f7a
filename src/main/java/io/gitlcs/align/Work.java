package io.gitlcs.align;

import io.gitlcs.lcs.WorkLimitException;
import java.util.concurrent.CancellationException;

/** The limits on quadratic work, and where long runs notice an interrupt. */
final class Work {
  /** The table of two sequences of 200,000, for methods that visit it cell by cell. */
  static final long MAX_CELLS = 40_000_000_000L;

  /** The table of two sequences of 2,000,000, for methods that take 64 cells a step. */
  static final long MAX_BIT_CELLS = 100 * MAX_CELLS;

  private Work() {}

  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }

  static void checkCells(String job, int n, int m, long limit) {
    if ((long) n * m > limit) {
      throw refusal(job, n, m, limit);
    }
  }

  static WorkLimitException refusal(String job, int n, int m, long limit) {
    return new WorkLimitException(
        job + " of " + n + " by " + m + " symbols is over the limit of " + limit + " table cells");
  }
}
