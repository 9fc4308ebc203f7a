package io.gitlcs.cli.compare;

import io.gitlcs.process.ThreadPerTask;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;

/** Reads the next pairs of files on another thread while one is diffed, as both take as long. */
final class ReadingAhead {
  private static final int MOST_BYTES_AHEAD = 4 << 20;

  /** What is left to do once a pair has been read, and the bytes that it holds. */
  record Read(long bytes, Step step) {}

  interface Step {
    void on(DiffRun run) throws IOException;
  }

  interface Reader<T> {
    Read read(T pair) throws IOException;
  }

  private ReadingAhead() {}

  /** Takes the steps in the order of the pairs. */
  static <T> void compare(List<T> pairs, Reader<T> reader, DiffRun run) throws IOException {
    BlockingQueue<Optional<Read>> ready = new LinkedBlockingQueue<>();
    Semaphore room = new Semaphore(MOST_BYTES_AHEAD);
    FutureTask<Boolean> reading =
        new FutureTask<>(
            () -> {
              try {
                for (T pair : pairs) {
                  Read read = reader.read(pair);
                  room.acquire(share(read));
                  ready.add(Optional.of(read));
                }
                return true;
              } finally {
                ready.add(Optional.empty());
              }
            });
    new ThreadPerTask().execute(reading);
    try {
      for (Optional<Read> read = ready.take(); read.isPresent(); read = ready.take()) {
        read.get().step().on(run);
        room.release(share(read.get()));
      }
      reading.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while files were read");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      } else if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e.getCause());
    } finally {
      reading.cancel(true);
    }
  }

  private static int share(Read read) {
    return (int) Math.min(read.bytes(), MOST_BYTES_AHEAD);
  }
}
