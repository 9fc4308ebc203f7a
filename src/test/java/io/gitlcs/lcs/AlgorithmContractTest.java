package io.gitlcs.lcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every algorithm owes: a common subsequence, and a longest one if it claims to be exact. */
class AlgorithmContractTest {
  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void allShortSequences(Algorithm algorithm) {
    for (List<int[]> sequences : List.of(Samples.all(2, 6), Samples.all(3, 4))) {
      for (int[] a : sequences) {
        for (int[] b : sequences) {
          check(algorithm, a, b);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void randomSequences(Algorithm algorithm) {
    Random random = new Random(1);
    for (int round = 0; round < 600; round++) {
      int alphabet = 1 + random.nextInt(1 << random.nextInt(10));
      int longest = round % 20 == 0 ? 2500 : 300;
      int[] a = Samples.drawn(random, 1 + random.nextInt(longest), alphabet);
      int[] b =
          switch (random.nextInt(3)) {
            case 0 -> Samples.drawn(random, random.nextInt(longest), alphabet);
            case 1 -> Samples.edited(random, a, random.nextDouble() / 2, alphabet);
            default ->
                Samples.edited(
                    random, Samples.rotated(a, random.nextInt(a.length)), 0.02, alphabet);
          };
      check(algorithm, a, b);
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void symbolsMayBeAnyInts(Algorithm algorithm) {
    int[] symbols = {Integer.MIN_VALUE, -70_000, -1, 0, 1, 1 << 20, Integer.MAX_VALUE};
    Random random = new Random(2);
    for (int round = 0; round < 500; round++) {
      int[] a = random.ints(random.nextInt(9), 0, symbols.length).map(i -> symbols[i]).toArray();
      int[] b = random.ints(random.nextInt(9), 0, symbols.length).map(i -> symbols[i]).toArray();
      int[] original = a.clone();
      check(algorithm, a, b);
      assertThat(a).isEqualTo(original);
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void anInterruptStopsALongRun(Algorithm algorithm) {
    Random random = new Random(3);
    int[] a = Samples.drawn(random, 4000, 4);
    int[] b = Samples.drawn(random, 4000, 4);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> algorithm.compare(a, b)).isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void isFoundByItsName(Algorithm algorithm) {
    assertThat(Algorithm.named(algorithm.id())).isSameAs(algorithm);
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Algorithm.named("fast"))
        .hasMessageContainingAll("'fast'", "hunt-szymanski");
  }

  @Test
  void patienceFollowsAUniqueElementAtACost() {
    int[] a = {9, 1, 2, 1, 2, 1};
    int[] b = {1, 2, 1, 2, 1, 9};
    assertThat(Algorithm.PATIENCE.compare(a, b).commonLength()).isEqualTo(1);
    assertThat(Algorithm.AUTO.compare(a, b).commonLength()).isEqualTo(5);
  }

  private static void check(Algorithm algorithm, int[] a, int[] b) {
    int length = Oracle.checkedLength(a, b, algorithm.compare(a, b));
    // Inputs this small are all within auto's budget.
    if (algorithm.isExact() || algorithm == Algorithm.AUTO) {
      assertThat(length)
          .as(() -> Arrays.toString(a) + " and " + Arrays.toString(b))
          .isEqualTo(Oracle.lcsLength(a, b));
    }
  }
}
