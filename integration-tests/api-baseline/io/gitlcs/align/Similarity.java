// Written by scripts/record-api.
package io.gitlcs.align;

public final class Similarity {
  private Similarity() {}
  public static double of(byte[] p0, int p1, int p2, byte[] p3, int p4, int p5) { throw null; }
  public static double of(int[] p0, int p1, int p2, int[] p3, int p4, int p5) { throw null; }
  public static double of(int[] p0, int[] p1) { throw null; }
}
