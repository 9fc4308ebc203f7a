package io.gitlcs.lcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * What is left of some sequences without the parts that cannot change the set of their LCSs:
 * symbols that one of them lacks, the common ends, and repeated sequences.
 *
 * @param head what every LCS starts with
 * @param middles the sequences that remain, the shortest first
 * @param tail what every LCS ends with
 */
@SuppressWarnings("ArrayRecordComponent") // Internal, and never compared.
record Core(int[] head, List<int[]> middles, int[] tail) {
  static Core of(int[]... sequences) {
    if (sequences.length == 0) {
      throw new IllegalArgumentException("a common subsequence needs at least one sequence");
    }
    int[] everywhere = sorted(sequences[0]);
    for (int[] sequence : sequences) {
      everywhere = only(everywhere, sorted(sequence));
    }
    TreeSet<int[]> distinct =
        new TreeSet<>(Comparator.<int[]>comparingInt(s -> s.length).thenComparing(Arrays::compare));
    for (int[] sequence : sequences) {
      distinct.add(only(sequence, everywhere));
    }
    int[] shortest = distinct.first();
    int head = shortest.length;
    for (int[] sequence : distinct) {
      int mismatch = Arrays.mismatch(shortest, 0, head, sequence, 0, head);
      head = mismatch < 0 ? head : mismatch;
    }
    int tail = shortest.length - head;
    for (int[] sequence : distinct) {
      int same = 0;
      while (same < tail
          && shortest[shortest.length - 1 - same] == sequence[sequence.length - 1 - same]) {
        same++;
      }
      tail = same;
    }
    List<int[]> middles = new ArrayList<>();
    for (int[] sequence : distinct) {
      middles.add(Arrays.copyOfRange(sequence, head, sequence.length - tail));
    }
    return new Core(
        Arrays.copyOf(shortest, head),
        middles,
        Arrays.copyOfRange(shortest, shortest.length - tail, shortest.length));
  }

  private static int[] sorted(int[] sequence) {
    return Arrays.stream(sequence).sorted().toArray();
  }

  private static int[] only(int[] sequence, int[] sortedSymbols) {
    return Arrays.stream(sequence)
        .filter(symbol -> Arrays.binarySearch(sortedSymbols, symbol) >= 0)
        .toArray();
  }
}
