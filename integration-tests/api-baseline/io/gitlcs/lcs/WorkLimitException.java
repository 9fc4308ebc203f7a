// Written by scripts/record-api.
package io.gitlcs.lcs;

public final class WorkLimitException extends java.lang.IllegalArgumentException {
  public WorkLimitException(java.lang.String p0) {}
}
