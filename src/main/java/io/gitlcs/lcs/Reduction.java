package io.gitlcs.lcs;

import java.util.Arrays;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Shrinks a job before an engine sees it, at no cost in exactness: the common ends are kept,
 * elements with no match on the other side are dropped, and the rest are numbered from 0.
 */
final class Reduction {
  private static final int ONLY_IN_A = -1;

  private final int min;

  /** For each symbol from {@link #min} up, its new number plus one if both sides have it. */
  private final int[] numbers;

  private int alphabet;

  private Reduction(int min, int range) {
    this.min = min;
    numbers = new int[range + 1];
  }

  /** Compares two sequences of any ints. */
  static Changes compare(int[] a, int[] b, @Nullable Executor executor, Engine engine) {
    Grid grid = new Grid(a, b, 0, executor);
    solve(grid, grid.whole(), engine);
    return new Changes(grid.keptA, grid.keptB);
  }

  /** Solves a box of a grid, whose symbols may be any ints. */
  static void solve(Grid grid, Box whole, Engine engine) {
    Box box = grid.trim(whole);
    if (box.isEmpty()) {
      return;
    }
    int min = Integer.MAX_VALUE;
    int max = Integer.MIN_VALUE;
    for (int i = box.aFrom(); i < box.aTo(); i++) {
      min = Math.min(min, grid.a[i]);
      max = Math.max(max, grid.a[i]);
    }
    long range = (long) max - min + 1;
    if (range <= Math.min(4L * box.aLength() + 4L * box.bLength() + 256, 1 << 30)) {
      new Reduction(min, (int) range).solveShared(grid, box, engine);
      return;
    }
    int[] a = Arrays.copyOfRange(grid.a, box.aFrom(), box.aTo());
    int[] b = Arrays.copyOfRange(grid.b, box.bFrom(), box.bTo());
    Grid ranked = new Grid(a, b, rank(a, b), grid.executor);
    new Reduction(0, ranked.alphabet).solveShared(ranked, ranked.whole(), engine);
    System.arraycopy(ranked.keptA, 0, grid.keptA, box.aFrom(), a.length);
    System.arraycopy(ranked.keptB, 0, grid.keptB, box.bFrom(), b.length);
  }

  /**
   * Renumbers in place from 0, and returns one more than the highest number. Symbols that only b
   * has all get one number. Sorting, unlike hashing, has no input on which it is slow.
   */
  static int rank(int[] a, int[] b) {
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

  private void solveShared(Grid grid, Box box, Engine engine) {
    for (int i = box.aFrom(); i < box.aTo(); i++) {
      numbers[grid.a[i] - min] = ONLY_IN_A;
    }
    for (int j = box.bFrom(); j < box.bTo(); j++) {
      int index = indexOf(grid.b[j]);
      if (numbers[index] == ONLY_IN_A) {
        numbers[index] = ++alphabet;
      }
    }
    if (alphabet == 0) {
      return;
    }
    int[] a = keepShared(grid.a, box.aFrom(), box.aTo(), grid.keptA);
    int[] b = keepShared(grid.b, box.bFrom(), box.bTo(), grid.keptB);
    if (!Arrays.equals(a, b)) {
      Grid reduced = new Grid(a, b, alphabet, grid.executor);
      engine.solve(reduced);
      narrow(grid.keptA, box.aFrom(), reduced.keptA);
      narrow(grid.keptB, box.bFrom(), reduced.keptB);
    }
  }

  /** Symbols outside the range of a share the last entry. */
  private int indexOf(int symbol) {
    return (int) Math.min(Integer.toUnsignedLong(symbol - min), numbers.length - 1);
  }

  /** Marks the elements that have a match as kept, and returns their new numbers. */
  private int[] keepShared(int[] symbols, int from, int to, boolean[] kept) {
    int[] shared = new int[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      int number = numbers[indexOf(symbols[i])];
      shared[count] = number - 1;
      kept[i] = number > 0;
      count += -number >>> 31;
    }
    return count == shared.length ? shared : Arrays.copyOf(shared, count);
  }

  /** Of the elements that are kept so far, keeps only those that the engine did. */
  private static void narrow(boolean[] kept, int from, boolean[] reduced) {
    for (int i = from, next = 0; next < reduced.length; i++) {
      if (kept[i]) {
        kept[i] = reduced[next++];
      }
    }
  }
}
