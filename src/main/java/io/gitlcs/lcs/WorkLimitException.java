package io.gitlcs.lcs;

/** A job was refused before it began, as it would take too much time or memory. */
public final class WorkLimitException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** The message names the limit. */
  public WorkLimitException(String message) {
    super(message);
  }
}
