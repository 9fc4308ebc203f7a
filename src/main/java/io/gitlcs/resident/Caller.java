package io.gitlcs.resident;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Proc;
import io.gitlcs.process.ThisProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shell that sent a request, as far as the resident JVM can stand in for it. */
final class Caller {
  private static final List<String> ONLY_READ =
      List.of("check", Program.CHECK_HOOK, "explain", "preview");

  private final Request request;

  /** Null where the system has no {@code /proc}, and the environment came in the request. */
  private final @Nullable Proc process;

  Caller(Request request) {
    this.request = request;
    this.process = request.environment().isEmpty() ? Proc.of(request.pid()) : null;
  }

  /** Whether each name means here what it does to the caller, who writes to {@code fifo}. */
  boolean isWithinReach(Path fifo) {
    try {
      boolean makesFiles = !request.arguments().get(0).equals(Program.DIFF_DRIVER);
      if (process != null
          && (!process.isNeighbourOn(fifo) || (makesFiles && !process.makesFilesAsWeDo()))) {
        return false;
      }
      if (!Program.isDriver(request.arguments())) {
        for (String argument : request.arguments()) {
          if (!canOpen(argument)) {
            return false;
          }
        }
      }
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  /** Whether it leaves a merge for this JVM to put in place, which spares it a process. */
  boolean offersDraft() {
    return process != null
        && request.arguments().get(0).equals(Program.MERGE_DRIVER)
        && !request.draft().isEmpty();
  }

  ProcessLimits limits() throws IOException {
    return process == null ? request.limits() : ProcessLimits.of(process);
  }

  /** Whether another JVM could do the work again, wherever this one has stopped. */
  boolean isRepeatable(Invocation call) {
    List<String> arguments = request.arguments();
    return Program.isDriver(arguments)
        || ONLY_READ.contains(arguments.get(0))
        || (arguments.get(0).equals("diff")
            && arguments.stream().noneMatch(name -> isStream(call, name)));
  }

  private static boolean isStream(Invocation call, String name) {
    Path path = call.path(name);
    return name.equals("-")
        || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
  }

  private boolean canOpen(String argument) throws IOException {
    if (argument.equals("-") || argument.equals("/dev/stdin")) {
      return isPipe(Invocation.STDIN_COPY);
    } else if (argument.matches("/(dev|proc/self)/fd/([3-6]|[1-9][0-9]+)")) {
      // The shell has put the other descriptors to its own use.
      return isPipe(argument.substring(argument.lastIndexOf('/') + 1));
    }
    return !argument.matches("(?s)(-.*)?/(dev/(fd/|std|tty)|proc/(thread-)?self/).*");
  }

  private boolean isPipe(String descriptor) throws IOException {
    return process != null && process.hasPipeOn(descriptor);
  }

  /** The call. Its input is to be closed, and {@link Reply} replaces its output streams. */
  Invocation invocation() throws IOException {
    Map<String, String> environment =
        ThisProcess.environment(process == null ? request.environment() : process.environment());
    environment.put("GIT_LCS_PARENT_PID", Integer.toString(request.parentPid()));
    environment.remove("GIT_LCS_CONFIG");
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new Invocation(
        request.directory(),
        environment,
        openInput(),
        nowhere,
        new PrintStream(nowhere),
        request.columns(),
        request.errIsTerminal(),
        process == null ? "" : process.folder());
  }

  /** The caller's standard input if that is a pipe, and else a stream that cannot be read. */
  private InputStream openInput() throws IOException {
    if (process != null
        && !Program.isDriver(request.arguments())
        && isPipe(Invocation.STDIN_COPY)) {
      return Files.newInputStream(Path.of(process.folder(), "fd", Invocation.STDIN_COPY));
    }
    InputStream unreadable = InputStream.nullInputStream();
    unreadable.close();
    return unreadable;
  }
}
