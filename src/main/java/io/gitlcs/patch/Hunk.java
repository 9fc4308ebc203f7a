package io.gitlcs.patch;

import io.gitlcs.diff.Edit;
import java.util.List;

/**
 * Edits that are shown together, and the half-open ranges of lines that they and their context
 * fill. Context is taken from the new text, as git takes it.
 *
 * @param title what follows the ranges on the hunk's first line, as a raw string; may be empty
 */
public record Hunk(
    int oldStart, int oldEnd, int newStart, int newEnd, List<Edit> edits, String title) {

  /** The text from the first {@code @@} to the second, both included. */
  public String ranges() {
    return "@@ -" + range(oldStart, oldEnd) + " +" + range(newStart, newEnd) + " @@";
  }

  private static String range(int start, int end) {
    int length = end - start;
    return length == 1 ? Integer.toString(end) : (length == 0 ? start : start + 1) + "," + length;
  }
}
