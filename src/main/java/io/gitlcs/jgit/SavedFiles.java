package io.gitlcs.jgit;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.util.IO;
import org.eclipse.jgit.util.SystemReader;
import org.eclipse.jgit.util.TemporaryBuffer;
import org.jspecify.annotations.Nullable;

/** Copies of some paths of a work tree. No symbolic link is ever followed. */
final class SavedFiles {
  /** More than this is kept in a temporary file. */
  private static final int BYTES_IN_MEMORY = 8 << 20;

  private enum Kind {
    MISSING,
    FILE,
    DIRECTORY,
    LINK,
    OTHER
  }

  private record Saved(Path path, Kind kind, @Nullable SavedFile file, @Nullable Path linkTarget) {}

  private record SavedFile(
      long offset, long size, FileTime modified, @Nullable Set<PosixFilePermission> permissions) {}

  private final Path top;
  private final List<Saved> saved = new ArrayList<>();
  private final TemporaryBuffer contents;
  private long contentsSize;

  SavedFiles(Path top, File temporaryDirectory) {
    this.top = top;
    this.contents = new TemporaryBuffer.LocalFile(temporaryDirectory, BYTES_IN_MEMORY);
  }

  /** A directory must be saved before what it holds. */
  void save(String name) throws IOException {
    try {
      SystemReader.getInstance().checkPath(name);
    } catch (CorruptObjectException neverWritten) {
      // Such as "../file" or ".git/config", which JGit refuses too.
      return;
    }
    Path path = top.resolve(name);
    Kind kind = kindOf(path);
    SavedFile file = null;
    if (kind == Kind.FILE) {
      PosixFileAttributeView posix = Files.getFileAttributeView(path, PosixFileAttributeView.class);
      file =
          new SavedFile(
              contentsSize,
              Files.copy(path, contents),
              Files.getLastModifiedTime(path),
              posix == null ? null : posix.readAttributes().permissions());
      contentsSize += file.size();
    }
    saved.add(new Saved(path, kind, file, kind == Kind.LINK ? Files.readSymbolicLink(path) : null));
  }

  /** Puts back each path that it can, and reports the errors of the others. */
  void restore(Consumer<IOException> errors) throws IOException {
    contents.close();
    for (int i = saved.size() - 1; i >= 0; i--) {
      try {
        clear(saved.get(i));
      } catch (IOException e) {
        errors.accept(e);
      }
    }
    for (Saved entry : saved) {
      try {
        recreate(entry);
      } catch (IOException e) {
        errors.accept(e);
      }
    }
  }

  private void clear(Saved entry) throws IOException {
    Kind now = kindOf(entry.path());
    if (now != Kind.MISSING && (now != entry.kind() || now == Kind.LINK)) {
      Files.delete(entry.path());
    }
  }

  private void recreate(Saved entry) throws IOException {
    if (entry.file() != null) {
      restoreFile(entry.path(), entry.file());
    } else if (entry.linkTarget() != null) {
      Files.createSymbolicLink(entry.path(), entry.linkTarget());
    } else if (entry.kind() == Kind.DIRECTORY) {
      Files.createDirectories(entry.path());
    }
  }

  private void restoreFile(Path path, SavedFile file) throws IOException {
    // The file may hold uncommitted work, which a rewrite in place could lose on a full disk.
    Path copy = Files.createTempFile(path.getParent(), ".lcs", null);
    try {
      try (InputStream in = contents.openInputStream();
          OutputStream out = Files.newOutputStream(copy)) {
        in.skipNBytes(file.offset());
        byte[] buffer = new byte[8192];
        for (long left = file.size(); left > 0; left -= buffer.length) {
          int length = (int) Math.min(left, buffer.length);
          IO.readFully(in, buffer, 0, length);
          out.write(buffer, 0, length);
        }
      }
      if (file.permissions() != null) {
        Files.setPosixFilePermissions(copy, file.permissions());
      }
      Files.setLastModifiedTime(copy, file.modified());
      Files.move(copy, path, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(copy);
    }
  }

  private Kind kindOf(Path path) {
    for (Path parent = path.getParent();
        parent != null && !parent.equals(top);
        parent = parent.getParent()) {
      if (!Files.isDirectory(parent, NOFOLLOW_LINKS)) {
        return Kind.MISSING;
      }
    }
    if (Files.isRegularFile(path, NOFOLLOW_LINKS)) {
      return Kind.FILE;
    } else if (Files.isDirectory(path, NOFOLLOW_LINKS)) {
      return Kind.DIRECTORY;
    } else if (Files.isSymbolicLink(path)) {
      return Kind.LINK;
    }
    return Files.exists(path, NOFOLLOW_LINKS) ? Kind.OTHER : Kind.MISSING;
  }

  void close() {
    contents.destroy();
  }
}
