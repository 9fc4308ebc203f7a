// Written by scripts/record-api.
package io.gitlcs.jgit;

public class LcsDiffFormatter extends org.eclipse.jgit.diff.DiffFormatter {
  public LcsDiffFormatter(java.io.OutputStream p0) { super((java.io.OutputStream) null); }
  public LcsDiffFormatter(java.io.OutputStream p0, io.gitlcs.lcs.Algorithm p1) { super((java.io.OutputStream) null); }
  public void format(org.eclipse.jgit.diff.DiffEntry p0) throws java.io.IOException { throw null; }
  public void format(org.eclipse.jgit.diff.EditList p0, org.eclipse.jgit.diff.RawText p1, org.eclipse.jgit.diff.RawText p2, org.eclipse.jgit.diff.DiffDriver p3) throws java.io.IOException { throw null; }
  public java.util.List<org.eclipse.jgit.diff.DiffEntry> scan(org.eclipse.jgit.treewalk.AbstractTreeIterator p0, org.eclipse.jgit.treewalk.AbstractTreeIterator p1) throws java.io.IOException { throw null; }
  public void setDiffAlgorithm(org.eclipse.jgit.diff.DiffAlgorithm p0) { throw null; }
  public void setReader(org.eclipse.jgit.lib.ObjectReader p0, org.eclipse.jgit.lib.Config p1) { throw null; }
  public void setRepository(org.eclipse.jgit.lib.Repository p0) { throw null; }
  public org.eclipse.jgit.patch.FileHeader toFileHeader(org.eclipse.jgit.diff.DiffEntry p0) throws java.io.IOException { throw null; }
  protected void writeHunkHeader(int p0, int p1, int p2, int p3, java.lang.String p4) throws java.io.IOException { throw null; }
}
