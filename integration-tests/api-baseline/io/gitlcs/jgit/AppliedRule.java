// Written by scripts/record-api.
package io.gitlcs.jgit;

public final class AppliedRule {
  private AppliedRule() {}
  public int getBeginLine() { throw null; }
  public java.lang.String getDescription() { throw null; }
  public int getEndLine() { throw null; }
  public java.lang.String getName() { throw null; }
  public io.gitlcs.jgit.AppliedRule.Outcome getOutcome() { throw null; }
  public java.lang.String getPath() { throw null; }
  public java.lang.String toString() { throw null; }
  public enum Outcome {
    RESOLVED, NEEDS_REVIEW, CONFLICT;
  }
}
