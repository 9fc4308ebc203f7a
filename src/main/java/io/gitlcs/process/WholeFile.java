package io.gitlcs.process;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, keeping its mode, its owner and any link to it. */
public final class WholeFile {
  private static final String IDENTITY = "unix:uid,gid,mode,nlink";

  private WholeFile() {}

  /** As {@link #write(Path, byte[])}, with a {@link Trouble} that names the file and the cause. */
  public static void write(Invocation call, String name, byte[] content) {
    try {
      write(call.path(name), content);
    } catch (IOException e) {
      throw new Trouble("cannot write " + name + ": " + cause(e), e);
    }
  }

  public static void write(Path path, byte[] content) throws IOException {
    if (!Files.exists(path)) {
      replace(path, content);
    } else if (!Files.isRegularFile(path)) {
      Files.write(path, content);
    } else if (!Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    } else if (!Files.isWritable(path.toRealPath().resolveSibling("."))
        || !replace(path.toRealPath(), content)) {
      overwrite(path, content);
    }
  }

  /** Why a file operation failed, without the path that Java puts in the message. */
  public static String cause(Exception e) {
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    } else if (e instanceof NoSuchFileException) {
      return "no such file";
    } else if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return e instanceof FileSystemException failure
        ? Objects.requireNonNullElse(failure.getReason(), e.getClass().getSimpleName())
        : String.valueOf(e.getMessage());
  }

  /** Renames a draft into place, unless that would part the file from a hard link or its owner. */
  private static boolean replace(Path file, byte[] content) throws IOException {
    long name = ThreadLocalRandom.current().nextLong();
    Path draft = file.resolveSibling(".git-lcs-".concat(Long.toHexString(name)));
    try {
      if (Files.exists(file) && !Platform.WINDOWS) {
        // A copy gets as much of the owner and the mode as this user may give it.
        Files.copy(file, draft, COPY_ATTRIBUTES);
        if (!Files.readAttributes(file, IDENTITY).equals(Files.readAttributes(draft, IDENTITY))) {
          return false;
        }
      }
      Files.write(draft, content);
      Files.move(draft, file, ATOMIC_MOVE);
      return true;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Grows the file first, so that a full disk is met before any old byte is touched. */
  private static void overwrite(Path file, byte[] content) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      long size = channel.size();
      int kept = (int) Math.min(size, content.length);
      try {
        writeRange(channel, content, kept, content.length);
      } catch (IOException | RuntimeException e) {
        channel.truncate(size);
        throw e;
      }
      writeRange(channel, content, 0, kept);
      channel.truncate(content.length);
    }
  }

  private static void writeRange(FileChannel channel, byte[] content, int from, int to)
      throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(content, from, to - from);
    while (bytes.hasRemaining()) {
      channel.write(bytes, bytes.position());
    }
  }
}
