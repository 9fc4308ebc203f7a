package io.gitlcs.align;

import java.util.Arrays;

/**
 * Two sequences, or a stretch of each, written one over the other with gaps. Each column holds a
 * symbol of a, a symbol of b, or both. Immutable.
 */
public final class Alignment {
  /** The index that stands for a gap. */
  public static final int GAP = -1;

  private final double score;
  private final int aStart;
  private final int bStart;
  private final int aEnd;
  private final int bEnd;
  private final int[] inA;
  private final int[] inB;

  Alignment(double score, int aStart, int bStart, int[] inA, int[] inB) {
    this.score = score;
    this.aStart = aStart;
    this.bStart = bStart;
    this.inA = inA;
    this.inB = inB;
    aEnd = aStart + symbolCount(inA);
    bEnd = bStart + symbolCount(inB);
  }

  private static int symbolCount(int[] indexes) {
    return (int) Arrays.stream(indexes).filter(index -> index != GAP).count();
  }

  /** The sum of the scores of the columns. */
  public double score() {
    return score;
  }

  /** The number of columns. */
  public int length() {
    return inA.length;
  }

  /** The index in a of the symbol in a column, or {@link #GAP}. */
  public int aIndex(int column) {
    return inA[column];
  }

  /** The index in b of the symbol in a column, or {@link #GAP}. */
  public int bIndex(int column) {
    return inB[column];
  }

  /** The index at which the aligned stretch of a starts; 0 in a global alignment. */
  public int aStart() {
    return aStart;
  }

  /** The index after the aligned stretch of a. */
  public int aEnd() {
    return aEnd;
  }

  /** The index at which the aligned stretch of b starts; 0 in a global alignment. */
  public int bStart() {
    return bStart;
  }

  /** The index after the aligned stretch of b. */
  public int bEnd() {
    return bEnd;
  }

  /** A summary for people, whose form may change. */
  @Override
  public String toString() {
    return "a[" + aStart + ", " + aEnd + ") with b[" + bStart + ", " + bEnd + ") scores " + score;
  }
}
