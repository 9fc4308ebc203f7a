package io.gitlcs.align;

import java.util.Arrays;

/**
 * Two sequences with their symbols numbered from 0, so that a symbol can index a table.
 *
 * @param symbols the symbol that each number stands for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Numbered(int[] a, int[] b, int[] symbols) {
  static Numbered of(int[] a, int[] b) {
    return of(a, b, 0, 0);
  }

  /** Leaves out the common start and end, which cost nothing under any edit distance. */
  static Numbered withoutCommonEnds(int[] a, int[] b) {
    int shorter = Math.min(a.length, b.length);
    int mismatch = Arrays.mismatch(a, b);
    int head = mismatch < 0 ? shorter : mismatch;
    int tail = 0;
    while (head + tail < shorter && a[a.length - 1 - tail] == b[b.length - 1 - tail]) {
      tail++;
    }
    return of(a, b, head, tail);
  }

  private static Numbered of(int[] a, int[] b, int head, int tail) {
    int n = a.length - head - tail;
    int m = b.length - head - tail;
    int[] both = new int[n + m];
    System.arraycopy(a, head, both, 0, n);
    System.arraycopy(b, head, both, n, m);
    int[] symbols = renumber(both);
    return new Numbered(Arrays.copyOf(both, n), Arrays.copyOfRange(both, n, n + m), symbols);
  }

  private static int[] renumber(int[] sequence) {
    int min = Integer.MAX_VALUE;
    int max = Integer.MIN_VALUE;
    for (int symbol : sequence) {
      min = Math.min(min, symbol);
      max = Math.max(max, symbol);
    }
    long range = (long) max - min + 1;
    if (range <= 0 || range > 256L + sequence.length) {
      return renumberBySorting(sequence);
    }
    int[] numbers = new int[(int) range];
    int[] symbols = new int[(int) Math.min(range, sequence.length)];
    int count = 0;
    for (int i = 0; i < sequence.length; i++) {
      int slot = sequence[i] - min;
      if (numbers[slot] == 0) {
        symbols[count++] = sequence[i];
        numbers[slot] = count;
      }
      sequence[i] = numbers[slot] - 1;
    }
    return Arrays.copyOf(symbols, count);
  }

  private static int[] renumberBySorting(int[] sequence) {
    int[] symbols = sequence.clone();
    Arrays.sort(symbols);
    int count = 0;
    for (int symbol : symbols) {
      if (count == 0 || symbols[count - 1] != symbol) {
        symbols[count++] = symbol;
      }
    }
    for (int i = 0; i < sequence.length; i++) {
      sequence[i] = Arrays.binarySearch(symbols, 0, count, sequence[i]);
    }
    return Arrays.copyOf(symbols, count);
  }
}
