package io.gitlcs.bench;

import io.gitlcs.align.Aligner;
import io.gitlcs.align.Alignment;
import io.gitlcs.align.Scoring;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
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

/** The subquadratic method beside plain Hirschberg: whole global alignments over four symbols. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 1, time = 1)
@Measurement(iterations = 2, time = 1)
public class AlignmentBenchmark {
  @Param public Aligner.Method method;

  @Param({"random", "period-7", "period-2", "runs"})
  public String input;

  @Param("6000")
  public int length;

  private Aligner aligner;
  private int[] a;
  private int[] b;

  @Setup
  public void draw() {
    aligner = Aligner.global(Scoring.of(1.1, -0.7, -1.3)).withMethod(method);
    Sequences sequences = new Sequences(4);
    a = make(sequences);
    b = make(sequences);
  }

  /** Repetitive input has one symbol in 500 edited, so that the two sequences differ. */
  private int[] make(Sequences sequences) {
    IntStream places = IntStream.range(0, length);
    IntStream symbols =
        switch (input) {
          case "random" -> IntStream.of(sequences.drawn(length));
          case "period-7" -> places.map(i -> i % 7 % 4);
          case "period-2" -> places.map(i -> i % 2);
          case "runs" -> places.map(i -> i / 1000 % 4);
          default -> throw new IllegalArgumentException("unknown input " + input);
        };
    return sequences.edited(symbols.toArray(), 0.002);
  }

  @Benchmark
  public Alignment align() {
    return aligner.align(a, b);
  }
}
