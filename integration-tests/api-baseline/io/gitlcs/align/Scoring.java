// Written by scripts/record-api.
package io.gitlcs.align;

public interface Scoring {
  public abstract double gap(int p0);
  public static io.gitlcs.align.Scoring matrix(int[] p0, double[][] p1, double[] p2) { throw null; }
  public static io.gitlcs.align.Scoring of(double p0, double p1, double p2) { throw null; }
  public abstract double pair(int p0, int p1);
}
