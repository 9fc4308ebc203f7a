package io.gitlcs.driver.merge;

import io.gitlcs.git.CallingGit;
import io.gitlcs.git.Git;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.process.Invocation;
import java.util.List;
import java.util.Map;

/** Works out the labels that a git before 2.44 would write, as it does not pass them on. */
final class OldGitLabels {

  /** The labels of {@code git merge}, which are the same for all its files. */
  private record Merged(List<String> labels) {}

  private OldGitLabels() {}

  /** Ours, base and theirs; or none, where nothing tells what they are. */
  static List<String> of(Invocation call, CallingGit git) {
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
      case "checkout" -> namesPaths(call, git.arguments()) ? List.of() : switched(call, git);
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
  private static String lastOperand(List<String> arguments) {
    return arguments.stream()
        .map(word -> word.equals("-") ? "@{-1}" : word)
        .reduce("", (last, word) -> word.startsWith("-") ? last : word);
  }

  /** Whether the arguments of {@code git checkout} end in paths rather than in a branch. */
  private static boolean namesPaths(Invocation call, List<String> arguments) {
    int dashes = arguments.indexOf("--");
    return dashes >= 0 ? dashes < arguments.size() - 1 : !isCommit(call, lastOperand(arguments));
  }

  private static boolean isCommit(Invocation call, String name) {
    return !new Git(call).idOf(name + "^{commit}").isEmpty();
  }
}
