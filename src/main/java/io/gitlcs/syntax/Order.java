package io.gitlcs.syntax;

/** How much a node's place among its siblings means, from least to most. */
public enum Order {
  /** Nothing. */
  FREE,
  /** It could matter, but seldom does. */
  DOUBTFUL,
  /** It is the meaning, as with statements and positional arguments. */
  FIXED
}
