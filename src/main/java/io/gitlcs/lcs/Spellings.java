package io.gitlcs.lcs;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Reads the distinct LCSs out of a {@link SuffixTable}. Taking each symbol at its earliest place in
 * every sequence gives each LCS exactly one path, and the table rules out every dead end.
 */
final class Spellings {
  private final SuffixTable table;
  private final int[] first;
  private final Budget interrupts = Budget.unlimited();

  /** For each sequence, its symbols paired with their indexes, sorted. */
  private final long[][] occurrences;

  Spellings(int[]... sequences) {
    table = new SuffixTable(sequences);
    first = table.sequences[0];
    occurrences = new long[table.sequences.length][];
    for (int t = 0; t < occurrences.length; t++) {
      int[] sequence = table.sequences[t];
      occurrences[t] = new long[table.isTrivial() ? 0 : sequence.length];
      Arrays.setAll(occurrences[t], i -> occurrence(sequence[i], i));
      Arrays.sort(occurrences[t]);
    }
  }

  /** A depth-first walk, in which the stack holds the branches that are still to be taken. */
  Stream<int[]> all() {
    if (table.isTrivial()) {
      return Stream.of(withEnds(first));
    }
    int[] start = new int[occurrences.length];
    int[] spelled = new int[table.lengthFrom(start)];
    Deque<int[]> branches = new ArrayDeque<>();
    return Stream.iterate(
        finish(start, spelled, branches),
        Objects::nonNull,
        previous -> branches.isEmpty() ? null : finish(branches.pop(), spelled, branches));
  }

  /** Counts the paths one symbol at a time, merging those that reach the same place. */
  BigInteger count() {
    if (table.isTrivial()) {
      return BigInteger.ONE;
    }
    int[] start = new int[occurrences.length];
    Map<int[], BigInteger> paths = Map.of(start, BigInteger.ONE);
    for (int left = table.lengthFrom(start); left > 0; left--) {
      Map<int[], BigInteger> longer = new TreeMap<>(Arrays::compare);
      paths.forEach(
          (place, ways) -> steps(place).forEach(next -> longer.merge(next, ways, BigInteger::add)));
      paths = longer;
    }
    return paths.values().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  private int[] finish(int[] branch, int[] spelled, Deque<int[]> branches) {
    for (int[] place = branch; ; place = branches.pop()) {
      int left = table.lengthFrom(place);
      if (left < spelled.length) {
        spelled[spelled.length - 1 - left] = first[place[0] - 1];
      }
      if (left == 0) {
        return withEnds(spelled);
      }
      List<int[]> steps = steps(place);
      steps.sort(Comparator.<int[]>comparingInt(next -> first[next[0] - 1]).reversed());
      steps.forEach(branches::push);
    }
  }

  /** The places just after each symbol that an LCS from this place can start with. */
  private List<int[]> steps(int[] place) {
    int length = table.lengthFrom(place);
    List<int[]> steps = new ArrayList<>();
    for (int[] from = place.clone(); table.lengthFrom(from) == length; from[0]++) {
      interrupts.spend(place.length);
      int symbol = first[from[0]];
      if (after(0, symbol, place[0]) != from[0] + 1) {
        continue;
      }
      int[] next = new int[place.length];
      Arrays.setAll(next, t -> after(t, symbol, place[t]));
      if (table.cell(next) >= 0 && table.lengthFrom(next) == length - 1) {
        steps.add(next);
      }
    }
    return steps;
  }

  /** The index after a symbol's next occurrence in a sequence, or one outside the table. */
  private int after(int t, int symbol, int from) {
    int found = Arrays.binarySearch(occurrences[t], occurrence(symbol, from));
    int at = found < 0 ? -found - 1 : found;
    boolean occurs = at < occurrences[t].length && occurrences[t][at] >> Integer.SIZE == symbol;
    return occurs ? (int) occurrences[t][at] + 1 : -1;
  }

  private static long occurrence(int symbol, int index) {
    return (long) symbol << Integer.SIZE | index;
  }

  private int[] withEnds(int[] middle) {
    int[] head = table.core.head();
    int[] tail = table.core.tail();
    int[] whole = Arrays.copyOf(head, head.length + middle.length + tail.length);
    System.arraycopy(middle, 0, whole, head.length, middle.length);
    System.arraycopy(tail, 0, whole, head.length + middle.length, tail.length);
    return whole;
  }
}
