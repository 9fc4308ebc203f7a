package io.gitlcs.jgit;

import java.io.IOException;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.treewalk.AbstractTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.jspecify.annotations.Nullable;

/**
 * A view of a walk without the entries that a handler takes. It forwards only what {@code
 * ResolveMerger.mergeTreeWalk} calls, which is why the tests run on each supported JGit.
 */
final class InterceptedWalk extends TreeWalk {
  interface Handler {
    /** Deals with the entry that the walk is at, or returns false to let it through. */
    boolean take() throws IOException;
  }

  private final TreeWalk walk;
  private final Handler handler;

  InterceptedWalk(TreeWalk walk, Handler handler) {
    super(walk.getObjectReader());
    this.walk = walk;
    this.handler = handler;
    setAttributesNodeProvider(walk.getAttributesNodeProvider());
  }

  @Override
  public boolean next() throws IOException {
    while (walk.next()) {
      if (!handler.take()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Attributes getAttributes(int tree) {
    return walk.getAttributes(tree);
  }

  @Override
  public <T extends AbstractTreeIterator> @Nullable T getTree(int tree, Class<T> type) {
    return walk.getTree(tree, type);
  }

  @Override
  public boolean isSubtree() {
    return walk.isSubtree();
  }

  @Override
  public void enterSubtree() throws IOException {
    walk.enterSubtree();
  }
}
