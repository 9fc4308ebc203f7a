package io.gitlcs.process;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Directories of our own, which another of our processes may be changing at the same time. */
public final class Trees {
  private Trees() {}

  /** The entries in order of name; none if the directory is not there. */
  public static List<Path> children(Path directory) {
    // The diff driver asks for many folders that are missing, and an exception is slow.
    try (Stream<Path> entries =
        Files.isDirectory(directory) ? Files.list(directory) : Stream.empty()) {
      return entries.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  /**
   * Has a shell delete a directory if this JVM ends, even by SIGKILL, before it has run the result.
   * Without a shell, nothing happens.
   */
  public static Runnable deleteIfKilled(Path directory) {
    String script = "trap '' HUP INT QUIT TERM; read -r _; rm -rf -- \"$1\"";
    try {
      Process shell =
          new ProcessBuilder("/bin/sh", "-c", script, "sh", directory.toString())
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectErrorStream(true)
              .start();
      return shell::destroyForcibly;
    } catch (IOException noShell) {
      return () -> {};
    }
  }

  /** Deletes, in this order, each of these directories that holds nothing. */
  public static void deleteIfEmpty(Path... directories) {
    for (Path directory : directories) {
      if (Files.isDirectory(directory, LinkOption.NOFOLLOW_LINKS)) {
        directory.toFile().delete();
      }
    }
  }

  /** Deletes what it can, and follows no link. */
  public static void delete(Path tree) {
    if (!Files.isSymbolicLink(tree) && Files.isDirectory(tree)) {
      children(tree).forEach(Trees::delete);
    }
    try {
      Files.deleteIfExists(tree);
    } catch (IOException e) {
      // Something new has come into it, and is not ours to remove.
    }
  }
}
