package io.gitlcs.bench;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.lcs.Changes;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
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
 * Every exact engine over size, alphabet and likeness; scripts/bench-engines prints the table. The
 * cases are many and share one JVM, so trust only the larger differences.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(0)
@Warmup(iterations = 1, time = 150, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 1, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class EnginesBenchmark {
  @Param({
    "minimal",
    "myers",
    "hunt-szymanski",
    "hirschberg",
    "wagner-fischer",
    "wu",
    "kuo-cross",
    "four-russians",
    "chowdhury-ramachandran"
  })
  public String engine;

  @Param({"500", "8000"})
  public int size;

  @Param({"4", "64", "4096"})
  public int alphabet;

  @Param({"1%-edited", "20%-edited", "20%-deleted", "unrelated"})
  public String likeness;

  private static final AtomicBoolean WARM = new AtomicBoolean();

  private Algorithm algorithm;
  private int[] a;
  private int[] b;

  @Setup
  public void draw() {
    if (!WARM.getAndSet(true)) {
      warmEveryEngine();
    }
    algorithm = Algorithm.named(engine);
    Sequences sequences = new Sequences(alphabet);
    a = sequences.drawn(size);
    b =
        switch (likeness) {
          case "1%-edited" -> sequences.edited(a, 0.01);
          case "20%-edited" -> sequences.edited(a, 0.2);
          case "20%-deleted" -> sequences.thinned(a, 0.2);
          case "unrelated" -> sequences.drawn(size);
          default -> throw new IllegalArgumentException("unknown likeness " + likeness);
        };
  }

  /** Otherwise the first engine would pay for compiling the code that they all share. */
  private static void warmEveryEngine() {
    for (int round = 0; round < 120; round++) {
      Sequences sequences = new Sequences(4 << (round % 11));
      int[] original = sequences.drawn(1500);
      int[] edited = sequences.edited(original, 1.0 / (1 << (round % 7)));
      for (Algorithm each : Algorithm.values()) {
        each.compare(original, edited);
      }
    }
  }

  @Benchmark
  public Changes compare() {
    return algorithm.compare(a, b);
  }
}
