package io.gitlcs.driver.compare;

import io.gitlcs.driver.BlobIds;
import io.gitlcs.driver.Invocation;
import io.gitlcs.driver.Trouble;
import io.gitlcs.format.FileHeader.Side;
import io.gitlcs.text.Limits;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.TreeSet;

/** Compares two files, two folders, or a file and its namesake in a folder. */
public final class PathComparison {
  private static final String STANDARD_INPUT = "-";
  private static final String NO_FILE = "/dev/null";

  private final Invocation call;
  private final Report report;
  private final Disk disk;

  public PathComparison(Invocation call, Report report) {
    this.call = call;
    this.report = report;
    this.disk = new Disk(call);
  }

  public void compare(String first, String second) throws IOException {
    boolean firstIsFolder = isFolder(first);
    boolean secondIsFolder = isFolder(second);
    if (first.equals(STANDARD_INPUT) && second.equals(STANDARD_INPUT)) {
      throw new Trouble("only one of the two files can be standard input");
    }
    if (firstIsFolder && secondIsFolder) {
      compareFolders(withSlash(first), withSlash(second));
    } else {
      report.addFiles(
          named(firstIsFolder ? namesake(second, first) : first),
          named(secondIsFolder ? namesake(first, second) : second));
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
  private FileVersion named(String name) throws IOException {
    if (name.equals(NO_FILE)) {
      return FileVersion.missing(name, BlobIds.SHA1_DIGITS);
    }
    if (name.equals(STANDARD_INPUT)) {
      byte[] content = call.in().readNBytes(Limits.MAX_BYTES + 1);
      Limits.checkSize(content.length);
      return FileVersion.of(name, Side.FILE, content);
    }
    byte[] content = call.read(name);
    return FileVersion.of(name, disk.fileMode(call.path(name)), content);
  }

  /** Walks both trees at once, in the order of git's paths. A folder's name ends in a slash. */
  private void compareFolders(String first, String second) throws IOException {
    Deque<String> pending = new ArrayDeque<>();
    pending.push("");
    while (!pending.isEmpty()) {
      String entry = pending.pop();
      try {
        if (entry.isEmpty() || entry.endsWith("/")) {
          TreeSet<String> names =
              new TreeSet<>(
                  (a, b) -> Arrays.compareUnsigned(RawStrings.encode(a), RawStrings.encode(b)));
          names.addAll(disk.list(first, entry));
          names.addAll(disk.list(second, entry));
          names.remove(entry + ".git/");
          names.descendingSet().forEach(pending::push);
        } else {
          compareEntries(first, second, entry);
        }
      } catch (Trouble e) {
        report.trouble(String.valueOf(e.getMessage()));
      }
    }
  }

  private void compareEntries(String first, String second, String entry) throws IOException {
    int firstMode = disk.mode(first, entry);
    int secondMode = disk.mode(second, entry);
    boolean twins = firstMode == secondMode && new Side(entry, firstMode).isRegularFile();
    if (!twins || !haveSameBytes(call.path(first + entry), call.path(second + entry))) {
      report.addFiles(found(first + entry, firstMode), found(second + entry, secondMode));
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

  private FileVersion found(String name, int mode) {
    return mode == 0
        ? FileVersion.missing(name, BlobIds.SHA1_DIGITS)
        : FileVersion.of(
            name, mode, mode == Side.SYMLINK ? disk.linkTarget(name) : call.read(name));
  }
}
