package io.gitlcs.patch;

import java.util.ArrayList;
import java.util.List;

/**
 * What git prints about a pair of files before their hunks. Lines come without a line end.
 *
 * @param details the lines about a rename or a copy, and the index line
 */
public record FileHeader(
    TreeEntry oldSide, TreeEntry newSide, List<String> details, Naming naming) {

  /** A path and its mode, which is 0 where the file is missing. */
  public record TreeEntry(String path, int mode) {
    public static final int FILE = 0100644;
    public static final int EXECUTABLE = 0100755;
    public static final int SYMLINK = 0120000;
    public static final int SUBMODULE = 0160000;

    public boolean exists() {
      return mode != 0;
    }

    /** As a file and a link do, which a patch shows as a removal and an addition. */
    public boolean differsInType(TreeEntry other) {
      return exists() && other.exists() && mode >> 12 != other.mode >> 12;
    }

    public boolean isRegularFile() {
      return (mode & 0170000) == 0100000;
    }
  }

  /** How paths are spelled; {@code escapeNonAscii} is the setting {@code core.quotePath}. */
  public record Naming(String oldPrefix, String newPrefix, boolean escapeNonAscii) {
    public static final Naming DEFAULT = new Naming("a/", "b/", true);
  }

  /** The lines from {@code diff --git} to {@code index}. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add("diff --git " + oldName() + " " + newName());
    if (!oldSide.exists()) {
      lines.add("new file mode " + Integer.toOctalString(newSide.mode));
    } else if (!newSide.exists()) {
      lines.add("deleted file mode " + Integer.toOctalString(oldSide.mode));
    } else if (oldSide.mode != newSide.mode) {
      lines.add("old mode " + Integer.toOctalString(oldSide.mode));
      lines.add("new mode " + Integer.toOctalString(newSide.mode));
    }
    lines.addAll(details);
    return lines;
  }

  /**
   * The {@code ---} and {@code +++} lines. One that names a path with a space ends in a tab, which
   * tells {@code patch} where the path stops.
   */
  public List<String> labels() {
    return List.of("--- " + withTab(oldLabel()), "+++ " + withTab(newLabel()));
  }

  public String binaryNotice() {
    return "Binary files " + oldLabel() + " and " + newLabel() + " differ";
  }

  /** Whether the header tells of a change by itself, such as a new mode or a rename. */
  public boolean showsWithoutHunks() {
    return oldSide.mode != newSide.mode
        || (!details.isEmpty() && !details.get(0).startsWith("index "));
  }

  private String oldName() {
    return name(naming.oldPrefix, oldSide.exists() ? oldSide : newSide);
  }

  private String newName() {
    return name(naming.newPrefix, newSide.exists() ? newSide : oldSide);
  }

  private String oldLabel() {
    return oldSide.exists() ? oldName() : "/dev/null";
  }

  private String newLabel() {
    return newSide.exists() ? newName() : "/dev/null";
  }

  private String name(String prefix, TreeEntry side) {
    String relative = side.path.startsWith("/") ? side.path.substring(1) : side.path;
    return PathQuoting.quote(prefix + relative, naming.escapeNonAscii);
  }

  private static String withTab(String label) {
    return label.indexOf(' ') < 0 ? label : label + "\t";
  }
}
