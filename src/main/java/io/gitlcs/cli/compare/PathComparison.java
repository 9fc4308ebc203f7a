package io.gitlcs.cli.compare;

import io.gitlcs.driver.diff.FilePair;
import io.gitlcs.driver.diff.FilePair.Version;
import io.gitlcs.git.BlobIds;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.process.FileModes;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Compares two files, two folders, or a file and its namesake in a folder. It sees folders as git
 * does: names are bytes, and no link is followed.
 */
record PathComparison(Invocation call, DiffRun run) {
  private static final String STANDARD_INPUT = "-";

  void compare(String first, String second) throws IOException {
    boolean firstIsFolder = isFolder(first);
    boolean secondIsFolder = isFolder(second);
    if (first.equals(STANDARD_INPUT) && second.equals(STANDARD_INPUT)) {
      throw new Trouble("only one of the two files can be standard input");
    } else if (firstIsFolder && secondIsFolder) {
      compareFolders(withSlash(first), withSlash(second));
    } else {
      Version old = named(firstIsFolder ? namesake(second, first) : first);
      run.add(
          new FilePair(old, named(secondIsFolder ? namesake(first, second) : second), List.of()),
          false);
    }
  }

  private boolean isFolder(String name) {
    if (name.isEmpty()) {
      throw new Trouble("a file's name is empty");
    }
    return !name.equals(STANDARD_INPUT) && Files.isDirectory(call.path(name));
  }

  private static String namesake(String file, String folder) {
    if (file.equals(STANDARD_INPUT)) {
      throw new Trouble("cannot compare standard input with the folder " + folder);
    }
    return withSlash(folder) + file.substring(file.lastIndexOf('/') + 1);
  }

  private static String withSlash(String folder) {
    return folder.endsWith("/") ? folder : folder + "/";
  }

  /** A file that the user named, so a link is followed and a pipe is read. */
  private Version named(String name) throws IOException {
    if (SystemPaths.isNullDevice(name)) {
      return version(name, 0, new byte[0]);
    } else if (name.equals(STANDARD_INPUT)) {
      return version(name, TreeEntry.FILE, call.readStandardInput());
    }
    byte[] content = call.read(name);
    return version(name, fileMode(call.path(name)), content);
  }

  /** Walks both trees at once, in the order of git's paths. A folder's name ends in a slash. */
  private void compareFolders(String oldRoot, String newRoot) throws IOException {
    TreeSet<String> pending =
        new TreeSet<>(Comparator.comparing(RawStrings::encode, Arrays::compareUnsigned));
    // Only what a listing has held is an entry, and never a path through a link.
    Set<String> listed = new HashSet<>(List.of(oldRoot, newRoot));
    for (String entry = ""; entry != null; entry = pending.pollFirst()) {
      String old = oldRoot + entry;
      String now = newRoot + entry;
      try {
        if (old.endsWith("/")) {
          Set<String> names = list(old, listed);
          names.addAll(list(now, listed));
          names.remove(".git/");
          for (String name : names) {
            pending.add(entry + name);
          }
        } else {
          compareEntries(
              old, listed.contains(old) ? mode(old) : 0, now, listed.contains(now) ? mode(now) : 0);
        }
      } catch (Trouble e) {
        run.skip(e.getMessage(), 2);
      }
    }
  }

  /** The names in a folder, if that is listed itself. Their paths become listed. */
  private Set<String> list(String folder, Set<String> listed) {
    Set<String> names = new HashSet<>();
    if (listed.contains(folder)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(call.path(folder))) {
        for (Path path : stream) {
          String name = SystemPaths.of(path);
          String slash = Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS) ? "/" : "";
          names.add(name.substring(name.lastIndexOf('/') + 1) + slash);
        }
      } catch (IOException | DirectoryIteratorException e) {
        throw unreadable(folder, e);
      }
    }
    names.forEach(name -> listed.add(folder + name));
    return names;
  }

  private void compareEntries(String old, int oldMode, String now, int newMode) throws IOException {
    if (oldMode != newMode
        || oldMode == TreeEntry.SYMLINK
        || !haveSameBytes(call.path(old), call.path(now))) {
      run.add(new FilePair(found(old, oldMode), found(now, newMode), List.of()), false);
    }
  }

  /** Without holding either file, so equal files past the size limit are no trouble. */
  private static boolean haveSameBytes(Path first, Path second) {
    try {
      return Files.size(first) == Files.size(second) && Files.mismatch(first, second) < 0;
    } catch (IOException e) {
      return false; // Reading them in full names the cause.
    }
  }

  private int mode(String name) {
    try {
      BasicFileAttributes kind =
          Files.readAttributes(
              call.path(name), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      if (kind.isOther()) {
        throw new Trouble("cannot compare " + name + ": it is a pipe, socket or device");
      }
      return kind.isSymbolicLink() ? TreeEntry.SYMLINK : fileMode(call.path(name));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static int fileMode(Path path) throws IOException {
    return FileModes.isExecutable(path) ? TreeEntry.EXECUTABLE : TreeEntry.FILE;
  }

  private Version found(String name, int mode) {
    return version(
        name,
        mode,
        mode == 0
            ? new byte[0]
            : mode == TreeEntry.SYMLINK ? linkTarget(call, name) : call.read(name));
  }

  private static Version version(String name, int mode, byte[] content) {
    return Version.of(name, mode, name, "0".repeat(BlobIds.SHA1_DIGITS)).holding(content);
  }

  static byte[] linkTarget(Invocation call, String name) {
    try {
      return RawStrings.encode(SystemPaths.linkTarget(call.path(name)));
    } catch (IOException e) {
      throw unreadable(name, e);
    }
  }

  private static Trouble unreadable(String name, Exception e) {
    String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
    return new Trouble("cannot read " + name + ": " + cause, e);
  }
}
