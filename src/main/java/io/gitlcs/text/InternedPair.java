package io.gitlcs.text;

import java.util.Arrays;

/**
 * Two texts with their common ends trimmed, and the lines between as ids.
 *
 * <p>Most of a new text repeats the old one. Wherever it does, its bytes are only compared, many at
 * a time, and its line ends and ids are copied from the old text's.
 */
public final class InternedPair {
  /** Bytes cut on each side of the middle: as far as the placement of an edit usually looks. */
  private static final int MARGIN = 192;

  private final Lines oldLines;
  private final byte[] newText;
  private final LinesBuilder newLines;
  private final int prefix;
  private final int oldEnd;
  private final int[] oldIds;
  private int[] newIds;
  private final int alphabet;

  /** Cuts the texts into lines only around where they differ. */
  public static InternedPair of(byte[] oldText, byte[] newText) {
    if (Math.max(oldText.length, newText.length) > Limits.MAX_LINES) {
      // Only counting every line can tell whether there are too many.
      return of(Lines.of(oldText), newText);
    }
    CommonEnds ends = CommonEnds.of(oldText, newText);
    int from = Bytes.lineStart(oldText, Math.max(0, ends.head() - MARGIN));
    int beyond = Math.min(oldText.length, oldText.length - ends.tail() + MARGIN);
    Lines window = LinesBuilder.cut(oldText, from, Bytes.lineEnd(oldText, beyond, oldText.length));
    return new InternedPair(window, newText, ends);
  }

  public static InternedPair of(Lines oldLines, byte[] newText) {
    return new InternedPair(oldLines.whole(), newText, CommonEnds.of(oldLines.bytes(), newText));
  }

  private InternedPair(Lines oldLines, byte[] newText, CommonEnds ends) {
    this.oldLines = oldLines;
    this.newText = newText;
    prefix = oldLines.lineAt(ends.head());
    oldEnd = oldLines.lineAt(oldLines.bytes().length - ends.tail());
    int first = oldLines.windowStart();
    int size = oldLines.windowEnd() - first;
    newLines = new LinesBuilder(newText, first, oldLines.start(first), size + size / 8);
    newLines.addCopies(oldLines, first, prefix);
    int newEnd = newText.length - ends.tail();
    if (prefix == oldEnd || newEnd == ends.head()) {
      // With nothing on one side, no line can match and the ids do not matter.
      newLines.addUpTo(newEnd);
      alphabet = 1;
      oldIds = new int[oldEnd - prefix];
      newIds = new int[newLines.nextLine() - prefix];
    } else {
      LineInterner interner = new LineInterner(oldEnd - prefix + 1);
      oldIds = interner.intern(oldLines, prefix, oldEnd);
      alphabet = interner.size() + 1;
      newIds = new int[oldIds.length + 16];
      readMiddle(interner, newEnd);
      newIds = Arrays.copyOf(newIds, newLines.nextLine() - prefix);
    }
    newLines.addCopies(oldLines, oldEnd, oldLines.windowEnd());
  }

  public Lines oldLines() {
    return oldLines;
  }

  public Lines newLines() {
    return newLines.build();
  }

  /** The number of lines before the first id, in both texts. */
  public int prefix() {
    return prefix;
  }

  public int[] oldIds() {
    return oldIds;
  }

  /** The lines that match none of {@link #oldIds()} all have the last id of the alphabet. */
  public int[] newIds() {
    return newIds;
  }

  /** One more than the highest id. */
  public int alphabet() {
    return alphabet;
  }

  private void readMiddle(LineInterner interner, int end) {
    int[] lineOfId = new int[alphabet];
    for (int i = 0; i < oldIds.length; i++) {
      lineOfId[oldIds[i]] = prefix + i;
    }
    for (int at = newLines.position(); at < end; at = newLines.position()) {
      int lineEnd = Bytes.lineEnd(newText, at, end);
      int id = interner.find(newText, at, lineEnd);
      reserveIds(1);
      newIds[newLines.nextLine() - prefix] = id < 0 ? alphabet - 1 : id;
      newLines.add(lineEnd);
      if (id >= 0) {
        copyRun(lineOfId[id] + 1, end);
      }
    }
  }

  /** Takes over the old lines from {@code first} on, for as long as the new text repeats them. */
  private void copyRun(int first, int newEnd) {
    int from = oldLines.start(first);
    int to = oldLines.start(oldEnd);
    int equalBytes =
        Arrays.mismatch(oldLines.bytes(), from, to, newText, newLines.position(), newEnd);
    int reach = equalBytes < 0 ? to : from + equalBytes;
    int last = first;
    while (last < oldEnd && oldLines.end(last) <= reach) {
      last++;
    }
    if (last > first && !oldLines.hasLineEnd(last - 1)) {
      last--;
    }
    reserveIds(last - first);
    System.arraycopy(oldIds, first - prefix, newIds, newLines.nextLine() - prefix, last - first);
    newLines.addCopies(oldLines, first, last);
  }

  private void reserveIds(int more) {
    int needed = newLines.nextLine() - prefix + more;
    if (needed > newIds.length) {
      newIds = Arrays.copyOf(newIds, needed + needed / 2);
    }
  }
}
