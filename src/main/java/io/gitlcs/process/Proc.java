package io.gitlcs.process;

import io.gitlcs.text.RawStrings;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Linux's {@code /proc} shows of one process. Other systems have no such folder. */
public record Proc(String folder) {
  /** Another folder stands in for a system without one, in tests. */
  private static final String ROOT = System.getProperty("lcs.proc", "/proc");

  public static final Proc SELF = new Proc(ROOT + "/self");

  /** The descriptor on which hooks/lib/call.sh writes its request. */
  private static final String REQUESTS = "7";

  private static volatile @Nullable List<String> ownRights;

  public static Proc of(long pid) {
    return new Proc(ROOT + "/" + pid);
  }

  public boolean exists() {
    return !Platform.WINDOWS && new File(folder).exists();
  }

  /** Its environment, as assignments. */
  public List<String> environment() {
    return fields("environ");
  }

  /** Its table of resource limits, with a row for each. */
  public String limits() throws IOException {
    return RawStrings.decode(read("limits"));
  }

  /** The NUL-ended fields of one of its files; none if that cannot be read. */
  List<String> fields(String name) {
    try {
      return Platform.WINDOWS ? List.of() : RawStrings.splitAtNul(read(name));
    } catch (IOException e) {
      return List.of();
    }
  }

  byte[] read(String name) throws IOException {
    try (InputStream in = new FileInputStream(folder + "/" + name)) {
      return in.readAllBytes();
    }
  }

  /**
   * Whether this is the shell that writes to a FIFO, and sees the files that we do. A container may
   * share the FIFO, and yet have its own files and process ids.
   */
  public boolean isNeighbourOn(Path fifo) throws IOException {
    return Files.isSameFile(Path.of(folder, "fd", REQUESTS), fifo)
        && Files.isSameFile(Path.of(folder, "ns/mnt"), Path.of(SELF.folder, "ns/mnt"))
        && Files.isSameFile(Path.of(folder, "root"), Path.of("/"));
  }

  /** Whether the same people could read a file that it makes and one that we make. */
  public boolean makesFilesAsWeDo() throws IOException {
    List<String> own = ownRights;
    if (own == null) {
      own = SELF.rights();
      ownRights = own;
    }
    return rights().equals(own);
  }

  private List<String> rights() throws IOException {
    return RawStrings.decode(read("status"))
        .lines()
        .filter(line -> line.startsWith("Umask:") || line.startsWith("Gid:"))
        .toList();
  }

  /**
   * Opened anew, a file would lose its offset, and a FIFO might wait for a writer that has left.
   */
  public boolean hasPipeOn(String descriptor) throws IOException {
    Path link = Path.of(folder, "fd", descriptor);
    return Files.readSymbolicLink(link).toString().startsWith("pipe:") && Files.isReadable(link);
  }
}
