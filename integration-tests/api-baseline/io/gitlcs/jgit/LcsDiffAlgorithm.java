// Written by scripts/record-api.
package io.gitlcs.jgit;

public final class LcsDiffAlgorithm extends org.eclipse.jgit.diff.DiffAlgorithm {
  public LcsDiffAlgorithm() {}
  public LcsDiffAlgorithm(io.gitlcs.lcs.Algorithm p0) {}
  public LcsDiffAlgorithm(io.gitlcs.lcs.Algorithm p0, java.util.concurrent.Executor p1) {}
  public <S extends org.eclipse.jgit.diff.Sequence> org.eclipse.jgit.diff.EditList diff(org.eclipse.jgit.diff.SequenceComparator<? super S> p0, S p1, S p2) { throw null; }
  public <S extends org.eclipse.jgit.diff.Sequence> org.eclipse.jgit.diff.EditList diffNonCommon(org.eclipse.jgit.diff.SequenceComparator<? super S> p0, S p1, S p2) { throw null; }
}
