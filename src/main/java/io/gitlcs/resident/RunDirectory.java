package io.gitlcs.resident;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trees;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where the shell finds the resident JVM of one copy of git-lcs. The file {@code server} holds its
 * process id, which also names the folder of its {@link Slot}s. A server that the file does not
 * name ends itself.
 */
public record RunDirectory(Path path) {
  private static final int POLL_MILLIS = 20;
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
    List<RunDirectory> all = new ArrayList<>();
    for (Path sibling : Trees.children(path.resolveSibling(""))) {
      all.add(new RunDirectory(sibling));
    }
    return all;
  }

  /** Whether the server runs the copy of git-lcs in this directory. */
  public boolean belongsTo(String home) {
    return copy().equals(home.replace('%', '/'))
        || copy().startsWith(home.replace('%', '/') + " -");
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

  /** Ends the server, once it has answered the calls under way, and removes the directory. */
  public Optional<ProcessHandle> stop() {
    Optional<ProcessHandle> running = process();
    if (running.isPresent()) {
      running.get().destroy();
      for (int waited = 0;
          isServer(running.get()) && waited < PATIENCE_MILLIS;
          waited += POLL_MILLIS) {
        pause();
      }
      running.get().destroyForcibly();
    }
    Trees.delete(path);
    return running;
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
    return process.info().commandLine().orElse("").contains("io.gitlcs.cli.Main --serve ");
  }
}
