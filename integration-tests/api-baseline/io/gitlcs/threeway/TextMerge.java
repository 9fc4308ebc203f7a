// Written by scripts/record-api.
package io.gitlcs.threeway;

public final class TextMerge {
  private TextMerge() {}
  public java.util.List<io.gitlcs.threeway.TextMerge.Place> conflicts() { throw null; }
  public boolean needsReview() { throw null; }
  public static io.gitlcs.threeway.TextMerge of(java.lang.String p0, io.gitlcs.threeway.TextMerge.Level p1, byte[] p2, byte[] p3, byte[] p4) { throw null; }
  public java.util.List<io.gitlcs.threeway.TextMerge.Place> resolutions() { throw null; }
  public byte[] text() { throw null; }
  public enum Level {
    LINES, SAFE, EAGER;
  }
  public static final class Place {
    private Place() {}
    public io.gitlcs.threeway.TextMerge.Range base() { throw null; }
    public io.gitlcs.threeway.TextMerge.Range ours() { throw null; }
    public java.lang.String reason() { throw null; }
    public io.gitlcs.threeway.TextMerge.Range result() { throw null; }
    public java.lang.String rule() { throw null; }
    public io.gitlcs.threeway.TextMerge.Range theirs() { throw null; }
    public java.lang.String toString() { throw null; }
  }
  public record Range(int start, int end) {
    public int end() { throw null; }
    public final boolean equals(java.lang.Object p0) { throw null; }
    public final int hashCode() { throw null; }
    public int start() { throw null; }
    public final java.lang.String toString() { throw null; }
  }
}
