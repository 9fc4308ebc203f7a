package io.gitlcs.merge;

import java.util.concurrent.CancellationException;

final class Interrupts {
  private Interrupts() {}

  static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the merge was interrupted");
    }
  }
}
