package io.gitlcs.bench;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded input. Unlike java.util.Random's, these low bits do not repeat within a long sequence. */
final class Sequences {
  private final SplittableRandom random = new SplittableRandom(1);
  private final int alphabet;

  Sequences(int alphabet) {
    this.alphabet = alphabet;
  }

  int[] drawn(int length) {
    return random.ints(length, 0, alphabet).toArray();
  }

  /** A copy in which this share of the symbols is dropped, replaced or followed by another. */
  int[] edited(int[] original, double rate) {
    IntStream.Builder copy = IntStream.builder();
    for (int symbol : original) {
      switch (random.nextDouble() < rate ? random.nextInt(3) : -1) {
        case 0 -> {}
        case 1 -> copy.add(random.nextInt(alphabet));
        case 2 -> copy.add(symbol).add(random.nextInt(alphabet));
        default -> copy.add(symbol);
      }
    }
    return copy.build().toArray();
  }

  /** A copy that lacks this share of the symbols. */
  int[] thinned(int[] original, double rate) {
    return IntStream.of(original).filter(symbol -> random.nextDouble() >= rate).toArray();
  }
}
