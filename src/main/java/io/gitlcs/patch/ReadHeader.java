package io.gitlcs.patch;

import io.gitlcs.patch.FileHeader.TreeEntry;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The header of a file in a patch that was read: its lines, and what they say. */
public final class ReadHeader implements PatchPart {
  private static final String GIT_LINE = "diff --git ";
  private static final Pattern ID = Pattern.compile("index (\\p{XDigit}{4,64})\\.\\.");
  private static final Pattern MODE =
      Pattern.compile("(old|new|new file|deleted file|index \\S+) (?:mode )?([0-7]{6})");

  public final List<Line> lines = new ArrayList<>();

  private final boolean hasPrefixes;
  private List<String> details = List.of();
  private String oldPath = "";
  private String newPath = "";
  private String oldId = "";
  private int oldMode = TreeEntry.FILE;
  private int newMode = TreeEntry.FILE;

  /** From the text of the header's first line. */
  ReadHeader(String line) {
    String names = line.startsWith(GIT_LINE) ? line.substring(GIT_LINE.length()) : "";
    // Without hunks, only this line names a file that keeps its name.
    int middle = names.length() / 2;
    String half = names.substring(0, middle);
    boolean isCombined = line.startsWith("diff --cc ") || line.startsWith("diff --combined ");
    hasPrefixes = isCombined || !(names.isEmpty() || names.equals(half + " " + half));
    if (middle > 0 && path(half).equals(path(names.substring(middle + 1)))) {
      newPath = path(half);
    }
    note(line);
  }

  /** Takes the text of any line of the header. */
  void note(String line) {
    Matcher modes = MODE.matcher(line);
    Matcher id = ID.matcher(line);
    if (line.startsWith("--- ")) {
      oldPath = path(line.substring(4));
    } else if (line.startsWith("+++ ")) {
      newPath = path(line.substring(4));
    } else if (line.startsWith("rename from ") || line.startsWith("copy from ")) {
      details = List.of(line);
      oldPath = PathQuoting.unquote(line.split(" ", 3)[2]);
    } else if (line.startsWith("rename to ") || line.startsWith("copy to ")) {
      newPath = PathQuoting.unquote(line.split(" ", 3)[2]);
    } else if (modes.matches()) {
      int mode = Integer.parseInt(modes.group(2), 8);
      oldMode = line.startsWith("new file") ? 0 : line.startsWith("new") ? oldMode : mode;
      newMode = line.startsWith("deleted") ? 0 : line.startsWith("old") ? newMode : mode;
    }
    oldId = id.lookingAt() ? id.group(1) : oldId;
  }

  /** The abbreviated object id of the old version, or the empty string. */
  public String oldId() {
    return oldId;
  }

  /** A missing side has the path of the other. Both are empty if no line names the file. */
  public FileHeader header() {
    return new FileHeader(
        new TreeEntry(oldPath.isEmpty() ? newPath : oldPath, oldMode),
        new TreeEntry(newPath.isEmpty() ? oldPath : newPath, newMode),
        details,
        FileHeader.Naming.DEFAULT);
  }

  @Override
  public int size() {
    return lines.stream().mapToInt(Line::size).sum();
  }

  private String path(String label) {
    String name = PathQuoting.unquote(label.split("\t", 2)[0]);
    return name.equals("/dev/null")
        ? ""
        : name.substring(hasPrefixes && name.indexOf('/') == 1 ? 2 : 0);
  }
}
