package io.gitlcs.text;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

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
    return new InternedPair(window, newText, ends, null);
  }

  public static InternedPair of(Lines oldLines, byte[] newText) {
    CommonEnds ends = CommonEnds.of(oldLines.bytes(), newText);
    return new InternedPair(oldLines.whole(), newText, ends, null);
  }

  /** One old text against two new ones. Lines that lie in both middles are hashed only once. */
  public static List<InternedPair> of(Lines oldLines, byte[] oneText, byte[] otherText) {
    Lines whole = oldLines.whole();
    int length = whole.bytes().length;
    CommonEnds one = CommonEnds.of(whole.bytes(), oneText);
    CommonEnds other = CommonEnds.of(whole.bytes(), otherText);
    LineTable table = null;
    if (Math.max(one.head(), other.head()) < length - Math.max(one.tail(), other.tail())) {
      int from = whole.lineAt(Math.min(one.head(), other.head()));
      table = new LineTable(whole, from, whole.lineAt(length - Math.min(one.tail(), other.tail())));
    }
    return List.of(
        new InternedPair(whole, oneText, one, table),
        new InternedPair(whole, otherText, other, table));
  }

  private InternedPair(
      Lines oldLines, byte[] newText, CommonEnds ends, @Nullable LineTable shared) {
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
      LineTable table = shared != null ? shared : new LineTable(oldLines, prefix, oldEnd);
      oldIds =
          shared == null
              ? table.ids
              : Arrays.copyOfRange(table.ids, prefix - table.from, oldEnd - table.from);
      alphabet = table.ids.length + 1;
      newIds = new int[oldIds.length + 16];
      readMiddle(table, newEnd);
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

  /** Lines that match none of {@link #oldIds()} may share an id, though they differ. */
  public int[] newIds() {
    return newIds;
  }

  /** One more than the highest id. */
  public int alphabet() {
    return alphabet;
  }

  private void readMiddle(LineTable table, int end) {
    for (int at = newLines.position(); at < end; at = newLines.position()) {
      int lineEnd = Bytes.lineEnd(newText, at, end);
      int id = table.find(newText, at, lineEnd);
      reserveIds(1);
      newIds[newLines.nextLine() - prefix] = id < 0 ? alphabet - 1 : id;
      newLines.add(lineEnd);
      if (id >= 0) {
        copyRun(table, table.from + id + 1, end);
      }
    }
  }

  /** Takes over the old lines from {@code first} on, for as long as the new text repeats them. */
  private void copyRun(LineTable table, int first, int newEnd) {
    int tableEnd = table.from + table.ids.length;
    int from = oldLines.start(first);
    int to = oldLines.start(tableEnd);
    int equalBytes =
        Arrays.mismatch(oldLines.bytes(), from, to, newText, newLines.position(), newEnd);
    int reach = equalBytes < 0 ? to : from + equalBytes;
    int last = first;
    while (last < tableEnd && oldLines.end(last) <= reach) {
      last++;
    }
    if (last > first && !oldLines.hasLineEnd(last - 1)) {
      last--;
    }
    if (last > first) {
      reserveIds(last - first);
      int next = newLines.nextLine() - prefix;
      System.arraycopy(table.ids, first - table.from, newIds, next, last - first);
      newLines.addCopies(oldLines, first, last);
    }
  }

  private void reserveIds(int more) {
    int needed = newLines.nextLine() - prefix + more;
    if (needed > newIds.length) {
      newIds = Arrays.copyOf(newIds, needed + needed / 2);
    }
  }
}
