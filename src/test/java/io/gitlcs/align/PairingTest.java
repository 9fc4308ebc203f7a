package io.gitlcs.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PairingTest {
  @Property(tries = 500, seed = "1")
  void findsTheBestSumAmongThePairsThatItScored(@ForAll long seed) {
    Random random = new Random(seed);
    int n = random.nextInt(8);
    int m = random.nextInt(8);
    int maxScores = random.nextInt(80);
    double[][] scores = new double[n][m];
    AtomicInteger asked = new AtomicInteger();
    int[] partners =
        Pairing.best(
            n,
            m,
            maxScores,
            (i, j) -> {
              asked.incrementAndGet();
              scores[i][j] = random.nextInt(9) - 3;
              return scores[i][j];
            });
    double sum = 0;
    for (int i = 0, last = -1; i < n; i++) {
      if (partners[i] >= 0) {
        assertThat(partners[i]).isGreaterThan(last);
        last = partners[i];
        assertThat(scores[i][last]).isPositive();
        sum += scores[i][last];
      }
    }
    assertThat(sum).isEqualTo(bestSum(scores, n, m));
    assertThat(asked.get()).isLessThanOrEqualTo(Math.max(maxScores, Math.max(n, m)));
    if (maxScores >= n * m) {
      assertThat(asked.get()).isEqualTo(n * m);
    }
  }

  @Test
  void aHugeBlockCostsSixteenScoresAnItem() {
    AtomicInteger asked = new AtomicInteger();
    int[] partners =
        Pairing.best(
            100_000,
            100_003,
            (i, j) -> {
              asked.incrementAndGet();
              return j == i + 3 ? 1 : 0;
            });
    assertThat(partners).startsWith(3).endsWith(100_002).doesNotContain(-1);
    assertThat(asked.get()).isEqualTo(16 * 100_003);
  }

  private static double bestSum(double[][] scores, int n, int m) {
    if (n == 0 || m == 0) {
      return 0;
    }
    double skipping = Math.max(bestSum(scores, n - 1, m), bestSum(scores, n, m - 1));
    return Math.max(skipping, bestSum(scores, n - 1, m - 1) + scores[n - 1][m - 1]);
  }
}
