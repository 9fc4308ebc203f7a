package io.gitlcs.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Walks the middles of a {@link TrimmedPair} from one long run of equal lines to the next. A run is
 * only compared as bytes. Lines are hashed in the gaps between the runs, until the next is found.
 *
 * <p>The first run that fits is taken, so the caller has to check that the outcome is the best.
 */
public final class GapScanner {
  /** Equal lines that end a gap. */
  private static final int SHORTEST_RUN = 4;

  /** A longer gap is a rewrite, where little is left to skip. */
  private static final int LONGEST_GAP = 256;

  /** The lines of one side of the current gap. */
  private static final class GapLines {
    int[] ids = new int[16];
    int count;

    /** For each id, where it first is in the gap, plus {@link #origin}; less if it is not. */
    int[] places = new int[32];

    int origin = 1;

    void startGap() {
      origin += LONGEST_GAP;
      count = 0;
    }

    void add(int id) {
      if (count == ids.length) {
        ids = Arrays.copyOf(ids, 2 * count);
      }
      if (id >= places.length) {
        places = Arrays.copyOf(places, 2 * id);
      }
      if (places[id] < origin) {
        places[id] = origin + count;
      }
      ids[count++] = id;
    }

    /** Negative for an id that the gap lacks. */
    int placeOf(int id) {
      return id < places.length ? places[id] - origin : -1;
    }
  }

  private final TrimmedPair texts;
  private final LinesBuilder newLines;
  private final LineInterner interner = new LineInterner(31);
  private final GapLines oldSide = new GapLines();
  private final GapLines newSide = new GapLines();
  private int[] newOffsets = new int[16];
  private int oldLine;

  public GapScanner(TrimmedPair texts) {
    this.texts = texts;
    newLines = texts.startNewLines();
    oldLine = texts.prefix;
  }

  /** Whether there is room for runs that would repay the search. */
  public static boolean suits(TrimmedPair texts) {
    return texts.oldEnd - texts.prefix > 2 * SHORTEST_RUN;
  }

  public boolean isDone() {
    return oldLine == texts.oldEnd && newLines.position() == texts.newEnd;
  }

  /** The next gap with ids of its own, or null if it is too long. */
  public @Nullable Stretch next() {
    oldSide.startGap();
    newSide.startGap();
    newOffsets[0] = newLines.position();
    for (int step = 0; step < LONGEST_GAP; step++) {
      boolean hasOld = oldLine + step < texts.oldEnd;
      boolean hasNew = newOffsets[newSide.count] < texts.newEnd;
      if (!hasOld && !hasNew) {
        return gap(oldSide.count, newSide.count, 0);
      }
      Stretch gap = hasOld ? gapBeforeRun(step, newSide.placeOf(readOld())) : null;
      gap = gap == null && hasNew ? gapBeforeRun(oldSide.placeOf(readNew()), step) : gap;
      if (gap != null) {
        return gap;
      }
    }
    return null;
  }

  /** The id that an old line of the latest gap has in all gaps. */
  public int oldId(int index) {
    return oldSide.ids[index];
  }

  public int newId(int index) {
    return newSide.ids[index];
  }

  /** To be called once, when the walk is done. */
  public Lines finish() {
    return texts.finish(newLines);
  }

  private int readOld() {
    Lines lines = texts.oldLines;
    int line = oldLine + oldSide.count;
    int id = interner.intern(lines.bytes(), lines.start(line), lines.end(line));
    oldSide.add(id);
    return id;
  }

  private int readNew() {
    int start = newOffsets[newSide.count];
    int end = Bytes.lineEnd(texts.newText, start, texts.newEnd);
    int id = interner.intern(texts.newText, start, end);
    newSide.add(id);
    if (newSide.count == newOffsets.length) {
      newOffsets = Arrays.copyOf(newOffsets, 2 * newSide.count);
    }
    newOffsets[newSide.count] = end;
    return id;
  }

  private @Nullable Stretch gapBeforeRun(int oldLength, int newLength) {
    if (oldLength < 0 || newLength < 0) {
      return null;
    }
    int run = texts.repeatedLines(oldLine + oldLength, newOffsets[newLength]);
    if (run < SHORTEST_RUN) {
      return null;
    }
    int back = 0;
    while (back < Math.min(oldLength, newLength)
        && oldSide.ids[oldLength - 1 - back] == newSide.ids[newLength - 1 - back]) {
      back++;
    }
    return gap(oldLength - back, newLength - back, run + back);
  }

  /** Takes a gap, and moves past the run after it. */
  private Stretch gap(int oldLength, int newLength, int run) {
    int[] oldIds = new int[oldLength];
    for (int i = 0; i < oldLength; i++) {
      oldIds[i] = oldSide.placeOf(oldSide.ids[i]);
    }
    int newStart = newLines.nextLine();
    int[] newIds = new int[newLength];
    for (int j = 0; j < newLength; j++) {
      int place = oldSide.placeOf(newSide.ids[j]);
      newIds[j] = place >= 0 && place < oldLength ? place : oldLength;
      newLines.add(newOffsets[j + 1]);
    }
    Stretch gap = new Stretch(oldLine, oldIds, newStart, newIds, oldLength + 1);
    oldLine += oldLength + run;
    newLines.addCopies(texts.oldLines, oldLine - run, oldLine);
    return gap;
  }
}
