package io.gitlcs.process;

import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/**
 * One line on standard error that shows how far a long job has come, or only for how long it has
 * run if it never says. Short jobs show nothing, and nor does anything but a terminal. Close it
 * before printing results.
 */
public final class ProgressBar implements AutoCloseable {
  private static final int QUIET_MILLIS = 700;
  private static final int REDRAW_MILLIS = 200;
  private static final int CELLS = 20;

  private final StatusLine terminal;
  private final String label;
  private final long started = System.nanoTime();

  private volatile double fraction = -1;
  private boolean drawn;
  private boolean closed;

  private ProgressBar(StatusLine terminal, String label) {
    this.terminal = terminal;
    this.label = label;
  }

  /** Starts the clock. The label is a few words of our own, such as "Aligning". */
  public static ProgressBar start(Invocation call, String label) {
    ProgressBar bar = new ProgressBar(StatusLine.on(call.err()), label);
    if (call.errIsTerminal() && !call.env("TERM").equals("dumb")) {
      bar.drawAfter(QUIET_MILLIS);
    }
    return bar;
  }

  /** Runs a job that prints nothing under a bar of its own. */
  public static <T> T during(Invocation call, String label, Function<ProgressBar, T> job) {
    try (ProgressBar bar = start(call, label)) {
      return job.apply(bar);
    }
  }

  /** Records the share of the job that is done, from 0 to 1. Cheap, and safe from any thread. */
  public void update(double done) {
    fraction = Math.max(0, Math.min(1, done));
  }

  public void update(long done, long total) {
    update((double) done / Math.max(1, total));
  }

  private void drawAfter(int millis) {
    CompletableFuture.delayedExecutor(millis, TimeUnit.MILLISECONDS, Runnable::run)
        .execute(this::draw);
  }

  synchronized void draw() {
    if (closed) {
      return;
    }
    double done = fraction;
    StringBuilder line = new StringBuilder(label);
    if (done >= 0) {
      int full = (int) (done * CELLS);
      line.append(" [").append("#".repeat(full)).append(" ".repeat(CELLS - full)).append("] ");
      line.append((int) (done * 100)).append('%');
    }
    long seconds = (System.nanoTime() - started) / 1_000_000_000;
    line.append(String.format(Locale.ROOT, " %d:%02d", seconds / 60, seconds % 60));
    terminal.show(line.toString());
    drawn = true;
    drawAfter(REDRAW_MILLIS);
  }

  /** Takes the line off the screen for good. */
  @Override
  public synchronized void close() {
    closed = true;

    if (drawn) {
      terminal.show("");
      drawn = false;
    }
  }
}
