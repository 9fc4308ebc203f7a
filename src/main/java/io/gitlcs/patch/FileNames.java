package io.gitlcs.patch;

/** The two paths of the file whose header is being read. */
final class FileNames {
  private static final String GIT_LINE = "diff --git ";

  private final boolean hasPrefixes;
  private String oldPath = "";
  private String newPath = "";

  /** From the header's first line. */
  FileNames(String line) {
    String names = line.startsWith(GIT_LINE) ? line.substring(GIT_LINE.length()) : "";
    String half = names.substring(0, names.length() / 2);
    hasPrefixes =
        line.startsWith("diff --c") || !(names.isEmpty() || names.equals(half + " " + half));
    note(line);
  }

  /** Takes any line of the header. */
  void note(String line) {
    if (line.startsWith("--- ")) {
      oldPath = path(line);
    } else if (line.startsWith("+++ ")) {
      newPath = path(line);
    }
  }

  /** For a file that is new, its new path. */
  String oldPath() {
    return oldPath.isEmpty() ? newPath : oldPath;
  }

  String newPath() {
    return newPath.isEmpty() ? oldPath : newPath;
  }

  private String path(String label) {
    int tab = label.indexOf('\t');
    String name = label.substring("--- ".length(), tab < 0 ? label.length() : tab);
    if (name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")) {
      name = PathQuoting.unescape(name.substring(1, name.length() - 1));
    }
    if (name.equals("/dev/null")) {
      return "";
    }
    return hasPrefixes && name.indexOf('/') == 1 ? name.substring(2) : name;
  }
}
