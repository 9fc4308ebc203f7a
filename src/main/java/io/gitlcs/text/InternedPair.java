package io.gitlcs.text;

import java.util.Arrays;

/**
 * The middles of a {@link TrimmedPair} as ids.
 *
 * <p>Most of a new text repeats the old one. Wherever it does, its bytes are only compared, many at
 * a time, and its line ends and ids are copied from the old text's.
 */
public final class InternedPair {
  private final TrimmedPair texts;
  private final Lines newLines;
  private final Stretch middle;
  private int[] newIds;

  public InternedPair(TrimmedPair texts) {
    this.texts = texts;
    int prefix = texts.prefix;
    LinesBuilder builder = texts.startNewLines();
    int[] oldIds;
    if (prefix == texts.oldEnd || builder.position() == texts.newEnd) {
      // With nothing on one side, no line can match and the ids do not matter.
      builder.addUpTo(texts.newEnd);
      oldIds = new int[texts.oldEnd - prefix];
      newIds = new int[builder.nextLine() - prefix];
    } else {
      LineInterner interner = new LineInterner(texts.oldEnd - prefix + 1);
      oldIds = interner.intern(texts.oldLines, prefix, texts.oldEnd);
      newIds = new int[oldIds.length + 16];
      readMiddle(interner, oldIds, builder);
      newIds = Arrays.copyOf(newIds, builder.nextLine() - prefix);
    }
    middle = new Stretch(prefix, oldIds, prefix, newIds, oldIds.length + 1);
    newLines = texts.finish(builder);
  }

  public Stretch middle() {
    return middle;
  }

  public Lines newLines() {
    return newLines;
  }

  private void readMiddle(LineInterner interner, int[] oldIds, LinesBuilder builder) {
    int prefix = texts.prefix;
    int[] firstCopies = new int[interner.size()];
    for (int line = oldIds.length - 1; line >= 0; line--) {
      firstCopies[oldIds[line]] = line;
    }
    for (int at = builder.position(); at < texts.newEnd; at = builder.position()) {
      int lineEnd = Bytes.lineEnd(texts.newText, at, texts.newEnd);
      int id = interner.find(texts.newText, at, lineEnd);
      int next = id < 0 ? 0 : firstCopies[id] + 1;
      int repeated = id < 0 ? 0 : texts.repeatedLines(prefix + next, lineEnd);
      int index = builder.nextLine() - prefix;
      int needed = index + 1 + repeated;
      if (needed > newIds.length) {
        newIds = Arrays.copyOf(newIds, needed + needed / 2);
      }
      newIds[index] = id < 0 ? oldIds.length : id;
      builder.add(lineEnd);
      if (repeated > 0) {
        System.arraycopy(oldIds, next, newIds, index + 1, repeated);
        builder.addCopies(texts.oldLines, prefix + next, prefix + next + repeated);
      }
    }
  }
}
