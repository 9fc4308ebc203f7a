package io.gitlcs.driver.diff;

import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.process.Trouble;
import java.util.ArrayList;
import java.util.List;

/**
 * The pair of files that git names to a diff driver.
 *
 * @param details header lines that git wrote itself, which it does when the two paths differ
 */
record DiffArguments(Version oldFile, Version newFile, List<String> details) {

  /**
   * One side of the pair.
   *
   * @param file where to read it, in the form that it has in a work tree
   * @param id all zeros for a file in the work tree, and empty for a missing one
   */
  record Version(TreeEntry side, String file, String id) {
    boolean isInWorkTree() {
      return side.exists() && id.replace("0", "").isEmpty();
    }

    Version missing() {
      return new Version(new TreeEntry(side.path(), 0), "/dev/null", "");
    }
  }

  /** Reads {@code PATH OLD ID MODE NEW ID MODE [NEW-PATH [HEADER]]}. */
  static DiffArguments parse(List<String> words) {
    if (words.size() < 7 || words.size() > 9) {
      throw new Trouble("the diff driver takes 1, 7, 8 or 9 arguments, not " + words.size());
    }
    List<String> details = new ArrayList<>();
    String[] lines = (words.size() == 9 ? words.get(8) : "").split("\n", -1);
    int prefix = prefixLength(lines[0]);
    for (String line : lines) {
      if (line.length() > prefix) {
        details.add(line.substring(prefix));
      }
    }
    return new DiffArguments(
        version(words.get(0), words.subList(1, 4)),
        version(words.get(words.size() > 7 ? 7 : 0), words.subList(4, 7)),
        details);
  }

  /**
   * Git starts each header line with its {@code --line-prefix} and the lines of {@code --graph}.
   */
  private static int prefixLength(String firstLine) {
    for (String start : List.of("dissimilarity index ", "similarity index ", "index ")) {
      if (firstLine.contains(start)) {
        return firstLine.lastIndexOf(start);
      }
    }
    return 0;
  }

  /** Git parts a change of type into two calls, unless {@code diff.external} is set as well. */
  List<DiffArguments> splitTypeChange() {
    if (!oldFile.side.differsInType(newFile.side)) {
      return List.of(this);
    }
    return List.of(
        new DiffArguments(oldFile, newFile.missing(), List.of()),
        new DiffArguments(oldFile.missing(), newFile, List.of()));
  }

  boolean isSubmodule() {
    return oldFile.side.mode() == TreeEntry.SUBMODULE || newFile.side.mode() == TreeEntry.SUBMODULE;
  }

  /** The length of an object id in this repository. */
  int idLength() {
    return Math.max(oldFile.id.length(), newFile.id.length());
  }

  private static Version version(String path, List<String> words) {
    String id = words.get(1);
    String mode = words.get(2);
    if (mode.equals(".")) {
      return new Version(new TreeEntry(path, 0), "/dev/null", "");
    }
    if (mode.length() != 6 || mode.charAt(0) != '1' || !isNumber(mode, 8)) {
      throw new Trouble("the diff driver got '" + mode + "' for a file mode");
    }
    if ((id.length() != 40 && id.length() != 64) || !isNumber(id, 16)) {
      throw new Trouble("the diff driver got '" + id + "' for an object id");
    }
    return new Version(new TreeEntry(path, Integer.parseInt(mode, 8)), words.get(0), id);
  }

  private static boolean isNumber(String text, int radix) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 'f' || Character.digit(text.charAt(at), radix) < 0) {
        return false;
      }
    }
    return true;
  }
}
