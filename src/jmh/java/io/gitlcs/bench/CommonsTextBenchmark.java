package io.gitlcs.bench;

import io.gitlcs.align.Distances;
import io.gitlcs.lcs.Subsequences;
import java.util.concurrent.TimeUnit;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.apache.commons.text.similarity.LongestCommonSubsequence;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Two unrelated strings of 10,000 letters, on which no band or common end helps. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CommonsTextBenchmark {
  private static final int LENGTH = 10_000;

  private String a;
  private String b;

  @Setup
  public void draw() {
    Sequences letters = new Sequences(26);
    a = spell(letters.drawn(LENGTH));
    b = spell(letters.drawn(LENGTH));
    if (levenshtein() != levenshteinCommonsText() || lcsLength() != lcsLengthCommonsText()) {
      throw new IllegalStateException("the two libraries disagree");
    }
  }

  private static String spell(int[] letters) {
    StringBuilder text = new StringBuilder();
    for (int letter : letters) {
      text.append((char) ('a' + letter));
    }
    return text.toString();
  }

  @Benchmark
  public int levenshtein() {
    return Distances.levenshtein(a, b);
  }

  @Benchmark
  public int levenshteinCommonsText() {
    return LevenshteinDistance.getDefaultInstance().apply(a, b);
  }

  @Benchmark
  public int lcsLength() {
    return Subsequences.longestLength(a.codePoints().toArray(), b.codePoints().toArray());
  }

  @Benchmark
  public int lcsLengthCommonsText() {
    return new LongestCommonSubsequence().apply(a, b);
  }
}
