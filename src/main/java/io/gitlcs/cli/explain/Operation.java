package io.gitlcs.cli.explain;

import io.gitlcs.git.Commit;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.Repository;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The git command that has stopped on conflicts.
 *
 * @param commit what is merged, picked or reverted; null if git keeps no note of it
 * @param inputs null in the same case
 */
public record Operation(
    Operation.Type type, @Nullable Commit commit, @Nullable MergeInputs inputs) {
  /** Each with what it is doing, and with what "ours" and "theirs" mean in it. */
  public enum Type {
    MERGE("Merging", "this branch", "merged in"),
    REBASE("Rebasing", "the new base", "your commit"),
    CHERRY_PICK("Picking", "this branch", "the picked commit"),
    REVERT("Reverting", "this branch", "the revert"),
    AM("Applying a patch", "this branch", "the patch"),
    /** Such as {@code git stash pop}, which leaves no trace, or none at all. */
    UNKNOWN("Applying changes, as a stash or a squash does", "checked out", "applied");

    final String doing;
    final String ours;
    final String theirs;

    Type(String doing, String ours, String theirs) {
      this.doing = doing;
      this.ours = ours;
      this.theirs = theirs;
    }

    String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public static Operation underWay(Repository repository) {
    Path folder = repository.top().path(repository.files().gitDirectory());
    if (Files.exists(folder.resolve("rebase-apply/applying"))) {
      return new Operation(Type.AM, null, null);
    }
    boolean rebasing =
        Files.exists(folder.resolve("rebase-merge"))
            || Files.exists(folder.resolve("rebase-apply"));
    String rebased = rebasing ? repository.blobs().idOf("REBASE_HEAD") : "";
    // The others come first, as one may be run while a rebase has stopped.
    for (Type type : List.of(Type.MERGE, Type.REVERT, Type.CHERRY_PICK)) {
      String other = repository.blobs().idOf(type.name() + "_HEAD");
      if (!other.isEmpty() && !(type == Type.CHERRY_PICK && other.equals(rebased))) {
        return of(repository, type, other);
      }
    }
    return rebased.isEmpty()
        ? new Operation(Type.UNKNOWN, null, null)
        : of(repository, Type.REBASE, rebased);
  }

  private static Operation of(Repository repository, Type type, String other) {
    String head = repository.blobs().idOf("HEAD");
    MergeInputs inputs =
        switch (type) {
          case MERGE -> MergeInputs.ofMerge(repository, head, other);
          case REVERT -> MergeInputs.ofRevert(repository, head, other);
          default -> MergeInputs.ofPick(repository, head, other);
        };
    return new Operation(
        type, Commit.named(repository.git(), other), head.isEmpty() ? null : inputs);
  }

  String title() {
    return type.doing + (commit == null ? "" : " " + commit.inWords());
  }

  /** One sentence on which side is which. */
  String sides() {
    return switch (type) {
      case REBASE ->
          "In a rebase YOUR change is 'theirs'; 'ours' is the branch that you rebase onto.";
      case UNKNOWN -> "'ours' is what is checked out; 'theirs' is the change that was applied.";
      case MERGE -> "'ours' is this branch; 'theirs' is what you merge in.";
      default -> "'ours' is this branch; 'theirs' is " + type.theirs + ".";
    };
  }
}
