// Written by scripts/record-api.
package io.gitlcs.jgit;

public final class LcsWordDiff {
  private LcsWordDiff() {}
  public static org.eclipse.jgit.diff.EditList diff(java.lang.String p0, java.lang.String p1) { throw null; }
  public static org.eclipse.jgit.diff.EditList diff(org.eclipse.jgit.diff.RawText p0, org.eclipse.jgit.diff.RawText p1, org.eclipse.jgit.diff.Edit p2) { throw null; }
}
