package io.gitlcs.lcs;

import java.util.Arrays;

/**
 * Shrinks a job before an engine sees it, at no cost in exactness: the common ends are kept,
 * elements with no match on the other side are dropped, and the rest are numbered from 0.
 */
final class Reduction {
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
    int[] sharedA = shared(a, numbers);
    int[] sharedB = shared(b, numbers);
    Grid reduced = new Grid(sharedA, sharedB, alphabet, grid.executor);
    if (Arrays.equals(sharedA, sharedB)) {
      reduced.keep(0, 0, sharedA.length);
    } else {
      engine.solve(reduced);
    }
    spread(reduced.keptA, a, grid.keptA, box.aFrom());
    spread(reduced.keptB, b, grid.keptB, box.bFrom());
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

  /**
   * The new numbers of the symbols that both sides have. Their positions take the place of the
   * first symbols. No branch, as whether a line has a match is hard to predict.
   */
  private static int[] shared(int[] symbols, int[] numbers) {
    int[] kept = new int[symbols.length];
    int count = 0;
    for (int i = 0; i < symbols.length; i++) {
      int number = numbers[symbols[i]];
      kept[count] = number - 1;
      symbols[count] = i;
      count += -number >>> 31;
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  private static void spread(boolean[] reduced, int[] positions, boolean[] kept, int offset) {
    for (int i = 0; i < reduced.length; i++) {
      kept[offset + positions[i]] = reduced[i];
    }
  }
}
