package io.gitlcs.lcs;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.IntSupplier;

/** Runs two jobs at once, without depending on the executor ever getting to its share. */
final class SharedWork {
  private SharedWork() {}

  /** Offers one job to the executor, does the other, and returns its result when both are done. */
  static int alongside(Executor executor, Runnable offered, IntSupplier own) {
    FutureTask<Boolean> task = new FutureTask<>(offered, true);
    try {
      executor.execute(task);
    } catch (RejectedExecutionException full) {
      task.run();
    }
    try {
      int result = own.getAsInt();
      // Does nothing if the executor has begun it. A busy pool would otherwise deadlock us.
      task.run();
      task.get();
      return result;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new IllegalStateException(e.getCause());
    } finally {
      task.cancel(true);
    }
  }
}
