package io.gitlcs.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SmawkTest {
  @Property(tries = 100, seed = "1")
  void findsEachNearestPointInALinearNumberOfComparisons(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(400);
    int[] rows = random.ints(size, 0, 1000).sorted().toArray();
    int[] columns = random.ints(0, 1000).distinct().limit(size).sorted().toArray();
    AtomicInteger comparisons = new AtomicInteger();
    Smawk.Matrix nearness =
        (row, later, earlier) -> {
          comparisons.incrementAndGet();
          return Math.abs(rows[row] - columns[later]) < Math.abs(rows[row] - columns[earlier]);
        };
    int[] best = new Smawk(size).bestColumns(nearness, size);
    assertThat(comparisons.get()).isLessThanOrEqualTo(7 * size);
    for (int row = 0; row < size; row++) {
      int nearest = 0;
      for (int column = 1; column < size; column++) {
        nearest = nearness.beats(row, column, nearest) ? column : nearest;
      }
      assertThat(best[row]).isEqualTo(nearest);
    }
  }
}
