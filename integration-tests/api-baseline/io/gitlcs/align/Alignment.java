// Written by scripts/record-api.
package io.gitlcs.align;

public final class Alignment {
  private Alignment() {}
  public static final int GAP = (int) 0;
  public int aEnd() { throw null; }
  public int aIndex(int p0) { throw null; }
  public int aStart() { throw null; }
  public int bEnd() { throw null; }
  public int bIndex(int p0) { throw null; }
  public int bStart() { throw null; }
  public int length() { throw null; }
  public double score() { throw null; }
  public java.lang.String toString() { throw null; }
}
