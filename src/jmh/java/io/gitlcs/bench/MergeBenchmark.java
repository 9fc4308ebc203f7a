package io.gitlcs.bench;

import io.gitlcs.bench.RealMerges.Triple;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Merger;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time to merge a clone's real merges, from bytes to an unformatted result, here and in JGit.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms3g", "-Xmx3g", "-XX:+AlwaysPreTouch"})
public class MergeBenchmark {
  /** One clone, or several parted as in PATH, with as many lists. */
  @Param(".")
  public String clone;

  /** A file of tab-separated rows that names the merges, in place of the newest ones. */
  @Param("")
  public String list;

  private List<Triple> triples;

  @Setup
  public void read() throws IOException {
    triples = new ArrayList<>();
    String[] clones = clone.split(File.pathSeparator, -1);
    String[] lists = list.split(File.pathSeparator, -1);
    for (int i = 0; i < clones.length; i++) {
      triples.addAll(RealMerges.read(clones[i], i < lists.length ? lists[i] : ""));
    }
  }

  @Benchmark
  public int lines() {
    return conflictsAt(Level.LINES);
  }

  @Benchmark
  public int safe() {
    return conflictsAt(Level.SAFE);
  }

  @Benchmark
  public int eager() {
    return conflictsAt(Level.EAGER);
  }

  @Benchmark
  public int jgit() {
    MergeAlgorithm algorithm = new MergeAlgorithm();
    int conflicted = 0;
    for (Triple triple : triples) {
      RawText base = new RawText(triple.base());
      RawText ours = new RawText(triple.ours());
      RawText theirs = new RawText(triple.theirs());
      conflicted +=
          algorithm.merge(RawTextComparator.DEFAULT, base, ours, theirs).containsConflicts()
              ? 1
              : 0;
    }
    return conflicted;
  }

  private int conflictsAt(Level level) {
    MergeOptions options = MergeOptions.DEFAULT.withLevel(level);
    int conflicted = 0;
    for (Triple triple : triples) {
      Merger merger = new Merger(options.withPath(triple.path()));
      conflicted += merger.merge(triple.base(), triple.ours(), triple.theirs()).isClean() ? 0 : 1;
    }
    return conflicted;
  }
}
