package io.gitlcs.text;

import java.util.Arrays;

/**
 * Two texts with their common ends trimmed, and the lines between as ids.
 *
 * <p>Most of a new text repeats the old one. Wherever it does, its bytes are only compared, many at
 * a time, and its line ends and ids are copied from the old text's.
 */
public final class InternedPair {
  private final Lines oldLines;
  private final byte[] newText;
  private final LinesBuilder newLines;
  private final int prefix;
  private final int oldEnd;
  private final int[] oldIds;
  private int[] newIds;
  private final int alphabet;

  public InternedPair(Lines oldLines, byte[] newText) {
    Limits.checkSize(newText.length);
    this.oldLines = oldLines;
    this.newText = newText;
    newLines = new LinesBuilder(newText, oldLines.count() + oldLines.count() / 8);
    prefix = commonPrefix();
    newLines.addCopies(oldLines, 0, prefix);
    oldEnd = commonSuffixStart();
    LineInterner interner = new LineInterner(oldEnd - prefix + 1);
    oldIds = interner.intern(oldLines, prefix, oldEnd);
    alphabet = interner.size() + 1;
    newIds = new int[oldIds.length + 16];
    readMiddle(interner);
    newIds = Arrays.copyOf(newIds, newLines.count() - prefix);
    newLines.addCopies(oldLines, oldEnd, oldLines.count());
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

  private int commonPrefix() {
    int equalBytes = Arrays.mismatch(oldLines.bytes(), newText);
    if (equalBytes < 0) {
      return oldLines.count();
    }
    int lines = oldLines.lineAt(equalBytes);
    return lines > 0 && !oldLines.hasLineEnd(lines - 1) ? lines - 1 : lines;
  }

  private int commonSuffixStart() {
    byte[] oldText = oldLines.bytes();
    int prefixBytes = oldLines.start(prefix);
    int limit = Math.min(oldText.length, newText.length) - prefixBytes;
    int equalBytes = Bytes.commonSuffix(oldText, newText, limit);
    int inOld = oldText.length - equalBytes;
    int inNew = newText.length - equalBytes;
    int line = oldLines.lineAt(inOld);
    boolean startsLineInBoth =
        oldLines.start(line) == inOld && (inNew == prefixBytes || newText[inNew - 1] == '\n');
    return startsLineInBoth || line == oldLines.count() ? line : line + 1;
  }

  private void readMiddle(LineInterner interner) {
    int end = newText.length - (oldLines.bytes().length - oldLines.start(oldEnd));
    int[] lineOfId = new int[alphabet];
    for (int i = 0; i < oldIds.length; i++) {
      lineOfId[oldIds[i]] = prefix + i;
    }
    for (int at = newLines.position(); at < end; at = newLines.position()) {
      int lineEnd = Bytes.lineEnd(newText, at, end);
      int id = interner.find(newText, at, lineEnd);
      reserveIds(1);
      newIds[newLines.count() - prefix] = id < 0 ? alphabet - 1 : id;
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
    System.arraycopy(oldIds, first - prefix, newIds, newLines.count() - prefix, last - first);
    newLines.addCopies(oldLines, first, last);
  }

  private void reserveIds(int more) {
    int needed = newLines.count() - prefix + more;
    if (needed > newIds.length) {
      newIds = Arrays.copyOf(newIds, needed + needed / 2);
    }
  }
}
