package io.gitlcs.align;

import java.util.concurrent.CancellationException;

/** Where long runs notice that their thread was interrupted. */
final class Interrupts {
  private Interrupts() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
