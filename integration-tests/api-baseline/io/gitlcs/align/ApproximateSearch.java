// Written by scripts/record-api.
package io.gitlcs.align;

public final class ApproximateSearch {
  private ApproximateSearch() {}
  public static java.util.stream.Stream<io.gitlcs.align.Occurrence> find(int[] p0, int[] p1, int p2) { throw null; }
  public static java.util.stream.Stream<io.gitlcs.align.Occurrence> find(java.lang.CharSequence p0, java.lang.CharSequence p1, int p2) { throw null; }
}
