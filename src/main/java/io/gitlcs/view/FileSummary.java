package io.gitlcs.view;

import io.gitlcs.diff.Edit;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What happened to a file, in a few words and numbers. */
record FileSummary(
    TreeEntry oldSide,
    TreeEntry newSide,
    String status,
    String encoding,
    FilePatch.@Nullable Sizes binarySizes,
    int added,
    int removed) {

  static FileSummary of(FilePatch patch) {
    int added = 0;
    int removed = 0;
    for (Hunk hunk : patch.hunks()) {
      for (Edit edit : hunk.edits()) {
        added += edit.newLength();
        removed += edit.oldLength();
      }
    }
    FileHeader header = patch.header();
    String encoding = "";
    for (String detail : header.details()) {
      encoding = detail.startsWith("encoding ") ? detail : encoding;
    }
    return new FileSummary(
        header.oldSide(),
        header.newSide(),
        status(header),
        encoding,
        patch.sizes(),
        added,
        removed);
  }

  boolean binary() {
    return binarySizes != null;
  }

  private static String status(FileHeader header) {
    if (!header.oldSide().exists() || !header.newSide().exists()) {
      return header.newSide().exists() ? "added" : "deleted";
    }
    for (String detail : header.details()) {
      if (detail.startsWith("rename from ") || detail.startsWith("copy from ")) {
        return detail.startsWith("rename") ? "renamed" : "copied";
      }
    }
    return "modified";
  }

  /** The path, or both as git shortens them: {@code src/{old => new}/Main.java}. */
  String name() {
    String from = oldSide.exists() ? oldSide.path() : newSide.path();
    String to = newSide.exists() ? newSide.path() : from;
    if (from.equals(to)) {
      return from;
    }
    int shorter = Math.min(from.length(), to.length());
    int head = 0;
    for (int i = 0; i < shorter && from.charAt(i) == to.charAt(i); i++) {
      head = from.charAt(i) == '/' ? i + 1 : head;
    }
    // The tail may start at the slash that ends the head, as in a/{ => b}/c.
    int tail = 0;
    for (int i = 1; i <= shorter - Math.max(0, head - 1); i++) {
      char c = from.charAt(from.length() - i);
      if (c != to.charAt(to.length() - i)) {
        break;
      }
      tail = c == '/' ? i : tail;
    }
    String middle = middle(from, head, tail) + " => " + middle(to, head, tail);
    return head + tail == 0
        ? middle
        : from.substring(0, head) + "{" + middle + "}" + from.substring(from.length() - tail);
  }

  /** What the name and the counts leave out, such as "added, binary"; often empty. */
  String remark() {
    List<String> remarks = new ArrayList<>();
    if (!status.equals("modified")) {
      remarks.add(status);
    }
    if (oldSide.exists() && newSide.exists() && oldSide.mode() != newSide.mode()) {
      remarks.add(
          "mode "
              + Integer.toOctalString(oldSide.mode())
              + " => "
              + Integer.toOctalString(newSide.mode()));
    }
    if (oldSide.mode() == TreeEntry.SYMLINK || newSide.mode() == TreeEntry.SYMLINK) {
      remarks.add("link");
    }
    if (!encoding.isEmpty()) {
      remarks.add(encoding);
    }
    if (binary()) {
      remarks.add("binary");
    }
    return String.join(", ", remarks);
  }

  private static String middle(String path, int head, int tail) {
    return path.substring(head, Math.max(head, path.length() - tail));
  }
}
