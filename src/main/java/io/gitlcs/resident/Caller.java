package io.gitlcs.resident;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.ThisProcess;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shell that sent a request, as far as the resident JVM can stand in for it. */
final class Caller implements AutoCloseable {
  private final Request request;
  private final String process;
  private final StandardInput in = new StandardInput();

  Caller(Request request) {
    this.request = request;
    this.process = request.environment().isEmpty() ? "/proc/" + request.pid() : "";
  }

  /** Whether each name means here what it does to the caller, who writes to {@code fifo}. */
  boolean isWithinReach(Path fifo) {
    try {
      // A container may share the run directory, and yet have its own files and process ids.
      if (!process.isEmpty()
          && !(Files.isSameFile(Path.of(process, "fd/7"), fifo)
              && Files.isSameFile(Path.of(process, "ns/mnt"), Path.of("/proc/self/ns/mnt"))
              && Files.isSameFile(Path.of(process, "root"), Path.of("/")))) {
        return false;
      }
      boolean makesFiles = !request.arguments().get(0).equals(Program.DIFF_DRIVER);
      if (makesFiles && !process.isEmpty() && !rights(process).equals(rights("/proc/self"))) {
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

  /** What decides who may read the files that a process makes. */
  private static List<String> rights(String process) throws IOException {
    return Files.readAllLines(Path.of(process, "status"), StandardCharsets.ISO_8859_1).stream()
        .filter(line -> line.startsWith("Umask:") || line.startsWith("Gid:"))
        .toList();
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

  /**
   * Opened anew, a file would lose its offset, and a FIFO might wait for a writer that has left.
   */
  private boolean isPipe(String descriptor) throws IOException {
    if (process.isEmpty()) {
      return false;
    }
    Path link = Path.of(process, "fd", descriptor);
    return Files.readSymbolicLink(link).toString().startsWith("pipe:") && Files.isReadable(link);
  }

  /** The call, with output streams that {@link Reply} replaces. */
  Invocation invocation() {
    Map<String, String> environment =
        ThisProcess.environment(
            process.isEmpty() ? request.environment() : ThisProcess.fields(process + "/environ"));
    environment.put("GIT_LCS_PARENT_PID", Integer.toString(request.parentPid()));
    environment.remove("GIT_LCS_CONFIG");
    OutputStream nowhere = OutputStream.nullOutputStream();
    return new Invocation(
        request.directory(),
        environment,
        in,
        nowhere,
        new PrintStream(nowhere),
        request.columns(),
        request.errIsTerminal(),
        process);
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /** Opened when first read, since few calls read it. */
  private final class StandardInput extends InputStream {
    private @Nullable InputStream opened;

    private InputStream open() throws IOException {
      if (opened == null) {
        if (!isPipe(Invocation.STDIN_COPY)) {
          throw new IOException("the resident JVM cannot read this standard input");
        }
        opened = Files.newInputStream(Path.of(process, "fd", Invocation.STDIN_COPY));
      }
      return opened;
    }

    @Override
    public int read() throws IOException {
      return open().read();
    }

    @Override
    public int read(byte[] buffer, int from, int length) throws IOException {
      return open().read(buffer, from, length);
    }

    @Override
    public void close() throws IOException {
      if (opened != null) {
        opened.close();
      }
    }
  }
}
