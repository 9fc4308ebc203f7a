package io.gitlcs.driver.merge;

import io.gitlcs.git.CallingGit;
import io.gitlcs.git.Git;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.Invocation;
import java.util.List;
import java.util.Map;

/** Works out the labels that a git before 2.44 would write, as it does not pass them on. */
final class OldGitLabels {

  /** The labels of {@code git merge}, which are the same for all its files. */
  private record Merged(List<String> labels) {}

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
      case "rebase" -> rebased(call, git);
      case "cherry-pick", "revert" -> {
        List<String> todo = lines(git, "sequencer/todo");
        String commit = todo.isEmpty() ? lastOperand(git.arguments()) : commitOf(todo.get(0));
        yield picked(call, commit, git.command().equals("revert"));
      }
      case "am" -> {
        List<String> message = lines(git, "rebase-apply/final-commit");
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
      case "merge", "" -> git.once(Merged.class, () -> new Merged(merged(call))).labels;
      default -> List.of();
    };
  }

  private static List<String> merged(Invocation call) {
    for (Map.Entry<String, String> head : MergeInputs.mergedHeads(call).entrySet()) {
      return List.of("HEAD", baseOf(call, "HEAD", head.getKey()), head.getValue());
    }
    return List.of();
  }

  /** The step that a rebase has begun: a pick, or with --rebase-merges a merge of a label. */
  private static List<String> rebased(Invocation call, CallingGit git) {
    List<String> done = lines(git, "rebase-merge/done");
    String step = done.isEmpty() ? "" : done.get(done.size() - 1);
    if (!step.matches("m(erge)? .*")) {
      return picked(call, commitOf(step), false);
    }
    String name = commitOf(step.replaceFirst(" -[Cc] \\S+", ""));
    String theirs = isCommit(call, "refs/rewritten/" + name) ? "refs/rewritten/" + name : name;
    return List.of("HEAD", baseOf(call, "HEAD", theirs), theirs);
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
    String name =
        new Git(call)
            .run(
                "rev-list",
                "-1",
                "--no-commit-header",
                "--format=%h (%s)",
                "--end-of-options",
                commit + "^{commit}",
                "--")
            .text();
    if (name.isEmpty()) {
      return List.of();
    }
    String parent = "parent of " + name;
    return reverted ? List.of("HEAD", name, parent) : List.of("HEAD", parent, name);
  }

  /** The commit on a line of a to-do list, such as "pick 1a2b3c4 Subject". */
  private static String commitOf(String step) {
    String[] words = step.replaceFirst("^(\\w+) -[Cc] ", "$1 ").split(" ", 3);
    return words.length < 2 ? "" : words[1];
  }

  private static List<String> lines(CallingGit git, String name) {
    return git.repository().read(name).lines().toList();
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
    return !new Git(call).idOf(name + "^{commit}").isEmpty();
  }
}
