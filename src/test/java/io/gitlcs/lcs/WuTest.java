package io.gitlcs.lcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class WuTest {
  private final Random random = new Random(1);
  private final int[] whole = Samples.drawn(random, 20_000, 5);

  @Test
  void deletionsAloneTakeLinearStepsHoweverManyTheyAre() {
    int[] part = IntStream.of(whole).filter(symbol -> random.nextBoolean()).toArray();
    Grid grid = new Grid(whole, part, 5, null);
    assertThat(Wu.solveWithin(grid, new Budget(whole.length + 1))).isTrue();
    assertThat(Oracle.checkedLength(whole, part, new Changes(grid.keptA, grid.keptB)))
        .isEqualTo(part.length);
  }

  @Test
  void givesUpOnUnrelatedSequences() {
    Grid grid = new Grid(whole, Samples.drawn(random, 20_000, 5), 5, null);
    assertThat(Wu.solveWithin(grid, new Budget(100_000))).isFalse();
  }
}
