package io.gitlcs.cli.pager;

import io.gitlcs.process.ThreadPerTask;
import io.gitlcs.process.Trouble;
import java.io.Flushable;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.ToIntFunction;

/**
 * Reads on a thread of its own, so that reading and working overlap and a wait can have a limit.
 */
public final class ReadAhead {
  private static final int MOST_BYTES_AHEAD = 4 << 20;

  /** After this, git is taken to be searching for its next commit. */
  private static final int STALL_MILLISECONDS = 200;

  private ReadAhead() {}

  /** Works on one item. */
  public interface Taker<T> {
    void take(T item) throws IOException;
  }

  /**
   * Hands over all items in order, and flushes whenever the next one is overdue.
   *
   * @param source gives the next item, or none at the end
   * @param size the bytes that an item holds
   */
  public static <T> void forEach(
      Callable<Optional<T>> source, ToIntFunction<T> size, Taker<T> taker, Flushable onStall)
      throws IOException {
    BlockingQueue<Optional<T>> ready = new LinkedBlockingQueue<>();
    Semaphore room = new Semaphore(MOST_BYTES_AHEAD);
    ToIntFunction<T> share = item -> Math.min(size.applyAsInt(item), MOST_BYTES_AHEAD);
    Callable<Boolean> readAll =
        () -> {
          try {
            for (Optional<T> item = source.call(); item.isPresent(); item = source.call()) {
              room.acquire(share.applyAsInt(item.get()));
              ready.add(item);
            }
            return true;
          } finally {
            ready.add(Optional.empty());
          }
        };
    FutureTask<Boolean> reading = new FutureTask<>(readAll);
    new ThreadPerTask().execute(reading);
    try {
      while (true) {
        Optional<T> item = ready.poll(STALL_MILLISECONDS, TimeUnit.MILLISECONDS);
        if (item == null) {
          onStall.flush();
          item = ready.take();
        }
        if (item.isEmpty()) {
          reading.get();
          return;
        }
        taker.take(item.get());
        room.release(share.applyAsInt(item.get()));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while the input was read");
    } catch (ExecutionException e) {
      throw new Trouble(Trouble.describe(e.getCause() == null ? e : e.getCause()), e);
    } finally {
      reading.cancel(true);
    }
  }
}
