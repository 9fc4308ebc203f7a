package io.gitlcs.driver.diff;

import io.gitlcs.git.CallingGit;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a git command compares, with the prefixes that {@code diff.mnemonicPrefix} gives it. */
enum Comparands {
  INDEX_AND_WORK_TREE("i/", "w/"),
  COMMIT_AND_WORK_TREE("c/", "w/"),
  COMMIT_AND_INDEX("c/", "i/"),
  OBJECT_AND_WORK_TREE("o/", "w/"),
  TWO_FILES("1/", "2/"),
  TWO_OBJECTS("a/", "b/");

  final String oldPrefix;
  final String newPrefix;

  Comparands(String oldPrefix, String newPrefix) {
    this.oldPrefix = oldPrefix;
    this.newPrefix = newPrefix;
  }

  boolean endsInWorkTree() {
    return this == INDEX_AND_WORK_TREE
        || this == COMMIT_AND_WORK_TREE
        || this == OBJECT_AND_WORK_TREE;
  }

  static Comparands of(Invocation call, CallingGit git, DiffFlags flags) {
    if (git.command().equals("diff-files")) {
      return INDEX_AND_WORK_TREE;
    }
    if (!git.command().equals("diff")) {
      return TWO_OBJECTS;
    }
    if (flags.has(DiffFlag.NO_INDEX)
        || git.gitDirectory().isEmpty()
        || leavesWorkTree(call, flags)) {
      return TWO_FILES;
    }
    if (flags.has(DiffFlag.CACHED)) {
      return COMMIT_AND_INDEX;
    }
    List<String> revisions = revisions(call, flags);
    if (revisions.isEmpty()) {
      return INDEX_AND_WORK_TREE;
    }
    String only = revisions.get(0);
    if (revisions.size() > 1 || namesSeveral(only)) {
      return TWO_OBJECTS;
    }
    return only.indexOf(':') >= 0 && !only.endsWith(":") && !only.endsWith("}")
        ? OBJECT_AND_WORK_TREE
        : COMMIT_AND_WORK_TREE;
  }

  private static boolean namesSeveral(String revision) {
    return revision.contains("..")
        || revision.endsWith("^!")
        || revision.endsWith("^@")
        || revision.contains("^-");
  }

  /** Git takes two paths as if after --no-index when one of them is outside the work tree. */
  private static boolean leavesWorkTree(Invocation call, DiffFlags flags) {
    List<String> words = new ArrayList<>(flags.operands());
    if (flags.paths() != null) {
      words.addAll(flags.paths());
    }
    return words.size() == 2 && (isOutside(call, words.get(0)) || isOutside(call, words.get(1)));
  }

  private static boolean isOutside(Invocation call, String word) {
    return !typed(call, word).normalize().startsWith(call.path(call.directory()));
  }

  /**
   * Without "--", git insists that a path exists or is a pattern, and that a revision is neither.
   */
  private static List<String> revisions(Invocation call, DiffFlags flags) {
    List<String> operands = flags.operands();
    int count = 0;
    while (count < operands.size()
        && (flags.paths() != null || !isPath(call, operands.get(count)))) {
      count++;
    }
    return operands.subList(0, count);
  }

  private static boolean isPath(Invocation call, String word) {
    boolean magic =
        word.length() > 1 && word.charAt(0) == ':' && "(!^/".indexOf(word.charAt(1)) >= 0;
    return magic
        || word.contains("*")
        || word.contains("?")
        || word.contains("[")
        || Files.exists(typed(call, word), LinkOption.NOFOLLOW_LINKS);
  }

  /** A path as seen from the directory in which the user typed it. */
  private static Path typed(Invocation call, String word) {
    return call.path(SystemPaths.isAbsolute(word) ? word : call.env("GIT_PREFIX") + word);
  }
}
