package io.gitlcs.merge;

import org.jspecify.annotations.Nullable;

/** A rule that merges one kind of clash where it stands. It must treat both sides alike. */
interface Resolver {
  Rule rule();

  /** The merged lines, or null if the clash is not of this kind. */
  @Nullable Span resolve(Clash clash);
}
