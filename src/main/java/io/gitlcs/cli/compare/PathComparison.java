package io.gitlcs.cli.compare;

import io.gitlcs.git.BlobIds;
import io.gitlcs.patch.FileHeader.Naming;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.TreeSet;

/** Compares two files, two folders, or a file and its namesake in a folder. */
final class PathComparison implements PairSource {
  private static final String STANDARD_INPUT = "-";
  private static final int SHORT_ID = 7;

  private final Invocation call;
  private final Disk disk;
  private final String first;
  private final String second;
  private final Naming naming;

  public PathComparison(Invocation call, String first, String second, Naming naming) {
    this.call = call;
    this.disk = new Disk(call);
    this.first = SystemPaths.withSlashes(first);
    this.second = SystemPaths.withSlashes(second);
    this.naming = naming;
  }

  @Override
  public Naming naming() {
    return naming;
  }

  @Override
  public String abbreviate(String id) {
    return id.substring(0, SHORT_ID);
  }

  @Override
  public void compare(DiffRun run) throws IOException {
    boolean firstIsFolder = isFolder(first);
    boolean secondIsFolder = isFolder(second);
    if (first.equals(STANDARD_INPUT) && second.equals(STANDARD_INPUT)) {
      throw new Trouble("only one of the two files can be standard input");
    }
    if (firstIsFolder && secondIsFolder) {
      compareFolders(withSlash(first), withSlash(second), run);
    } else {
      run.add(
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
    if (SystemPaths.isNullDevice(name)) {
      return FileVersion.missing(name, BlobIds.SHA1_DIGITS);
    }
    if (name.equals(STANDARD_INPUT)) {
      return FileVersion.of(name, TreeEntry.FILE, call.readStandardInput());
    }
    byte[] content = call.read(name);
    return FileVersion.of(name, disk.fileMode(call.path(name)), content);
  }

  /** Walks both trees at once, in the order of git's paths. A folder's name ends in a slash. */
  private void compareFolders(String oldRoot, String newRoot, DiffRun run) throws IOException {
    Deque<String> pending = new ArrayDeque<>();
    pending.push("");
    while (!pending.isEmpty()) {
      String entry = pending.pop();
      try {
        if (entry.isEmpty() || entry.endsWith("/")) {
          TreeSet<String> names =
              new TreeSet<>(
                  (a, b) -> Arrays.compareUnsigned(RawStrings.encode(a), RawStrings.encode(b)));
          names.addAll(disk.list(oldRoot, entry));
          names.addAll(disk.list(newRoot, entry));
          names.remove(entry + ".git/");
          names.descendingSet().forEach(pending::push);
        } else {
          compareEntries(oldRoot, newRoot, entry, run);
        }
      } catch (Trouble e) {
        run.trouble(String.valueOf(e.getMessage()));
      }
    }
  }

  private void compareEntries(String oldRoot, String newRoot, String entry, DiffRun run)
      throws IOException {
    int oldMode = disk.mode(oldRoot, entry);
    int newMode = disk.mode(newRoot, entry);
    boolean twins = oldMode == newMode && new TreeEntry(entry, oldMode).isRegularFile();
    if (!twins || !haveSameBytes(call.path(oldRoot + entry), call.path(newRoot + entry))) {
      run.add(found(oldRoot + entry, oldMode), found(newRoot + entry, newMode));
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
            name, mode, mode == TreeEntry.SYMLINK ? disk.linkTarget(name) : call.read(name));
  }
}
