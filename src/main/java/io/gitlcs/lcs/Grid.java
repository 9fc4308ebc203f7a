package io.gitlcs.lcs;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Two sequences of symbols below {@link #alphabet}, and the matches kept between them so far. */
final class Grid {
  final int[] a;
  final int[] b;
  final int alphabet;
  final boolean[] keptA;
  final boolean[] keptB;

  /** Where an engine may run part of a large job. The result never depends on it. */
  final @Nullable Executor executor;

  Grid(int[] a, int[] b, int alphabet, @Nullable Executor executor) {
    this.executor = executor;
    this.a = a;
    this.b = b;
    this.alphabet = alphabet;
    this.keptA = new boolean[a.length];
    this.keptB = new boolean[b.length];
  }

  Box whole() {
    return new Box(0, a.length, 0, b.length);
  }

  /** The number of pairs of equal elements, one from each sequence. */
  long matchCount() {
    int[] inA = counts(a, alphabet);
    long matches = 0;
    for (int symbol : b) {
      matches += inA[symbol];
    }
    return matches;
  }

  static int[] counts(int[] symbols, int alphabet) {
    int[] counts = new int[alphabet];
    for (int symbol : symbols) {
      counts[symbol]++;
    }
    return counts;
  }

  void keep(int i, int j) {
    keptA[i] = true;
    keptB[j] = true;
  }

  /** Keeps the common start and end of a box, and returns what lies between them. */
  Box trim(Box box) {
    int aFrom = box.aFrom();
    int aTo = box.aTo();
    int bFrom = box.bFrom();
    int bTo = box.bTo();
    while (aFrom < aTo && bFrom < bTo && a[aFrom] == b[bFrom]) {
      keep(aFrom++, bFrom++);
    }
    while (aFrom < aTo && bFrom < bTo && a[aTo - 1] == b[bTo - 1]) {
      keep(--aTo, --bTo);
    }
    return new Box(aFrom, aTo, bFrom, bTo);
  }
}
