package io.gitlcs.jgit;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.AttributesNode;
import org.eclipse.jgit.attributes.AttributesNodeProvider;
import org.eclipse.jgit.treewalk.AbstractTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.jspecify.annotations.Nullable;

/** Lets a walk that has no repository read the {@code .gitattributes} files in its trees. */
final class TreeAttributes implements AttributesNodeProvider {
  private TreeAttributes() {}

  /** Lets a walk that has not started see all the attributes that git would. */
  static void enable(TreeWalk walk, @Nullable UsersAttributes users) {
    if (users != null) {
      walk.setAttributesNodeProvider(users);
    } else if (walk.getAttributesNodeProvider() == null) {
      walk.setAttributesNodeProvider(new TreeAttributes());
    }
  }

  static boolean namesLcs(@Nullable Attribute driver) {
    return driver != null && LcsMergeStrategy.NAME.equals(driver.getValue());
  }

  /** Those of some paths that have {@code diff=lcs}, by the rule that JGit's own scan follows. */
  static Set<String> withLcsDiff(
      TreeWalk walk, AbstractTreeIterator a, AbstractTreeIterator b, List<String> paths)
      throws IOException {
    Set<String> marked = new HashSet<>();
    a.reset();
    b.reset();
    walk.addTree(a);
    walk.addTree(b);
    walk.setRecursive(true);
    walk.setFilter(PathFilterGroup.createFromStrings(paths));
    while (walk.next()) {
      if (namesLcs(walk.getAttributes().get("diff"))) {
        marked.add(walk.getPathString());
      }
    }
    return marked;
  }

  @Override
  public @Nullable AttributesNode getInfoAttributesNode() {
    return null;
  }

  @Override
  public @Nullable AttributesNode getGlobalAttributesNode() {
    return null;
  }
}
