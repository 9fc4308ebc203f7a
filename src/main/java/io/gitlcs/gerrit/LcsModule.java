package io.gitlcs.gerrit;

import com.google.inject.AbstractModule;
import io.gitlcs.jgit.LcsMergeStrategy;
import org.eclipse.jgit.merge.MergeStrategy;

/** Registers the strategy {@code lcs}, for the rebases and merge changes that name it. */
public final class LcsModule extends AbstractModule {
  /** Our side is the branch in a check for mergeability, but the upload in a rebase. */
  static final LcsMergeStrategy STRATEGY = new LcsMergeStrategy().withAttributesOfBothSides();

  /** Called by Gerrit. */
  public LcsModule() {}

  @Override
  @SuppressWarnings("LockOnNonEnclosingClassLiteral")
  protected void configure() {
    // JGit's registry locks on this class, and Gerrit may configure a module more than once.
    synchronized (MergeStrategy.class) {
      if (!(MergeStrategy.get(LcsMergeStrategy.NAME) instanceof LcsMergeStrategy)) {
        MergeStrategy.register(STRATEGY);
      }
    }
  }
}
