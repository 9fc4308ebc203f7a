// Written by scripts/record-api.
package io.gitlcs.align;

public record Occurrence(int start, int end, int edits) {
  public int edits() { throw null; }
  public int end() { throw null; }
  public final boolean equals(java.lang.Object p0) { throw null; }
  public final int hashCode() { throw null; }
  public int start() { throw null; }
  public final java.lang.String toString() { throw null; }
}
