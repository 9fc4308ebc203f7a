package io.gitlcs.bench;

import io.gitlcs.diff.Differ;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.text.Whitespace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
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

/** The time to read and diff every pair that scripts/make-hard-pairs wrote to a folder. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
@Fork(1)
public class HardPairsBenchmark {
  @Param("target/hard-pairs-100000")
  public String folder;

  private List<String> stems;

  @Setup
  public void list() throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      stems =
          files
              .map(Path::toString)
              .filter(name -> name.endsWith(".old"))
              .map(name -> name.substring(0, name.length() - 4))
              .sorted()
              .toList();
    }
  }

  @Benchmark
  public int exactOnOneCore() throws IOException {
    return exact(null);
  }

  @Benchmark
  public int exactOnTwoCores() throws IOException {
    return exact(task -> new Thread(task).start());
  }

  @Benchmark
  public int plainGit() throws IOException, InterruptedException {
    int differing = 0;
    for (String stem : stems) {
      differing +=
          PlainGit.diff(stem + ".old", stem + ".new")
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .start()
              .waitFor();
    }
    return differing;
  }

  private int exact(Executor executor) throws IOException {
    Differ differ = new Differ(Algorithm.MINIMAL, Whitespace.EXACT, executor);
    int edits = 0;
    for (String stem : stems) {
      byte[] oldText = Files.readAllBytes(Path.of(stem + ".old"));
      edits += differ.diff(oldText, Files.readAllBytes(Path.of(stem + ".new"))).edits().size();
    }
    return edits;
  }
}
