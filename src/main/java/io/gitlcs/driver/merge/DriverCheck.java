package io.gitlcs.driver.merge;

import io.gitlcs.git.Attributes;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.GitTrees;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.ReadOnlyRepository;
import io.gitlcs.git.Repository;
import io.gitlcs.git.RepositoryFiles;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.process.FileModes;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ProgressBar;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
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

  /** Holds the merge that a git is making. A rebase makes one after another. */
  private static final class Latest {
    @Nullable DriverCheck check;

    /** The inputs and the ids of the result, if the check had nothing to say of them. */
    List<Object> passed = List.of();
  }

  private final CallingGit git;
  private final ConflictMarkers labels;
  private final String key;
  private @Nullable Boolean isBroken;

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
        FORMAT + git.identity() + "\n" + labels.oursLabel() + "\n" + labels.theirsLabel() + "\n";
    Latest latest = git.once(Latest.class, Latest::new);
    if (latest.check == null || !latest.check.key.equals(key)) {
      latest.check = new DriverCheck(git, labels, key);
    }
    return latest.check;
  }

  /** Whether this git's driver has checked this very result, so that a hook need not. */
  public static boolean hasPassed(CallingGit git, MergeInputs inputs, GitTrees.Result result) {
    return git.once(Latest.class, Latest::new).passed.equals(List.of(inputs, result.ids()));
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
    // Git's merge-tree leaves nothing but objects in a repository, so its note is in our own
    // folder.
    boolean isOutside = git.command().equals("merge-tree");
    String folder = isOutside ? call.env("GIT_LCS_RUN") : git.gitDirectory();
    String note = RepositoryFiles.readIfPresent(call, folder + "/lcs-checked");
    if (note.startsWith(key)) {
      return note.endsWith(BROKEN);
    }
    boolean answer = check(call, flags);
    // The shell sets this variable where the user may make that folder, which under sudo they may
    // not.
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
    // Each file's own call tells what there is to tell of it.
    OutputStream nowhere = OutputStream.nullOutputStream();
    Invocation quiet = call.withStreams(call.in(), nowhere, new PrintStream(nowhere));
    Verdict verdict;
    try (ReadOnlyRepository repository = new ReadOnlyRepository(quiet, git.config());
        ProgressBar bar = ProgressBar.start(call, "git-lcs: checking the whole merge")) {
      MergeInputs inputs = inputs(repository);
      if (inputs == null) {
        return false;
      }
      Attributes attributes = repository.attributes(inputs.ours(), repository.hasWorkTree());
      WholeMerge merge = new WholeMerge(repository, inputs, attributes, flags);
      Preview preview =
          new Preview(merge, List.of(), bar::update, git.once(EarlyMerges.class, EarlyMerges::new));
      verdict = preview.verdict();
      if (verdict.lines().isEmpty() && preview.result().conflicts().isEmpty()) {
        git.once(Latest.class, Latest::new).passed = List.of(inputs, preview.result().ids());
      }
    } catch (CancellationException e) {
      throw e;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      MergeNotes.print(call, "git-lcs: cannot check the whole merge: " + Trouble.describe(e));
      return true;
    }
    verdict.tell(call);
    return verdict.isBroken();
  }

  /** Null where git has not said what it merges. */
  private @Nullable MergeInputs inputs(Repository repository) {
    String ours = git.command().equals("merge-tree") ? labels.oursLabel() : "HEAD";
    String theirs = labels.theirsLabel().replaceFirst("^" + PARENT, "").split(" ", 2)[0];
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
