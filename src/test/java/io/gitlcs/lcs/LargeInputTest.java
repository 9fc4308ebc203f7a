package io.gitlcs.lcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The paths that only large input takes: fallbacks, approximation and shared work. */
class LargeInputTest {
  private final Random random = new Random(4);

  @Test
  void huntSzymanskiStaysExactPastItsBoundOnLinks() {
    int[] a = Samples.drawn(random, 12_000, 9);
    int[] b = Samples.drawn(random, 12_000, 9);
    assertThat(Oracle.checkedLength(a, b, Algorithm.HUNT_SZYMANSKI.compare(a, b)))
        .isEqualTo(Oracle.lcsLength(a, b));
  }

  @Test
  void myersStaysExactPastItsBudget() {
    int[] a = IntStream.range(0, 30_000).toArray();
    int[] b = Samples.rotated(a, 14_000);
    assertThat(Oracle.checkedLength(a, b, Algorithm.MYERS.compare(a, b))).isEqualTo(16_000);
  }

  @Test
  void autoPastItsBudgetFindsAMovedBlockAmongRepeatedSymbols() {
    int[] a = Samples.drawn(random, 400_000, 4);
    int[] b = Samples.rotated(a, 100_000);
    assertThat(Oracle.checkedLength(a, b, Algorithm.AUTO.compare(a, b)))
        .isGreaterThanOrEqualTo(300_000);
  }

  @Test
  void theApproximationIsNotMisledByAUniqueSymbolThatMoved() {
    int[] a = Samples.drawn(random, 20_000, 4);
    int[] b = Samples.drawn(random, 20_000, 4);
    a[0] = 4;
    b[b.length - 1] = 4;
    assertNearlyLongest(a, b, 5);
  }

  @Test
  void theApproximationCopesWithUnequalLengthsAndCommonEnds() {
    int[] a = Samples.drawn(random, 30_000, 20);
    int[] b = IntStream.concat(IntStream.of(a).limit(6000), IntStream.of(a).skip(21_000)).toArray();
    assertNearlyLongest(a, Samples.edited(random, b, 0.05, 20), 20);
    assertNearlyLongest(Samples.edited(random, b, 0.05, 20), a, 20);
  }

  @Test
  void anExecutorNeverChangesTheResult() {
    int[] a = Samples.drawn(random, 20_000, 4);
    int[] b = Samples.drawn(random, 20_000, 4);
    Changes alone = Algorithm.AUTO.compare(a, b);
    ExecutorService pool = Executors.newFixedThreadPool(2);
    Executor stalled = task -> {};
    Executor full =
        task -> {
          throw new RejectedExecutionException();
        };
    try {
      for (Executor executor : List.of(pool, stalled, full)) {
        assertThat(Algorithm.AUTO.compare(a, b, executor))
            .usingRecursiveComparison()
            .isEqualTo(alone);
      }
    } finally {
      pool.shutdown();
    }
  }

  private static void assertNearlyLongest(int[] a, int[] b, int alphabet) {
    Grid grid = new Grid(a, b, alphabet, null);
    grid.trim(grid.whole());
    Approximation.solve(grid);
    int longest = Algorithm.MINIMAL.compare(a, b).commonLength();
    assertThat(Oracle.checkedLength(a, b, new Changes(grid.keptA, grid.keptB)))
        .isBetween(longest * 99 / 100, longest);
  }
}
