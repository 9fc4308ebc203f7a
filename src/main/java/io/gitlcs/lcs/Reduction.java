package io.gitlcs.lcs;

import java.util.Arrays;

/**
 * Shrinks a job before an engine sees it, at no cost in exactness: the common ends are kept,
 * elements with no match on the other side are dropped, and the rest are numbered from 0.
 */
final class Reduction {
  private static final int ABSENT = 0;
  private static final int ONLY_IN_A = -1;

  private Reduction() {}

  /** Solves a box of a grid, whose symbols may be any ints. */
  static void solve(Grid grid, Box whole, Engine engine) {
    Box box = grid.trim(whole);
    if (box.isEmpty()) {
      return;
    }
    int[] a = Arrays.copyOfRange(grid.a, box.aFrom(), box.aTo());
    int[] b = Arrays.copyOfRange(grid.b, box.bFrom(), box.bTo());
    int[] numbers = new int[makeSmall(a, b)];
    for (int symbol : a) {
      numbers[symbol] = ONLY_IN_A;
    }
    int alphabet = 0;
    for (int symbol : b) {
      if (numbers[symbol] == ONLY_IN_A) {
        numbers[symbol] = ++alphabet;
      }
    }
    if (alphabet == 0) {
      return;
    }
    Grid reduced = new Grid(shared(a, numbers), shared(b, numbers), alphabet, grid.executor);
    engine.solve(reduced);
    spread(reduced.keptA, a, numbers, grid.keptA, box.aFrom());
    spread(reduced.keptB, b, numbers, grid.keptB, box.bFrom());
  }

  /**
   * Renumbers in place so that the symbols can index a table no larger than a few times the input,
   * and returns that table's size. Symbols that only b has may all get one number.
   */
  static int makeSmall(int[] a, int[] b) {
    int min = Integer.MAX_VALUE;
    int max = Integer.MIN_VALUE;
    for (int symbol : a) {
      min = Math.min(min, symbol);
      max = Math.max(max, symbol);
    }
    long range = (long) max - min + 1;
    if (range <= 0 || range > Math.min(4L * a.length + 4L * b.length + 256, 1 << 30)) {
      return rank(a, b);
    }
    for (int i = 0; i < a.length; i++) {
      a[i] -= min;
    }
    for (int j = 0; j < b.length; j++) {
      b[j] = b[j] < min || b[j] > max ? (int) range : b[j] - min;
    }
    return (int) range + 1;
  }

  /** Sorting, unlike hashing, has no input on which it is slow. */
  private static int rank(int[] a, int[] b) {
    int[] sorted = a.clone();
    Arrays.sort(sorted);
    for (int i = 0; i < a.length; i++) {
      a[i] = Arrays.binarySearch(sorted, a[i]);
    }
    for (int j = 0; j < b.length; j++) {
      int rank = Arrays.binarySearch(sorted, b[j]);
      b[j] = rank < 0 ? a.length : rank;
    }
    return a.length + 1;
  }

  private static int[] shared(int[] symbols, int[] numbers) {
    int[] kept = new int[symbols.length];
    int count = 0;
    for (int symbol : symbols) {
      int number = numbers[symbol];
      if (number > ABSENT) {
        kept[count++] = number - 1;
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private static void spread(
      boolean[] reduced, int[] symbols, int[] numbers, boolean[] kept, int offset) {
    for (int i = 0, next = 0; i < symbols.length; i++) {
      if (numbers[symbols[i]] > ABSENT) {
        kept[offset + i] = reduced[next++];
      }
    }
  }
}
