package io.gitlcs.process;

import io.gitlcs.text.Limits;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A command line from the user's config. Operands reach it as {@code $1} and on, never as code. */
public final class ShellCommand {
  private static final int MAX_COMPLAINT_BYTES = 1 << 12;

  private final Invocation call;
  private final List<String> arguments;

  public ShellCommand(Invocation call, String script, String... operands) {
    this.call = call;
    this.arguments = new ArrayList<>(List.of("-c", script, "sh"));
    arguments.addAll(List.of(operands));
  }

  /** What the command prints for an input, or a {@link Trouble} if it fails or takes too long. */
  public byte[] filter(byte[] input, int seconds) {
    Process process = start(false);
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
    try {
      new ThreadPerTask().execute(() -> Programs.feed(process, input));
      FutureTask<byte[]> out = collect(process.getInputStream(), Limits.MAX_BYTES + 1);
      FutureTask<byte[]> err = collect(process.getErrorStream(), MAX_COMPLAINT_BYTES);
      byte[] printed = out.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
      if (!process.waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS)) {
        throw new TimeoutException();
      } else if (process.exitValue() != 0) {
        byte[] said = err.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        String complaint = RawStrings.decode(said).strip().lines().findFirst().orElse("");
        throw new Trouble(
            "it exited with "
                + process.exitValue()
                + (complaint.isEmpty() ? "" : ": " + complaint));
      }
      Limits.checkSize(printed.length);
      return printed;
    } catch (TimeoutException e) {
      throw new Trouble("it did not finish in " + seconds + " s", e);
    } catch (ExecutionException e) {
      throw new Trouble("cannot read from it: " + e.getMessage(), e);
    } catch (InterruptedException e) {
      throw interrupted();
    } finally {
      List<ProcessHandle> children = process.descendants().toList();
      process.toHandle().destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Runs a command that must not stop halfway: an interrupt neither ends it nor this wait. */
  public void runToEnd() throws IOException {
    Process process = start(false);
    String complaint = RawStrings.decode(process.getErrorStream().readAllBytes());
    if (process.onExit().join().exitValue() != 0) {
      throw new Trouble(complaint.strip().lines().findFirst().orElse("a command failed"));
    }
  }

  /** Lends the command this process's terminal, and returns its exit status. */
  public int runInTerminal() {
    try {
      return start(true).waitFor();
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private Process start(boolean inTerminal) {
    Map<String, String> environment = new HashMap<>(call.environment());
    // It would tell a git-lcs below the command to read git's config from standard input.
    environment.remove("GIT_LCS_CONFIG");
    return Programs.start(call.directory(), environment, "sh", arguments, inTerminal);
  }

  /** What is past the limit is read too, so that the command never stalls on a full pipe. */
  private static FutureTask<byte[]> collect(InputStream stream, int limit) {
    FutureTask<byte[]> task =
        new FutureTask<>(
            () -> {
              try (stream) {
                byte[] kept = stream.readNBytes(limit);
                stream.transferTo(OutputStream.nullOutputStream());
                return kept;
              }
            });
    new ThreadPerTask().execute(task);
    return task;
  }

  private static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted while a command ran");
  }
}
