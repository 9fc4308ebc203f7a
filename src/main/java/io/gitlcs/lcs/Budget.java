package io.gitlcs.lcs;

import java.util.concurrent.CancellationException;

/**
 * Counts work in steps, never in seconds, so that one input gives one output on every machine. It
 * is also where long runs notice an interrupt.
 */
final class Budget {
  private static final long STEPS_BETWEEN_INTERRUPT_CHECKS = 1 << 16;

  private final long limit;
  private long spent;
  private long nextInterruptCheck = STEPS_BETWEEN_INTERRUPT_CHECKS;

  Budget(long limit) {
    this.limit = limit;
  }

  static Budget unlimited() {
    return new Budget(Long.MAX_VALUE);
  }

  /** Records work, and returns whether the total is still within the limit. */
  boolean spend(long steps) {
    spent += steps;
    if (spent >= nextInterruptCheck) {
      nextInterruptCheck = spent + STEPS_BETWEEN_INTERRUPT_CHECKS;
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("interrupted");
      }
    }
    return spent <= limit;
  }

  long remaining() {
    return limit - spent;
  }
}
