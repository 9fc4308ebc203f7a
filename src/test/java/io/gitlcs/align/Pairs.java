package io.gitlcs.align;

import io.gitlcs.lcs.Samples;
import java.util.Random;

/** Seeded pairs of sequences for the property tests. */
final class Pairs {
  private static final int[] ALPHABETS = {1, 2, 2, 3, 4, 20, 200};

  private Pairs() {}

  /** Two sequences over one alphabet: unrelated, or the second an edited copy of the first. */
  static int[][] drawn(Random random, int maxLength) {
    int alphabet = ALPHABETS[random.nextInt(ALPHABETS.length)];
    int[] a = Samples.drawn(random, random.nextInt(maxLength + 1), alphabet);
    int[] b =
        random.nextBoolean()
            ? Samples.drawn(random, random.nextInt(maxLength + 1), alphabet)
            : Samples.edited(random, a, random.nextDouble() / 3, alphabet);
    return new int[][] {a, b};
  }
}
