package io.gitlcs.driver.merge;

import io.gitlcs.git.CallingGit;
import io.gitlcs.git.Git;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.RawStrings;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** Works out the labels that a git before 2.44 would write, as it does not pass them on. */
final class OldGitLabels {
  private static final String MERGED_HEAD = "GITHEAD_";

  private OldGitLabels() {}

  /** The markers with git's labels, or as they came where nothing tells what those are. */
  static ConflictMarkers recover(Invocation call, CallingGit git, ConflictMarkers plain) {
    List<String> labels = labels(call, git);
    return labels.isEmpty()
        ? plain
        : new ConflictMarkers(labels.get(0), labels.get(1), labels.get(2), plain.size());
  }

  /** Ours, base and theirs. */
  private static List<String> labels(Invocation call, CallingGit git) {
    return switch (git.command()) {
      case "stash" -> List.of("Updated upstream", "Stash base", "Stashed changes");
      case "rebase" -> picked(call, pendingCommit(call, git, "rebase-merge/done", -1), false);
      case "cherry-pick", "revert" -> {
        String pending = pendingCommit(call, git, "sequencer/todo", 0);
        String commit = pending.isEmpty() ? lastOperand(git.arguments()) : pending;
        yield picked(call, commit, git.command().equals("revert"));
      }
      case "am" -> {
        List<String> message = lines(call, git, "rebase-apply/final-commit");
        yield message.isEmpty()
            ? List.of()
            : List.of("HEAD", "constructed merge base", message.get(0));
      }
      case "merge-tree" -> {
        List<String> branches =
            git.arguments().stream().filter(word -> !word.startsWith("-")).toList();
        yield branches.size() == 2
            ? List.of(
                branches.get(0), baseOf(call, branches.get(0), branches.get(1)), branches.get(1))
            : List.of();
      }
      case "switch" -> switched(call, git);
      case "checkout" ->
          MergePurpose.namesPaths(call, git.arguments()) ? List.of() : switched(call, git);
      case "merge", "" -> merged(call);
      default -> List.of();
    };
  }

  /** {@code git merge} names the commit that it merges in a variable, for strategies to use. */
  private static List<String> merged(Invocation call) {
    for (Map.Entry<String, String> variable : call.environment().entrySet()) {
      if (variable.getKey().startsWith(MERGED_HEAD)) {
        String theirs = variable.getKey().substring(MERGED_HEAD.length());
        return List.of("HEAD", baseOf(call, "HEAD", theirs), variable.getValue());
      }
    }
    return List.of();
  }

  /** Here "theirs" would be the label of the user's own uncommitted edit. */
  private static List<String> switched(Invocation call, CallingGit git) {
    Git plain = new Git(call);
    String target = lastOperand(git.arguments());
    if (target.startsWith("@{-")) {
      String branch = plain.run("rev-parse", "--abbrev-ref", target).text();
      target = branch.isEmpty() ? target : branch;
    }
    String left = plain.run("symbolic-ref", "-q", "--short", "HEAD").text();
    return List.of(
        target, left.isEmpty() ? plain.run("rev-parse", "--short", "HEAD").text() : left, "local");
  }

  private static String baseOf(Invocation call, String ours, String theirs) {
    Git git = new Git(call);
    String bases = git.run("merge-base", "--all", ours, theirs).text();
    if (bases.isEmpty()) {
      return "empty tree";
    }
    return bases.contains("\n")
        ? "merged common ancestors"
        : git.run("rev-parse", "--short", bases).text();
  }

  private static List<String> picked(Invocation call, String commit, boolean reverted) {
    if (!isCommit(call, commit)) {
      return List.of();
    }
    String name =
        new Git(call)
            .run("rev-list", "-1", "--no-commit-header", "--format=%h (%s)", commit, "--")
            .text();
    String parent = "parent of " + name;
    return reverted ? List.of("HEAD", name, parent) : List.of("HEAD", parent, name);
  }

  /** The commit on a to-do list's first line (0) or last (-1), such as "pick 1a2b3c4 Subject". */
  private static String pendingCommit(Invocation call, CallingGit git, String list, int line) {
    List<String> lines = lines(call, git, list);
    if (lines.isEmpty()) {
      return "";
    }
    String[] words = lines.get(Math.floorMod(line, lines.size())).split(" ", 3);
    return words.length < 2 ? "" : words[1];
  }

  private static List<String> lines(Invocation call, CallingGit git, String name) {
    String file = git.gitDirectory() + "/" + name;
    return Files.isRegularFile(call.path(file))
        ? RawStrings.decode(call.read(file)).lines().toList()
        : List.of();
  }

  /** The last argument that is no flag, or the empty string. */
  static String lastOperand(List<String> arguments) {
    for (int at = arguments.size() - 1; at >= 0; at--) {
      if (arguments.get(at).equals("-")) {
        return "@{-1}";
      } else if (!arguments.get(at).startsWith("-")) {
        return arguments.get(at);
      }
    }
    return "";
  }

  static boolean isCommit(Invocation call, String name) {
    return !name.startsWith("-")
        && new Git(call).run("rev-parse", "-q", "--verify", name + "^{commit}").status() == 0;
  }
}
