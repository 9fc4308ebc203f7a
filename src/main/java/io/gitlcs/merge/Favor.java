package io.gitlcs.merge;

/** What takes the place of a conflict, as with git's {@code --ours} and its kin. */
public enum Favor {
  NONE,
  OURS,
  THEIRS,
  /** Our lines, then theirs. */
  UNION
}
