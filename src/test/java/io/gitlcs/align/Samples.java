package io.gitlcs.align;

import java.util.Random;
import java.util.stream.IntStream;

/** Seeded sequences for the property tests. */
final class Samples {
  private static final int[] ALPHABETS = {1, 2, 2, 3, 4, 20, 200};

  private Samples() {}

  /** Two sequences over one alphabet: unrelated, or the second an edited copy of the first. */
  static int[][] pair(Random random, int maxLength) {
    int alphabet = ALPHABETS[random.nextInt(ALPHABETS.length)];
    int[] a = sequence(random, random.nextInt(maxLength + 1), alphabet);
    int[] b =
        random.nextBoolean()
            ? sequence(random, random.nextInt(maxLength + 1), alphabet)
            : edited(random, a, random.nextDouble() / 3, alphabet);
    return new int[][] {a, b};
  }

  static int[] sequence(Random random, int length, int alphabet) {
    return random.ints(length, 0, alphabet).toArray();
  }

  static int[] edited(Random random, int[] original, double rate, int alphabet) {
    IntStream.Builder copy = IntStream.builder();
    for (int symbol : original) {
      switch (random.nextDouble() < rate ? random.nextInt(3) : -1) {
        case 0 -> copy.add(random.nextInt(alphabet));
        case 1 -> copy.add(random.nextInt(alphabet)).add(symbol);
        case 2 -> {}
        default -> copy.add(symbol);
      }
    }
    return copy.build().toArray();
  }

  /** The textbook table. */
  static int commonLength(int[] a, int[] b) {
    int[][] table = new int[a.length + 1][b.length + 1];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        table[i + 1][j + 1] =
            a[i] == b[j] ? table[i][j] + 1 : Math.max(table[i][j + 1], table[i + 1][j]);
      }
    }
    return table[a.length][b.length];
  }
}
