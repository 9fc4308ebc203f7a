// Written by scripts/record-api.
package io.gitlcs.align;

public final class Pairing {
  private Pairing() {}
  public static int[] best(int p0, int p1, io.gitlcs.align.Pairing.Score p2) { throw null; }
  public static int[] best(int p0, int p1, long p2, io.gitlcs.align.Pairing.Score p3) { throw null; }
  public interface Score {
    public abstract double of(int p0, int p1);
  }
}
