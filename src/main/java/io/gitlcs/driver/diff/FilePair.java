package io.gitlcs.driver.diff;

import io.gitlcs.git.BlobIds;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Two versions of a file that are to be compared.
 *
 * @param details the header's lines about a rename or a copy. Those that git hands a driver include
 *     the index line
 */
public record FilePair(Version oldFile, Version newFile, List<String> details) {
  private static final byte[] NOTHING = {};

  /**
   * One side of the pair.
   *
   * @param file where to read it, in the form that it has in a work tree
   * @param id all zeros for a file in the work tree that is not read yet, and empty for a missing
   *     one
   * @param content empty until it is read
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Version(TreeEntry side, String file, String id, byte[] content) {
    /** The mode is 0 for a missing file. */
    public static Version of(String path, int mode, String file, String id) {
      return new Version(
          new TreeEntry(path, mode), mode == 0 ? "/dev/null" : file, mode == 0 ? "" : id, NOTHING);
    }

    public boolean isInWorkTree() {
      return side.exists() && id.replace("0", "").isEmpty();
    }

    public boolean isSubmodule() {
      return side.mode() == TreeEntry.SUBMODULE;
    }

    public Version holding(byte[] bytes) {
      return new Version(
          side,
          file,
          isInWorkTree() && !isSubmodule() ? BlobIds.of(bytes, id.length()) : id,
          bytes);
    }

    Version missing() {
      return of(side.path(), 0, "", "");
    }
  }

  /** Gives a version its content. */
  public interface Reader {
    /** {@code other} is the content of the other version, if git has that one stored. */
    Version read(Version version, boolean isOld, byte[] other) throws IOException;
  }

  /** Reads a driver's arguments: {@code PATH OLD ID MODE NEW ID MODE [NEW-PATH [HEADER]]}. */
  static FilePair parse(List<String> words) {
    if (words.size() < 7 || words.size() > 9) {
      throw new Trouble("the diff driver takes 1, 7, 8 or 9 arguments, not " + words.size());
    }
    String[] lines = (words.size() == 9 ? words.get(8) : "").split("\n", -1);
    // Git starts each header line with its --line-prefix and the lines of --graph.
    int prefix = 0;
    for (String start : List.of("index ", "similarity index ", "dissimilarity index ")) {
      prefix = lines[0].contains(start) ? lines[0].lastIndexOf(start) : prefix;
    }
    List<String> details = new ArrayList<>();
    for (String line : lines) {
      if (line.length() > prefix) {
        details.add(line.substring(prefix));
      }
    }
    return new FilePair(
        version(words.get(0), words.get(1), words.get(2), words.get(3)),
        version(words.get(words.size() > 7 ? 7 : 0), words.get(4), words.get(5), words.get(6)),
        details);
  }

  private static Version version(String path, String file, String id, String mode) {
    if (mode.equals(".")) {
      return Version.of(path, 0, file, id);
    } else if (mode.length() != 6 || mode.charAt(0) != '1' || !isNumber(mode, 8)) {
      throw new Trouble("the diff driver got '" + mode + "' for a file mode");
    } else if ((id.length() != 40 && id.length() != 64) || !isNumber(id, 16)) {
      throw new Trouble("the diff driver got '" + id + "' for an object id");
    }
    return Version.of(path, Integer.parseInt(mode, 8), file, id);
  }

  private static boolean isNumber(String text, int radix) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 'f' || Character.digit(text.charAt(at), radix) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Reads the stored side first, since its line ends decide how git would store the other. */
  public FilePair read(boolean oldIsWorkTree, Reader reader) throws IOException {
    if (oldIsWorkTree || oldFile.isInWorkTree()) {
      Version now = reader.read(newFile, false, NOTHING);
      return new FilePair(
          reader.read(oldFile, true, newFile.isInWorkTree() ? NOTHING : now.content), now, details);
    }
    Version old = reader.read(oldFile, true, NOTHING);
    return new FilePair(old, reader.read(newFile, false, old.content), details);
  }

  /** A patch shows a change of type, as from a file to a link, as a removal and an addition. */
  public List<FilePair> splitTypeChange() {
    if (!oldFile.side.differsInType(newFile.side)) {
      return List.of(this);
    }
    return List.of(
        new FilePair(oldFile, newFile.missing(), List.of()),
        new FilePair(oldFile.missing(), newFile, List.of()));
  }
}
