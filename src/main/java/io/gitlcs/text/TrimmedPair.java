package io.gitlcs.text;

import java.util.Arrays;

/** Two texts, and the middle of each that is left without the lines that start or end both. */
public final class TrimmedPair {
  /** Bytes cut on each side of the middle: as far as the placement of an edit usually looks. */
  private static final int MARGIN = 192;

  final Lines oldLines;
  final byte[] newText;

  /** The first line of both middles, and the line after the old one. */
  final int prefix;

  final int oldEnd;

  /** The offset after the new middle, which is not cut into lines yet. */
  final int newEnd;

  private TrimmedPair(Lines oldLines, byte[] newText, CommonEnds ends) {
    this.oldLines = oldLines;
    this.newText = newText;
    prefix = oldLines.lineAt(ends.head());
    oldEnd = oldLines.lineAt(oldLines.bytes().length - ends.tail());
    newEnd = newText.length - ends.tail();
  }

  /** Cuts the old text into lines only around where the two differ. */
  public static TrimmedPair of(byte[] oldText, byte[] newText) {
    if (Math.max(oldText.length, newText.length) > Limits.MAX_LINES) {
      // Only counting every line can tell whether there are too many.
      return of(Lines.of(oldText), newText);
    }
    CommonEnds ends = CommonEnds.of(oldText, newText);
    int from = Bytes.lineStart(oldText, Math.max(0, ends.head() - MARGIN));
    int beyond = Math.min(oldText.length, oldText.length - ends.tail() + MARGIN);
    Lines window = LinesBuilder.cut(oldText, from, Bytes.lineEnd(oldText, beyond, oldText.length));
    return new TrimmedPair(window, newText, ends);
  }

  public static TrimmedPair of(Lines oldLines, byte[] newText) {
    return new TrimmedPair(oldLines.whole(), newText, CommonEnds.of(oldLines.bytes(), newText));
  }

  public Lines oldLines() {
    return oldLines;
  }

  /** The new text's lines before its middle, for the caller to add those of the middle. */
  LinesBuilder startNewLines() {
    int first = oldLines.windowStart();
    int size = oldLines.windowEnd() - first;
    LinesBuilder newLines =
        new LinesBuilder(newText, first, oldLines.start(first), size + size / 8);
    newLines.addCopies(oldLines, first, prefix);
    return newLines;
  }

  Lines finish(LinesBuilder newLines) {
    newLines.addCopies(oldLines, oldEnd, oldLines.windowEnd());
    return newLines.build();
  }

  /** How many lines of the old middle, from {@code first} on, the new one has at an offset. */
  int repeatedLines(int first, int newOffset) {
    int from = oldLines.start(first);
    int to = oldLines.start(oldEnd);
    int equalBytes = Arrays.mismatch(oldLines.bytes(), from, to, newText, newOffset, newEnd);
    int reach = equalBytes < 0 ? to : from + equalBytes;
    int last = first;
    while (last < oldEnd && oldLines.end(last) <= reach) {
      last++;
    }
    return last > first && !oldLines.hasLineEnd(last - 1) ? last - first - 1 : last - first;
  }
}
