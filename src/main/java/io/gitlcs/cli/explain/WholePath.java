package io.gitlcs.cli.explain;

import io.gitlcs.driver.merge.MovedCode.Move;
import io.gitlcs.git.Commit;
import io.gitlcs.git.Git;
import io.gitlcs.git.Stage;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.syntax.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * An unmerged path that has no marked conflict to explain.
 *
 * @param kind a word for programs
 * @param lacking the commits that a picked change builds on here, and that this branch lacks
 */
public record WholePath(
    String path, String kind, String reason, List<Step> steps, List<Commit> lacking) {
  private WholePath(String path, String kind, String reason, List<Step> steps) {
    this(path, kind, reason, steps, List.of());
  }

  /** One way out. The path goes after each of the git commands. */
  public record Step(String purpose, List<String> commands) {
    Step(String purpose, String... commands) {
      this(purpose, List.of(commands));
    }

    /** A line for a shell, with a path that is relative to its folder. */
    String forShell(String name) {
      boolean plain = name.matches("[\\w./+@,-]+");
      String git = name.matches("(?s):.*|.*[*?\\[\\\\].*") ? "git --literal-pathspecs " : "git ";
      String operand = plain ? name : Git.quote(name);
      return commands.stream()
          .map(command -> git + command + " -- " + operand)
          .collect(Collectors.joining(" && "));
    }
  }

  private static final List<Step> ONE_SIDE =
      List.of(
          new Step("take ours", "checkout --ours", "add"),
          new Step("take theirs", "checkout --theirs", "add"));

  /** For a path that one side or both lack, or that is a link or a submodule. */
  public static WholePath withoutTwoFiles(
      History history, String path, Map<Integer, Stage> stages, List<Move> moves) {
    if (stages.containsKey(2) && stages.containsKey(3)) {
      return stages.values().stream().anyMatch(stage -> stage.mode().equals("160000"))
          ? new WholePath(
              path,
              "submodule",
              "the sides set the submodule to different commits",
              List.of(new Step("check the right one out in it, then", "add")))
          : new WholePath(
              path, "link", "it is a link that the sides changed differently", ONE_SIDE);
    }
    List<String> clauses = new ArrayList<>(history.renamesOf(path));
    boolean renamed = !clauses.isEmpty();
    String has = stages.containsKey(2) ? "ours" : "theirs";
    String lacks = stages.containsKey(2) ? "theirs" : "ours";
    List<Commit> lacking = has.equals("ours") || renamed ? List.of() : history.lackingFile(path);
    if (!stages.containsKey(2) && !stages.containsKey(3)) {
      clauses.add("neither side has it under this name");
      List<Step> steps = List.of(new Step("drop this name", "rm"));
      return new WholePath(path, "renamed", String.join("; ", clauses), steps);
    } else if (!lacking.isEmpty()) {
      clauses.add("theirs changed it, and ours never had it");
    } else if (stages.containsKey(1)) {
      String commit =
          history
              .deleting(path, lacks.equals("ours"))
              .map(found -> " in " + found.inWords())
              .orElse("");
      clauses.add((renamed ? "" : has + " changed it, and ") + lacks + " deleted it" + commit);
    } else if (!renamed) {
      clauses.add(has + " added it where " + lacks + " has a folder, or renamed one");
    }
    moves.forEach(move -> clauses.add(history.describe(move)));
    List<Step> steps =
        new ArrayList<>(List.of(new Step("keep it", "add"), new Step("delete it", "rm")));
    if (!moves.isEmpty()) {
      steps.add(0, new Step("carry the change there", "lcs solve"));
    }
    return new WholePath(
        path,
        renamed ? "renamed" : stages.containsKey(1) ? "deleted" : "added",
        String.join("; ", clauses),
        steps,
        lacking);
  }

  /** Nobody reads a lock file's conflicts: one side is taken, and its tool writes it anew. */
  public static WholePath lockFile(String path, Language language, MarkedText text) {
    Set<String> packages = Members.packagesInConflict(language, text);
    String reason =
        MergeNotes.count(text.conflicts().size(), "conflict")
            + " in a lock file"
            + (packages.isEmpty() ? "" : ", at " + String.join(", ", packages))
            + "; take a side, then run '"
            + language.regenerateCommand()
            + "'";
    List<Step> steps =
        List.of(
            new Step("take ours", "lcs solve --ours"),
            new Step("take theirs", "lcs solve --theirs"));
    return new WholePath(path, "lock", reason, steps);
  }

  public static WholePath binary(String path) {
    return new WholePath(path, "binary", "both sides changed a binary file", ONE_SIDE);
  }

  public static WholePath leftAsBinary(String path) {
    String reason = "it is UTF-16, which git takes for binary; 'git lcs solve' merges it as text";
    return new WholePath(path, "binary", reason, ONE_SIDE);
  }

  public static WholePath tooLarge(String path) {
    List<Step> steps = List.of(new Step("edit it, then", "add"));
    return new WholePath(path, "large", "it is too large to explain", steps);
  }

  public static WholePath withLinesLikeMarkers(String path) {
    String reason = "some of its own lines look like conflict markers, so the sides are not clear";
    List<Step> steps =
        List.of(
            new Step("edit it, then", "add"),
            new Step("or give it the attribute conflict-marker-size=32, then", "checkout -m"));
    return new WholePath(path, "ambiguous", reason, steps);
  }

  public static WholePath ofAnotherDriver(String path) {
    String reason = "its attributes ask for another kind of merge, which left it unmerged";
    return new WholePath(path, "driver", reason, ONE_SIDE);
  }

  public static WholePath missing(String path) {
    List<Step> steps =
        List.of(new Step("bring the conflict back", "checkout -m"), new Step("delete it", "rm"));
    return new WholePath(path, "missing", "there is no such file in the work tree", steps);
  }

  public static WholePath withoutMarkers(String path, Map<Integer, Stage> stages) {
    String reason =
        Stage.modesConflict(stages)
            ? "the sides gave it different modes"
            : "it has no conflict markers, and is not staged";
    return new WholePath(path, "unmarked", reason, List.of(new Step("when it is right", "add")));
  }
}
