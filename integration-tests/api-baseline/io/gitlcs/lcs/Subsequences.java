// Written by scripts/record-api.
package io.gitlcs.lcs;

public final class Subsequences {
  private Subsequences() {}
  public static java.util.stream.Stream<int[]> allLongest(int[]... p0) { throw null; }
  public static java.math.BigInteger countLongest(int[]... p0) { throw null; }
  public static int[] longest(int[]... p0) { throw null; }
  public static int longestLength(int[]... p0) { throw null; }
  public static int[] shortestSupersequence(int[] p0, int[] p1) { throw null; }
}
