package io.gitlcs.resident;

import io.gitlcs.process.FileModes;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Programs;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** Starts hooks/lib/background.sh, once however many calls ask, and seldom if it keeps failing. */
final class Background {
  private static final Duration SERVER_RETRY = Duration.ofMinutes(1);
  private static final Duration ARCHIVE_RETRY = Duration.ofMinutes(30);

  private Background() {}

  static void startServer(Invocation call) throws IOException {
    RunDirectory run = RunDirectory.of(call);
    createPrivateFolderFor(run.path());
    Files.createDirectories(run.path());
    if (claim(run.starting(), SERVER_RETRY)) {
      String current = run.server();
      if (current.isEmpty() || current.equals(call.env("GIT_LCS_REPLACE"))) {
        start(call, "serve", run.path());
      } else {
        Files.deleteIfExists(run.starting());
      }
    }
  }

  static void archiveClasses(Invocation call) throws IOException {
    Path archive = call.path(call.env("GIT_LCS_ARCHIVE"));
    createPrivateFolderFor(archive);
    if (claim(Path.of(archive + ".tried"), ARCHIVE_RETRY)) {
      start(call, "archive", archive);
    }
  }

  /** An entry is git-lcs/KIND/NAME. Shells run what is in there, so git-lcs is closed to others. */
  private static void createPrivateFolderFor(Path entry) throws IOException {
    Path kind = entry.resolveSibling("");
    FileModes.createPrivateFolder(kind.resolveSibling(""));
    Files.createDirectories(kind);
  }

  private static boolean claim(Path marker, Duration retry) throws IOException {
    long claimed = marker.toFile().lastModified();
    boolean expired = Math.abs(System.currentTimeMillis() - claimed) > retry.toMillis();
    if (claimed != 0 && (expired || claimed < Server.jar().toFile().lastModified())) {
      Files.deleteIfExists(marker);
    }
    try {
      Files.createFile(marker);
      return true;
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  /** The job outlives this call, and must not take its repository or its config for its own. */
  private static void start(Invocation call, String job, Path target) throws IOException {
    List<String> kept = List.of("GIT_LCS_HOME", "GIT_LCS_JAVA", "GIT_LCS_JAVA_OPTS");
    Programs.startScript(
        name -> !name.startsWith("GIT_") || kept.contains(name),
        call.env("GIT_LCS_HOME") + "/hooks/lib/background.sh",
        job,
        target.toString());
  }
}
