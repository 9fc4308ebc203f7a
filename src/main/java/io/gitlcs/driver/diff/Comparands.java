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
    // Without "--", git insists that a path exists or is a pattern, and that a revision is neither.
    List<String> words = flags.operands;
    int revisions = 0;
    while (revisions < Math.min(2, words.size())
        && (flags.paths != null || !isPath(call, words.get(revisions)))) {
      revisions++;
    }
    if (revisions == 0) {
      return INDEX_AND_WORK_TREE;
    }
    String first = words.get(0);
    if (revisions > 1 || namesSeveral(first)) {
      return TWO_OBJECTS;
    }
    return first.indexOf(':') >= 0 && !first.endsWith(":") && !first.endsWith("}")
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
    List<String> words = new ArrayList<>(flags.operands);
    if (flags.paths != null) {
      words.addAll(flags.paths);
    }
    return words.size() == 2 && (isOutside(call, words.get(0)) || isOutside(call, words.get(1)));
  }

  private static boolean isOutside(Invocation call, String word) {
    return !typed(call, word).normalize().startsWith(call.path(call.directory()));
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
  static Path typed(Invocation call, String word) {
    return call.path(SystemPaths.isAbsolute(word) ? word : call.env("GIT_PREFIX") + word);
  }
}
