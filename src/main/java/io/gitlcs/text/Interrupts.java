package io.gitlcs.text;

import java.util.concurrent.CancellationException;

/** Where a long diff or merge notices that its thread was interrupted. */
public final class Interrupts {
  private Interrupts() {}

  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("interrupted");
    }
  }
}
