package io.gitlcs.lcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contract's inputs are too small to reach the largest block. */
class FourRussiansTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void everySizeOfBlockIsExact(int side) {
    Random random = new Random(side);
    FourRussians engine = new FourRussians(8, side);
    for (int round = 0; round < 200; round++) {
      int[] a = Samples.drawn(random, random.nextInt(90), 1 + round % 8);
      int[] b = Samples.drawn(random, random.nextInt(90), 1 + round % 8);
      assertThat(engine.lastRow(a, b)).endsWith(Oracle.lcsLength(a, b));
    }
  }
}
