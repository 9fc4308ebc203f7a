// Written by scripts/record-api.
package io.gitlcs.align;

public final class Aligner {
  private Aligner() {}
  public io.gitlcs.align.Alignment align(int[] p0, int[] p1) { throw null; }
  public io.gitlcs.align.Alignment align(java.lang.CharSequence p0, java.lang.CharSequence p1) { throw null; }
  public static io.gitlcs.align.Aligner global(io.gitlcs.align.Scoring p0) { throw null; }
  public static io.gitlcs.align.Aligner local(io.gitlcs.align.Scoring p0) { throw null; }
  public double score(int[] p0, int[] p1) { throw null; }
  public double score(java.lang.CharSequence p0, java.lang.CharSequence p1) { throw null; }
  public io.gitlcs.align.Aligner withMethod(io.gitlcs.align.Aligner.Method p0) { throw null; }
  public io.gitlcs.align.Aligner withProgress(java.util.function.DoubleConsumer p0) { throw null; }
  public enum Method {
    HIRSCHBERG, SUBQUADRATIC;
  }
}
