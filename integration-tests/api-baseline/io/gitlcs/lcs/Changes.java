// Written by scripts/record-api.
package io.gitlcs.lcs;

public final class Changes {
  private Changes() {}
  public int commonLength() { throw null; }
  public boolean isDeleted(int p0) { throw null; }
  public boolean isInserted(int p0) { throw null; }
}
