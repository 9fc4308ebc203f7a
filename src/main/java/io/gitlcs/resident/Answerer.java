package io.gitlcs.resident;

import io.gitlcs.git.CallingGit;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.RawStrings;
import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;

/**
 * Answers one request with {@code done STATUS}, {@code failed REASON}, or {@code declined}, which
 * sends the shell to a JVM of its own. With {@code outdated}, that JVM also replaces this one. Work
 * that cannot be redone is first told {@code started}. Before the answer, each {@code status TEXT}
 * is a line of progress.
 */
record Answerer(Program program, BooleanSupplier isCurrent, ProcessLimits limits) {
  /** Where %A stands in a call of the merge driver. */
  private static final int MERGED_FILE = 2;

  private static final ExecutorService WATCHERS = Executors.newCachedThreadPool();

  /** Another thread stops the work if the caller hangs up. Its start is not waited for. */
  void hold(Slot slot, InputStream from, OutputStream to) throws IOException {
    Request request;
    try {
      request = Request.read(from);
    } catch (IOException malformed) {
      say("declined", to);
      from.transferTo(OutputStream.nullOutputStream());
      return;
    }
    Job job = new Job();
    CompletableFuture<Void> hangUp =
        CompletableFuture.runAsync(() -> job.stopAtEndOf(from), WATCHERS);
    String verdict = "declined";
    try {
      verdict = answer(request, slot, to);
    } catch (IOException | RuntimeException | Error e) {
      // The shell's own JVM meets the same trouble and reports it, or does better.
    }
    job.end();
    say(verdict, to);
    hangUp.join();
  }

  private String answer(Request request, Slot slot, OutputStream to) throws IOException {
    if (!isCurrent.getAsBoolean()) {
      return "outdated";
    }
    Caller caller = new Caller(request);
    if (!caller.isWithinReach(slot.in.toPath())) {
      return "declined";
    }
    Invocation call = caller.invocation();
    InputStream in = call.in();
    try (in) {
      boolean isDriver = Program.isDriver(request.arguments());
      if (call.env("PATH").isEmpty()
          || !Server.isWanted(isDriver ? CallingGit.of(call).config() : GitConfig.of(call))) {
        return "declined";
      }
      // This JVM has the limits of the call that started it.
      ProcessLimits callers = caller.limits();
      if (limits.areTighterThan(callers)) {
        return "outdated";
      }
      // Opened first, so that a command does nothing that it cannot report.
      try (OutputStream script = new BufferedOutputStream(new FileOutputStream(slot.reply))) {
        boolean isRepeatable = caller.isRepeatable(call);
        if (!isRepeatable) {
          say("started", to);
        }
        Reply reply =
            Reply.of(program, call, request.arguments(), text -> say("status " + text, to));
        try {
          if (reply.isDone() && caller.offersDraft() && limits.equals(callers)) {
            String ours = request.arguments().get(MERGED_FILE);
            reply.place(script, call.path(request.draft()), call.path(ours));
          } else {
            reply.writeScript(script, slot.spool.toPath());
            script.flush();
          }
        } catch (IOException e) {
          return isRepeatable ? "declined" : Reply.failed(e).verdict();
        }
        return reply.verdict();
      }
    }
  }

  private static void say(String line, OutputStream to) {
    try {
      to.write(RawStrings.encode(line + "\n"));
    } catch (IOException e) {
      // The caller has gone, which the slot's thread finds out for itself.
    }
  }

  /** The work of the thread that makes this. */
  private static final class Job {
    private final Thread thread = Thread.currentThread();
    private boolean ended;

    void stopAtEndOf(InputStream from) {
      try {
        from.transferTo(OutputStream.nullOutputStream());
      } catch (IOException e) {
        // That is as good as a hang-up.
      }
      // Again and again, as some steps of the work take an interrupt and go on.
      while (interrupt()) {
        RunDirectory.pause();
      }
    }

    private synchronized boolean interrupt() {
      if (!ended) {
        thread.interrupt();
      }
      return !ended;
    }

    synchronized void end() {
      ended = true;
      Thread.interrupted();
    }
  }
}
