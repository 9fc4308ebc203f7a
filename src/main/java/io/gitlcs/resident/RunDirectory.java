package io.gitlcs.resident;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trees;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/**
 * Where the shell finds the resident JVM of one copy of git-lcs. The file {@code server} holds its
 * process id, which also names the folder of its {@link Slot}s. A server that the file does not
 * name ends itself.
 */
public record RunDirectory(Path path) {
  private static final int POLL_MILLIS = 20;
  private static final int ANSWER_MILLIS = 4_000;
  private static final int PATIENCE_MILLIS = 15_000;

  /** The directory that the launcher chose for this call. */
  public static RunDirectory of(Invocation call) {
    if (call.env("GIT_LCS_RUN").isEmpty()) {
      throw new Trouble("run this through bin/git-lcs");
    }
    return new RunDirectory(call.path(call.env("GIT_LCS_RUN")));
  }

  /** The directories of all copies of git-lcs, with any JVM options. */
  public List<RunDirectory> withSiblings() {
    return Trees.children(path.resolveSibling("")).stream().map(RunDirectory::new).toList();
  }

  /** The directory of the copy that the server runs, and its JVM options. */
  public String copy() {
    return String.valueOf(path.getFileName()).replace('%', '/');
  }

  /** The running server. One that is starting is waited for. */
  public Optional<ProcessHandle> process() {
    while (Math.abs(System.currentTimeMillis() - starting().toFile().lastModified())
        < PATIENCE_MILLIS) {
      pause();
    }
    // After a crash, the id may have gone to some other process.
    return server().matches("[0-9]{1,18}")
        ? ProcessHandle.of(Long.parseLong(server())).filter(RunDirectory::isServer)
        : Optional.empty();
  }

  /** Whether a server that runs gives a sign of life. One that is stopped or stuck does not. */
  public boolean answers(ProcessHandle server) {
    Path ping = path.resolve(Long.toString(server.pid())).resolve(Watchdog.PING);
    try {
      Files.write(ping, new byte[0]);
    } catch (IOException e) {
      // Its folder is gone, so it is ending, or the disk is full, so it cannot be asked.
      pause();
      return true;
    }
    return await(() -> !Files.exists(ping) || !isServer(server), ANSWER_MILLIS);
  }

  /** Ends the server and removes the directory. One that answers may finish the calls under way. */
  public Optional<ProcessHandle> stop() {
    Optional<ProcessHandle> running = process();
    running.ifPresent(
        server -> {
          server.destroy();
          await(() -> !isServer(server) || !answers(server), PATIENCE_MILLIS);
          server.destroyForcibly();
          await(() -> !isServer(server), ANSWER_MILLIS);
        });
    Trees.delete(path);
    return running;
  }

  private static boolean await(BooleanSupplier condition, int millis) {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
      pause();
    }
    return true;
  }

  /** Whether a server was started and has not come up. */
  public boolean failedToStart() {
    return process().isEmpty() && Files.exists(starting());
  }

  Path starting() {
    return path.resolve("starting");
  }

  /** The process id in the file {@code server}, or the empty string. */
  String server() {
    try {
      return Files.readString(path.resolve("server"), ISO_8859_1).strip();
    } catch (IOException e) {
      return "";
    }
  }

  /** Sends callers to this server, and clears away what a killed one left. */
  void announce(String server) throws IOException {
    String previous = server();
    Path draft = Files.writeString(path.resolve(server).resolve("server"), server + "\n");
    Files.move(draft, path.resolve("server"), StandardCopyOption.ATOMIC_MOVE);
    if (previous.matches("[0-9]+") && !previous.equals(server)) {
      Trees.delete(path.resolve(previous));
    }
    Files.deleteIfExists(starting());
  }

  void withdraw(String server) {
    if (server().equals(server)) {
      Trees.delete(path.resolve("server"));
    }
  }

  /** Removes a server's folder, and this directory if no other server uses it. */
  void vacate(String server) {
    Trees.delete(path.resolve(server));
    path.toFile().delete();
  }

  static void pause() {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Trouble("interrupted", e);
    }
  }

  private static boolean isServer(ProcessHandle process) {
    return process.info().commandLine().orElse("").contains("git-lcs-cli.jar --serve ");
  }
}
