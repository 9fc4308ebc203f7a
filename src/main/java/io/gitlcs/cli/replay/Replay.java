package io.gitlcs.cli.replay;

import io.gitlcs.check.MergeCheck;
import io.gitlcs.driver.merge.Preview;
import io.gitlcs.driver.merge.Verdict;
import io.gitlcs.driver.merge.WholeMerge;
import io.gitlcs.git.Commit;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.GitMergeFile;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.PathChange;
import io.gitlcs.git.PathMerge;
import io.gitlcs.git.ReadOnlyRepository;
import io.gitlcs.git.Stage;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ProgressBar;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes a repository's past merges again, and writes nothing to it. The outcome is the same on any
 * number of threads.
 */
public record Replay(
    Invocation call, GitConfig config, MergeOptions settings, GitMergeFile gitsMerge) {
  /** Merges for one thread at a time: enough to repay the start of its git processes. */
  private static final int BATCH = 20;

  /**
   * A past merge, made again.
   *
   * @param trials by the three versions of each file that both sides changed; empty for one that is
   *     binary, too large or not in the clone
   * @param verdict of the whole-merge check, at level safe
   */
  public record Merge(
      Commit commit,
      boolean hasOneBase,
      Map<List<String>, Optional<Trial>> trials,
      Verdict verdict) {}

  static Replay of(Invocation user, MergeOptions settings, GitConfig config) {
    // A partial clone is not to fetch its whole history.
    Map<String, String> environment = new HashMap<>(user.environment());
    environment.putAll(Map.of("GIT_NO_LAZY_FETCH", "1", "GIT_ALLOW_PROTOCOL", "none"));
    Invocation call = user.movedTo(user.directory(), environment);
    // Today's formatter has no say in the past.
    String[] formatters = config.withPrefix("lcs.format.").keySet().toArray(String[]::new);
    return new Replay(
        call,
        config.without(formatters),
        settings,
        new GitMergeFile(call, new Git(call).version()));
  }

  /** Takes commits of two parents. */
  List<Merge> run(List<Commit> commits, ProgressBar bar) {
    AtomicInteger done = new AtomicInteger();
    Runnable tick = () -> bar.update(done.incrementAndGet(), commits.size());
    return IntStream.range(0, (commits.size() + BATCH - 1) / BATCH)
        .parallel()
        .mapToObj(
            batch -> commits.subList(batch * BATCH, Math.min((batch + 1) * BATCH, commits.size())))
        .flatMap(batch -> redoAll(batch, tick).stream())
        .toList();
  }

  private List<Merge> redoAll(List<Commit> commits, Runnable tick) {
    List<Merge> merges = new ArrayList<>();
    try (ReadOnlyRepository repository = new ReadOnlyRepository(call, config)) {
      for (Commit commit : commits) {
        merges.add(redo(repository, commit));
        tick.run();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return merges;
  }

  private Merge redo(ReadOnlyRepository repository, Commit commit) {
    MergeInputs inputs =
        MergeInputs.ofMerge(repository, commit.parents().get(0), commit.parents().get(1));
    boolean hasOneBase = !inputs.isPick() && inputs.bases().size() == 1;
    Map<List<String>, Optional<Trial>> trials = new LinkedHashMap<>();
    if (inputs.isPick() || inputs.isTrivial()) {
      return new Merge(commit, hasOneBase, trials, new Verdict(List.of(), null));
    } else if (hasOneBase) {
      Referee referee = new Referee(gitsMerge, settings, repository, commit.id());
      PathMerge paths = new PathMerge(repository, inputs);
      for (PathChange change : paths.changes) {
        Map<Integer, Stage> stages = paths.bothChanged.get(change.path());
        if (stages != null && !change.isRename()) {
          trials.put(
              stages.values().stream().map(Stage::id).toList(),
              referee.judge(change.path(), stages));
        }
      }
    }
    return new Merge(commit, hasOneBase, trials, check(repository, inputs));
  }

  private Verdict check(ReadOnlyRepository repository, MergeInputs inputs) {
    UnaryOperator<MergeOptions> flags =
        options -> MergeSettings.without(options.withLevel(Level.SAFE), settings.disabledRules());
    WholeMerge merge =
        new WholeMerge(repository, inputs, repository.attributes(inputs.ours(), false), flags);
    try {
      return new Preview(merge, List.of(), MergeCheck.Progress.NONE).verdict();
    } catch (IOException | Trouble e) {
      // A partial clone lacks blobs.
      return new Verdict(List.of(), Trouble.describe(e));
    }
  }
}
