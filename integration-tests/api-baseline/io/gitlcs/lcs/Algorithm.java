// Written by scripts/record-api.
package io.gitlcs.lcs;

public enum Algorithm {
  AUTO, MINIMAL, PATIENCE, MYERS, HUNT_SZYMANSKI, HIRSCHBERG, WAGNER_FISCHER, WU, KUO_CROSS, FOUR_RUSSIANS, CHOWDHURY_RAMACHANDRAN;
  public io.gitlcs.lcs.Changes compare(int[] p0, int[] p1) { throw null; }
  public io.gitlcs.lcs.Changes compare(int[] p0, int[] p1, java.util.concurrent.Executor p2) { throw null; }
  public java.lang.String id() { throw null; }
  public boolean isExact() { throw null; }
  public static io.gitlcs.lcs.Algorithm named(java.lang.String p0) { throw null; }
}
