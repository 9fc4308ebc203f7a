package io.gitlcs.git;

import io.gitlcs.process.Invocation;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The three commits of a merge, a pick or a revert, by their ids.
 *
 * @param bases one, except in a criss-cross merge. For unrelated histories it is the empty tree
 * @param isPick whether the base was chosen, and so need not be an ancestor of both sides
 */
public record MergeInputs(List<String> bases, String ours, String theirs, boolean isPick) {
  public static MergeInputs ofMerge(Repository repository, String ours, String theirs) {
    List<String> bases =
        repository.git().run("merge-base", "--all", ours, theirs).text().lines().toList();
    return new MergeInputs(
        bases.isEmpty() ? List.of(emptyTree(repository)) : bases, ours, theirs, bases.isEmpty());
  }

  public static MergeInputs ofPick(Repository repository, String onto, String commit) {
    return new MergeInputs(List.of(parentOf(repository, commit)), onto, commit, true);
  }

  public static MergeInputs ofRevert(Repository repository, String onto, String commit) {
    return new MergeInputs(List.of(commit), onto, parentOf(repository, commit), true);
  }

  /**
   * What {@code git merge} tells its drivers and hooks: each commit that it merges, with its name.
   */
  public static Map<String, String> mergedHeads(Invocation call) {
    Map<String, String> heads = new TreeMap<>();
    for (Map.Entry<String, String> variable : call.environment().entrySet()) {
      if (variable.getKey().startsWith("GITHEAD_")) {
        heads.put(variable.getKey().substring("GITHEAD_".length()), variable.getValue());
      }
    }
    return heads;
  }

  public String base() {
    return bases.get(0);
  }

  public String side(boolean isOurs) {
    return isOurs ? ours : theirs;
  }

  /** Whether one side changed nothing, so that there is nothing to combine. */
  public boolean isTrivial() {
    return base().equals(ours) || base().equals(theirs);
  }

  /** The first parent, or the empty tree. */
  public static String parentOf(Repository repository, String commit) {
    String parent = repository.blobs().idOf(commit + "^");
    return parent.isEmpty() ? emptyTree(repository) : parent;
  }

  private static String emptyTree(Repository repository) {
    return repository.git().line("hash-object", "-t", "tree", "--stdin");
  }
}
