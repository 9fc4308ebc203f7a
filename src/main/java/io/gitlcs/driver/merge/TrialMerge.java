package io.gitlcs.driver.merge;

import io.gitlcs.git.Attributes;
import io.gitlcs.git.CallingGit;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.ReadOnlyRepository;
import io.gitlcs.git.Repository;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ProgressBar;
import io.gitlcs.process.ThreadPerTask;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Tries and checks the whole merge that a git is making, on a thread of its own. */
final class TrialMerge {
  /**
   * @param ids those of the result's changed files, by path
   */
  record Outcome(MergeInputs inputs, Map<String, String> ids, Verdict verdict) {}

  private final CallingGit git;
  private final FutureTask<@Nullable Outcome> task;
  private volatile @Nullable ProgressBar bar;

  /**
   * @param inputs gives null where git has not said what it merges
   */
  TrialMerge(
      CallingGit git,
      Function<Repository, @Nullable MergeInputs> inputs,
      UnaryOperator<MergeOptions> flags) {
    this.git = git;
    task = new FutureTask<>(() -> run(inputs, flags));
  }

  void start() {
    new ThreadPerTask().execute(task);
  }

  void cancel() {
    task.cancel(true);
  }

  private @Nullable Outcome run(
      Function<Repository, @Nullable MergeInputs> finder, UnaryOperator<MergeOptions> flags)
      throws IOException {
    // Each file's own call tells what there is to tell of it.
    OutputStream nowhere = OutputStream.nullOutputStream();
    Invocation quiet = git.call().withStreams(git.call().in(), nowhere, new PrintStream(nowhere));
    try (ReadOnlyRepository repository = new ReadOnlyRepository(quiet, git.config())) {
      MergeInputs inputs = finder.apply(repository);
      if (inputs == null) {
        return null;
      }
      Attributes attributes = repository.attributes(inputs.ours(), repository.hasWorkTree());
      WholeMerge merge = new WholeMerge(repository, inputs, attributes, flags);
      Preview preview = new Preview(merge, List.of(), this::update, EarlyMerges.of(git));
      return new Outcome(inputs, preview.result().ids(), preview.verdict());
    }
  }

  private void update(int done, int total) {
    ProgressBar shown = bar;
    if (shown != null) {
      shown.update(done, total);
    }
  }

  /** Null where git has not said what it merges. */
  @Nullable Outcome await(Invocation call) {
    try (ProgressBar shown = ProgressBar.start(call, "git-lcs: checking the whole merge")) {
      bar = shown;
      return task.get();
    } catch (ExecutionException e) {
      throw new Trouble(Trouble.describe(Objects.requireNonNull(e.getCause())), e);
    } catch (InterruptedException e) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while the merge was checked");
    }
  }
}
