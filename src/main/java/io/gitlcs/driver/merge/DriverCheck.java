package io.gitlcs.driver.merge;

import io.gitlcs.git.CallingGit;
import io.gitlcs.git.GitTrees;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.Repository;
import io.gitlcs.git.RepositoryFiles;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.FileModes;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the merge driver knows of the whole merge. Git calls the driver for one file at a time, so
 * the first call that asks tries the whole merge. The resident JVM remembers the answer, and any
 * other leaves it in a note.
 */
public final class DriverCheck {
  private static final String FORMAT = "git-lcs checked 1\n";
  private static final String PARENT = "parent of ";
  private static final String ADVICE = "; 'git lcs solve' carries the other side's change there";
  private static final String BROKEN = "broken\n";

  /** A merge with this many calls of the driver is large enough to be checked while git works. */
  private static final int MANY_CALLS = 12;

  /** Holds the merge that a git is making. A rebase makes one after another. */
  private static final class Latest {
    volatile @Nullable DriverCheck check;
    int calls;
    boolean isWatched;
  }

  private final CallingGit git;
  private final ConflictMarkers labels;
  private final String key;
  private @Nullable Boolean isBroken;
  private volatile @Nullable TrialMerge trial;

  private @Nullable MovedCode movedCode;

  private DriverCheck(CallingGit git, ConflictMarkers labels, String key) {
    this.git = git;
    this.labels = labels;
    this.key = key;
  }

  /**
   * @param labels which is how git names the commits of a pick
   */
  static DriverCheck of(CallingGit git, ConflictMarkers labels) {
    String key =
        String.join(
            "\n",
            FORMAT + git.identity(),
            commitIn(labels.oursLabel()),
            commitIn(labels.theirsLabel()),
            "");
    Latest latest = git.once(Latest.class, Latest::new);
    DriverCheck check = latest.check;
    if (check == null || !check.key.equals(key)) {
      check = new DriverCheck(git, labels, key);
      latest.check = check;
    }
    return check;
  }

  /** Starts the check of a large merge before anybody asks, so that its verdict costs no wait. */
  static void noteCall(
      CallingGit git, Supplier<ConflictMarkers> labels, UnaryOperator<MergeOptions> flags) {
    if (++git.once(Latest.class, Latest::new).calls == MANY_CALLS
        && !git.config().isPartialClone()) {
      of(git, labels.get()).trial(flags);
    }
  }

  /** For a hook: what this git's driver has found, if it has checked this very result. */
  public static @Nullable Verdict verdictOn(
      Invocation call, MergeInputs inputs, GitTrees.Result result) {
    DriverCheck check = CallingGit.of(call).once(Latest.class, Latest::new).check;
    TrialMerge trial = check == null ? null : check.trial;
    // The driver had the old attributes, and a hook has the merged ones.
    if (trial == null
        || result.changes().stream()
            .anyMatch(change -> (change.oldPath() + change.path()).contains(".gitattributes"))) {
      return null;
    }
    try {
      TrialMerge.Outcome tried = trial.await(call);
      return tried != null && tried.inputs().equals(inputs) && tried.ids().equals(result.ids())
          ? tried.verdict()
          : null;
    } catch (Trouble e) {
      // A hook merges no file, so it may get further.
      return null;
    }
  }

  private TrialMerge trial(UnaryOperator<MergeOptions> flags) {
    TrialMerge started = trial;
    if (started == null) {
      started = new TrialMerge(git, this::inputs, flags);
      trial = started;
      started.start();
      stopWith(git);
    }
    return started;
  }

  /** A git that is stopped never asks for the rest of what was tried for it. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to tell of a failure.
  private static void stopWith(CallingGit git) {
    Latest latest = git.once(Latest.class, Latest::new);
    if (latest.isWatched || git.pid() == 0 || Boolean.getBoolean("lcs.oneShot")) {
      return;
    }
    latest.isWatched = true;
    Runnable stop =
        () -> {
          Optional.ofNullable(latest.check).map(check -> check.trial).ifPresent(TrialMerge::cancel);
          EarlyMerges.of(git).close();
        };
    ProcessHandle.of(git.pid()).ifPresentOrElse(process -> process.onExit().thenRun(stop), stop);
  }

  /** Whether the merge under way would be broken. The first call says why. */
  boolean isBroken(Invocation call, UnaryOperator<MergeOptions> flags) {
    if (isBroken == null) {
      isBroken = mayCommit() && recallOrCheck(call, flags);
    }
    return isBroken;
  }

  /** Says where the code of a file's conflicts went, if a side moved it to another file. */
  void tellMoves(Invocation call, MergeOptions options, Versions versions) {
    // To remove what the other side edited is a conflict of lines, and not one that a guard raised.
    boolean linesConflict = !versions.asUtf8().merge(options.withLevel(Level.LINES)).isClean();
    List<Departures> departures = linesConflict ? Departures.of(options, versions) : List.of();
    if (departures.isEmpty()) {
      return;
    }
    try {
      if (movedCode == null) {
        try (Repository repository = new Repository(git.call(), git.config())) {
          MergeInputs inputs = inputs(repository);
          movedCode = inputs == null ? null : new MovedCode(repository, inputs);
        }
      }
      if (movedCode != null) {
        movedCode
            .describeAll(departures)
            .forEach(move -> MergeNotes.print(call, options.path(), move + ADVICE));
      }
    } catch (Trouble e) {
      // The conflict stands either way, and 'explain' tries again.
    }
  }

  private boolean recallOrCheck(Invocation call, UnaryOperator<MergeOptions> flags) {
    // Git's merge-tree leaves only objects in a repository, so its note is in our own folder.
    boolean isOutside = git.command().equals("merge-tree");
    String folder = isOutside ? call.env("GIT_LCS_RUN") : git.gitDirectory();
    String note = RepositoryFiles.readIfPresent(call, folder + "/lcs-checked");
    if (note.startsWith(key)) {
      return note.endsWith(BROKEN);
    }
    boolean answer = check(call, flags);
    // The shell sets this variable only if the user may make that folder. Under sudo they may not.
    boolean mayWrite = !isOutside || !call.env("GIT_LCS_REPLACE").isEmpty();
    if (mayWrite && Boolean.getBoolean("lcs.oneShot") && git.pid() != 0) {
      try {
        if (isOutside) {
          FileModes.createPrivateFolder(call.path(folder + "/../..").normalize());
        }
        byte[] text = RawStrings.encode(key + (answer ? BROKEN : "sound\n"));
        WholeFile.write(Files.createDirectories(call.path(folder)).resolve("lcs-checked"), text);
      } catch (IOException e) {
        // The next file only has to ask again.
      }
    }
    return answer;
  }

  /** A stash or a checkout commits nothing, and {@code git am} has no commit for their side. */
  private boolean mayCommit() {
    return switch (git.command()) {
      case "merge", "rebase", "merge-tree", "" -> true;
      case "cherry-pick", "revert" ->
          Collections.disjoint(git.arguments(), List.of("-n", "--no-commit"));
      default -> false;
    };
  }

  private boolean check(Invocation call, UnaryOperator<MergeOptions> flags) {
    try {
      TrialMerge.Outcome tried = trial(flags).await(call);
      if (tried != null) {
        tried.verdict().tell(call);
      }
      return tried != null && tried.verdict().isBroken();
    } catch (Trouble e) {
      MergeNotes.print(call, "git-lcs: cannot check the whole merge: " + e.getMessage());
      return true;
    }
  }

  /** A commit's subject may follow its name, and so may the path of a renamed file. */
  private static String commitIn(String label) {
    return label.replaceFirst("^" + PARENT, "").split("[ :]", 2)[0];
  }

  /** Null where git has not said what it merges. */
  private @Nullable MergeInputs inputs(Repository repository) {
    String ours = git.command().equals("merge-tree") ? commitIn(labels.oursLabel()) : "HEAD";
    String theirs = commitIn(labels.theirsLabel());
    if (git.command().equals("merge") || git.command().isEmpty()) {
      theirs = MergeInputs.mergedHeads(git.call()).keySet().stream().findFirst().orElse("");
    } else if (labels.baseLabel().equals("base")) {
      return null;
    }
    ours = repository.blobs().idOf(ours + "^{commit}");
    theirs = repository.blobs().idOf(theirs + "^{commit}");
    if (ours.isEmpty() || theirs.isEmpty()) {
      return null;
    } else if (labels.theirsLabel().startsWith(PARENT)) {
      return MergeInputs.ofRevert(repository, ours, theirs);
    }
    return labels.baseLabel().startsWith(PARENT)
        ? MergeInputs.ofPick(repository, ours, theirs)
        : MergeInputs.ofMerge(repository, ours, theirs);
  }
}
