package io.gitlcs.cli.compare;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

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
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Folders, modes and links as git sees them: names are bytes, and no link is followed. */
final class Disk {
  private final Invocation call;

  /** What the listings have held, so that a path through a link is never taken for an entry. */
  private final Set<String> listed = new HashSet<>();

  Disk(Invocation call) {
    this.call = call;
  }

  /** The entries of a folder below a root, from that root. A folder's name ends in a slash. */
  List<String> list(String root, String folder) {
    List<String> entries = new ArrayList<>();
    if (!folder.isEmpty() && !listed.contains(root + folder)) {
      return entries;
    }
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(call.path(root + folder))) {
      for (Path path : stream) {
        String name = SystemPaths.of(path);
        String slash = Files.isDirectory(path, NOFOLLOW_LINKS) ? "/" : "";
        String entry = folder + name.substring(name.lastIndexOf('/') + 1) + slash;
        entries.add(entry);
        listed.add(root + entry);
      }
    } catch (IOException | DirectoryIteratorException e) {
      throw unreadable(root + folder, e);
    }
    return entries;
  }

  /** Git's mode for an entry that is not a folder; 0 if this root has no such entry. */
  int mode(String root, String entry) {
    if (!listed.contains(root + entry)) {
      return 0;
    }
    Path path = call.path(root + entry);
    try {
      BasicFileAttributes kind =
          Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
      if (kind.isOther()) {
        throw new Trouble("cannot compare " + root + entry + ": it is a pipe, socket or device");
      }
      return kind.isSymbolicLink() ? TreeEntry.SYMLINK : fileMode(path);
    } catch (IOException e) {
      throw unreadable(root + entry, e);
    }
  }

  int fileMode(Path path) throws IOException {
    return FileModes.isExecutable(path) ? TreeEntry.EXECUTABLE : TreeEntry.FILE;
  }

  boolean isLink(String name) {
    return Files.isSymbolicLink(call.path(name));
  }

  byte[] linkTarget(String name) {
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
