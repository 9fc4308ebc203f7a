package io.gitlcs.merge;

import io.gitlcs.text.Lines;

/** Tells lines that a person might have written as one block from a chance cut through others. */
public final class Blocks {
  private Blocks() {}

  public static boolean hasBlankEnd(Span block) {
    return block.lines().isBlank(block.from()) || block.lines().isBlank(block.to() - 1);
  }

  /**
   * Whether a block starts at its least indentation, and closes no bracket that it did not open.
   */
  public static boolean isWellFormed(Span block) {
    Lines lines = block.lines();
    int firstIndent = -1;
    int depth = 0;
    boolean parted = false;
    for (int line = block.from(); line < block.to(); line++) {
      if (lines.isBlank(line)) {
        parted = true;
        continue;
      }
      int indent = lines.textStart(line) - lines.start(line);
      firstIndent = firstIndent < 0 ? indent : firstIndent;
      depth += LineText.nesting(block.line(line));
      if (indent < firstIndent
          || depth < 0
          || (line == block.from() && !lines.hasWord(line) && depth == 0)) {
        return false;
      }
    }
    return depth == 0 && (!parted || hasBlankEnd(block));
  }
}
