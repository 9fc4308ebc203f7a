package io.gitlcs.lcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Sequences to test with. */
public final class Samples {
  private Samples() {}

  /** Every sequence over an alphabet up to a length. */
  public static List<int[]> all(int alphabet, int maxLength) {
    List<int[]> all = new ArrayList<>();
    all.add(new int[0]);
    for (int next = 0; all.get(next).length < maxLength; next++) {
      for (int symbol = 0; symbol < alphabet; symbol++) {
        int[] longer = Arrays.copyOf(all.get(next), all.get(next).length + 1);
        longer[longer.length - 1] = symbol;
        all.add(longer);
      }
    }
    return all;
  }

  public static int[] drawn(Random random, int length, int alphabet) {
    // Random.ints uses the generator's low bits, which repeat within a few hundred thousand draws.
    return IntStream.range(0, length).map(i -> random.nextInt(alphabet)).toArray();
  }

  /** A copy in which about this share of the elements is dropped, replaced or followed by more. */
  public static int[] edited(Random random, int[] original, double rate, int alphabet) {
    IntStream.Builder edited = IntStream.builder();
    for (int symbol : original) {
      int edit = random.nextDouble() < rate ? random.nextInt(3) : -1;
      if (edit <= 0) {
        edited.add(symbol);
      }
      if (edit == 0 || edit == 1) {
        edited.add(random.nextInt(alphabet));
      }
    }
    return edited.build().toArray();
  }

  /** A copy whose first elements have moved to its end. */
  public static int[] rotated(int[] original, int by) {
    return IntStream.range(0, original.length)
        .map(i -> original[(i + by) % original.length])
        .toArray();
  }
}
