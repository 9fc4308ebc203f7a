package io.gitlcs.align;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a pattern in a text, allowing for insertions, deletions and substitutions. This is
 * Sellers's method with Ukkonen's cut-off: for k edits, O(k) steps a symbol on usual text and the
 * pattern's length at worst, in space for the pattern alone.
 */
public final class ApproximateSearch {
  /** A cell holds its edits above its start, so that the least has the earliest of the starts. */
  private static final long EDIT = 1L << Integer.SIZE;

  private final int[] pattern;
  private final int[] text;
  private final int maxEdits;
  private final long[] column;
  private int end;
  private int lastLive;
  private long cells;

  private ApproximateSearch(int[] pattern, int[] text, int maxEdits) {
    this.pattern = pattern;
    this.text = text;
    this.maxEdits = maxEdits;
    column = new long[pattern.length + 1];
    Arrays.setAll(column, i -> i * EDIT);
    lastLive = maxEdits;
  }

  /**
   * The occurrences within {@code maxEdits} of the pattern, lazily and from left to right. Each end
   * in the text takes the start that needs the fewest edits, the earliest on a tie. Of those with
   * one start, only the one with the fewest edits is listed, the longest on a tie. So an occurrence
   * is not repeated with a symbol more or less, but occurrences may overlap.
   *
   * @throws io.gitlcs.lcs.WorkLimitException if the search would run for many minutes; from the
   *     stream, if only a repetitive text makes it so
   */
  public static Stream<Occurrence> find(int[] pattern, int[] text, int maxEdits) {
    if (maxEdits < 0) {
      throw new IllegalArgumentException("the edits allowed cannot be negative: " + maxEdits);
    }
    int edits = Math.min(maxEdits, pattern.length);
    ApproximateSearch search = new ApproximateSearch(pattern.clone(), text.clone(), edits);
    search.checkCells((long) edits * text.length);
    return Stream.iterate(search.next(), Objects::nonNull, previous -> search.next());
  }

  /** {@link #find(int[], int[], int)} by code points, which the indexes count too. */
  public static Stream<Occurrence> find(CharSequence pattern, CharSequence text, int maxEdits) {
    return find(Distances.codePoints(pattern), Distances.codePoints(text), maxEdits);
  }

  /** Starts never fall as the end moves on, so the ends that share one come together. */
  private @Nullable Occurrence next() {
    Occurrence best = null;
    for (; end <= text.length; advance()) {
      if (lastLive == pattern.length) {
        int start = (int) column[lastLive];
        int edits = (int) (column[lastLive] / EDIT);
        if (best != null && start != best.start()) {
          break;
        }
        if (best == null || edits <= best.edits()) {
          best = new Occurrence(start, end, edits);
        }
      }
    }
    return best;
  }

  private void advance() {
    if (++end > text.length) {
      return;
    }
    int symbol = text[end - 1];
    int rows = Math.min(pattern.length, lastLive + 1);
    long diagonal = column[0];
    column[0] = end;
    for (int i = 1; i <= rows; i++) {
      long paired = pattern[i - 1] == symbol ? diagonal : diagonal + EDIT;
      // Past the last live row this is out of date, but it is over the allowance all the same.
      diagonal = column[i];
      column[i] = Math.min(paired, Math.min(diagonal, column[i - 1]) + EDIT);
    }
    lastLive = rows;
    while (column[lastLive] / EDIT > maxEdits) {
      lastLive--;
    }
    cells += rows;
    checkCells(cells);
    Work.checkInterrupt();
  }

  private void checkCells(long count) {
    if (count > Work.MAX_CELLS) {
      throw Work.refusal("a search", pattern.length, text.length, Work.MAX_CELLS);
    }
  }
}
