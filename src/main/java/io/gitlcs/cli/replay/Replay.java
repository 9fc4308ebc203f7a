package io.gitlcs.cli.replay;

import io.gitlcs.cli.replay.PastMerges.FileMerge;
import io.gitlcs.cli.replay.PastMerges.Merge;
import io.gitlcs.git.BlobReader;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitMergeFile;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;

/**
 * The outcome of redoing a repository's past merges, which is the same on any number of threads.
 *
 * @param withoutSingleBase the merges that were left out for having no merge base, or several
 * @param unreadable the files that were left out for being binary, too large or not in the clone
 * @param histogram whether git merged with the algorithm of {@code git merge}, or with Myers's
 */
public record Replay(
    int merges, int withoutSingleBase, int unreadable, boolean histogram, List<Trial> trials) {
  /** Merges for one pair of git processes: enough to repay their start, few for a steady bar. */
  private static final int BATCH = 100;

  /**
   * Writes nothing to the repository.
   *
   * @param selection arguments for {@code git rev-list}
   * @param progress told the share that is done, from any thread
   */
  public static Replay run(
      Git anyGit, List<String> selection, MergeOptions settings, DoubleConsumer progress) {
    Git git = anyGit.withEnv("GIT_NO_LAZY_FETCH", "1").withEnv("GIT_ALLOW_PROTOCOL", "none");
    PastMerges history = new PastMerges(git, selection);
    List<Merge> merges = history.all();
    Referee referee = new Referee(new GitMergeFile(git, git.version()), settings);
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<Future<List<Trial>>> batches = new ArrayList<>();
      AtomicInteger done = new AtomicInteger();
      int fileCount = 0;
      for (int from = 0; from < merges.size(); from += BATCH) {
        List<Merge> batch = merges.subList(from, Math.min(from + BATCH, merges.size()));
        List<FileMerge> files = history.filesOf(batch);
        fileCount += files.size();
        batches.add(
            pool.submit(
                () -> {
                  List<Trial> judged = judge(git, referee, files);
                  progress.accept((double) done.addAndGet(batch.size()) / merges.size());
                  return judged;
                }));
      }
      List<Trial> trials = new ArrayList<>();
      for (Future<List<Trial>> batch : batches) {
        trials.addAll(await(batch));
      }
      return new Replay(
          merges.size(),
          history.withoutSingleBase(),
          fileCount - trials.size(),
          referee.gitsMerge().hasHistogram(),
          trials);
    } finally {
      pool.shutdownNow();
    }
  }

  private static List<Trial> judge(Git git, Referee referee, List<FileMerge> files) {
    List<Trial> trials = new ArrayList<>();
    try (BlobReader blobs = new BlobReader(git)) {
      for (FileMerge file : files) {
        try {
          Trial trial = referee.judge(file, blobs);
          if (trial != null) {
            trials.add(trial);
          }
        } catch (IOException | RuntimeException e) {
          String what = file.commit() + ":" + file.path();
          throw new Trouble("cannot replay " + what + ": " + e.getMessage(), e);
        }
      }
    }
    return trials;
  }

  private static List<Trial> await(Future<List<Trial>> batch) {
    try {
      return batch.get();
    } catch (ExecutionException e) {
      throw new Trouble(Trouble.describe(Objects.requireNonNullElse(e.getCause(), e)), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while replaying");
    }
  }
}
