package io.gitlcs.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Who may use a file. A system without POSIX modes has no executables and nothing private. */
public final class FileModes {
  private FileModes() {}

  /** As git sees it. */
  public static boolean isExecutable(Path file) throws IOException {
    return !Platform.WINDOWS
        && Files.isRegularFile(file)
        && Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_EXECUTE);
  }

  /** Puts a new, empty file of the same mode in a file's place. */
  public static void recreate(Path file) throws IOException {
    Set<PosixFilePermission> mode = Platform.WINDOWS ? null : Files.getPosixFilePermissions(file);
    Files.delete(file);
    Files.createFile(file);
    if (mode != null) {
      Files.setPosixFilePermissions(file, mode);
    }
  }

  /** Makes a folder that only its owner can enter, or closes one that is there. */
  public static void createPrivateFolder(Path folder) throws IOException {
    Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
    if (!Platform.WINDOWS) {
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
      Files.setPosixFilePermissions(folder, ownerOnly);
    }
    if (Platform.WINDOWS || !Files.getPosixFilePermissions(folder).equals(ownerOnly)) {
      throw new IOException("cannot make " + folder + " private");
    }
  }

  /** Opens a new file that only its owner can read. */
  public static OutputStream createPrivateFile(Path file) throws IOException {
    if (Platform.WINDOWS) {
      throw new IOException("cannot make " + file + " private");
    }
    return Channels.newOutputStream(
        Files.newByteChannel(
            file,
            Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))));
  }

  /** A value that changes whenever the file is written or replaced, whatever date it is given. */
  public static Object stamp(Path file) throws IOException {
    return Files.readAttributes(file, "unix:size,ino,ctime");
  }
}
