package io.gitlcs.it;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.jgit.Commits;
import io.gitlcs.jgit.Commits.Fork;
import io.gitlcs.jgit.LcsDiffAlgorithm;
import io.gitlcs.jgit.LcsMergeStrategy;
import io.gitlcs.jgit.LcsMerger;
import io.gitlcs.lcs.Algorithm;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.errors.DiffInterruptedException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectInserter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What a server asks of the JGit classes. */
class JGitLoadIT {
  private static final int FORKS = 100;

  private final Commits commits = Commits.inMemory();
  private final LcsMergeStrategy strategy = new LcsMergeStrategy();
  private final Random random = new Random(1);

  @Test
  void oneStrategyDoesTenThousandMergesOnSixteenThreadsInAFlatHeap() throws Exception {
    List<Callable<String>> merges = new ArrayList<>();
    List<String> alone = new ArrayList<>();
    for (int i = 0; i < FORKS; i++) {
      Fork fork = commits.fork(Commits.MARK_ALL, "a", settings(0), settings(3), settings(3));
      merges.add(() -> merge(fork));
      alone.add(merge(fork));
    }
    assertThat(alone).anyMatch(outcome -> outcome.startsWith("true") && outcome.contains("a:"));
    assertThat(alone).anyMatch(outcome -> outcome.startsWith("false"));

    ExecutorService threads = Executors.newFixedThreadPool(16);
    try {
      long heapWhenWarm = 0;
      for (int done = 0; done < 10_000; done += FORKS) {
        heapWhenWarm = done == 1_000 ? liveHeap() : heapWhenWarm;
        List<Future<String>> outcomes = threads.invokeAll(merges);
        for (int i = 0; i < FORKS; i++) {
          assertThat(outcomes.get(i).get()).isEqualTo(alone.get(i));
        }
      }
      // Keeping one of the files of each merge would take ten times this.
      assertThat(liveHeap() - heapWhenWarm).isLessThan(1 << 20);
    } finally {
      threads.shutdown();
    }
  }

  private String settings(int edits) {
    int[] values = new int[50];
    random.ints(edits, 0, 25).forEach(line -> values[line] = 1 + random.nextInt(9));
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < values.length; line++) {
      text.append("setting number ").append(line).append(" = ").append(values[line]).append('\n');
    }
    return text.toString();
  }

  /** Nothing is flushed, so that the repository itself does not grow. */
  private String merge(Fork fork) throws IOException {
    try (ObjectInserter inserter = commits.repository().newObjectInserter()) {
      LcsMerger merger = strategy.newMerger(inserter, new Config());
      boolean clean = merger.merge(false, fork.ours(), fork.theirs());
      return clean + " " + merger.getResultTreeId() + " " + merger.getAppliedRules();
    }
  }

  private static long liveHeap() {
    // The second collection takes what the first left for cleaners.
    System.gc();
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  @Test
  @Timeout(60)
  void anInterruptStopsADiffThatWouldTakeHours() throws Exception {
    RawText before = noise();
    RawText after = noise();
    FutureTask<EditList> diff =
        new FutureTask<>(
            () ->
                new LcsDiffAlgorithm(Algorithm.MYERS)
                    .diff(RawTextComparator.DEFAULT, before, after));
    Thread thread = new Thread(diff);
    thread.setDaemon(true);
    thread.start();
    while (!diff.isDone()
        && Arrays.stream(thread.getStackTrace())
            .noneMatch(frame -> frame.getClassName().contains(".Myers"))) {
      Thread.sleep(10);
    }

    thread.interrupt();

    assertThatThrownBy(() -> diff.get(10, SECONDS))
        .hasCauseInstanceOf(DiffInterruptedException.class);
  }

  private RawText noise() {
    StringBuilder text = new StringBuilder();
    random.ints(2_000_000, 0, 4).forEach(value -> text.append(value).append('\n'));
    return new RawText(text.toString().getBytes(US_ASCII));
  }
}
