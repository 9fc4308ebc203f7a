package io.gitlcs.lcs;

import java.util.Arrays;

/** Two sequences of symbols below {@link #alphabet}, and the matches kept between them so far. */
final class Grid {
  final int[] a;
  final int[] b;
  final int alphabet;
  final boolean[] keptA;
  final boolean[] keptB;

  Grid(int[] a, int[] b, int alphabet) {
    this.a = a;
    this.b = b;
    this.alphabet = alphabet;
    this.keptA = new boolean[a.length];
    this.keptB = new boolean[b.length];
  }

  Box whole() {
    return new Box(0, a.length, 0, b.length);
  }

  void keep(int i, int j) {
    keptA[i] = true;
    keptB[j] = true;
  }

  void keep(int i, int j, int length) {
    Arrays.fill(keptA, i, i + length, true);
    Arrays.fill(keptB, j, j + length, true);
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
