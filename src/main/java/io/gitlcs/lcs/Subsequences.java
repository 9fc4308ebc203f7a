package io.gitlcs.lcs;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The longest common subsequence and its relatives. Every answer is exact. For text, pass {@code
 * text.codePoints().toArray()}.
 *
 * <p>One LCS of two sequences, its length and their supersequence take linear space. The rest need
 * a table with a dimension for each sequence, limited to 100 million cells: enough for two
 * unrelated sequences of 9,999 symbols or three of 463, and for far longer ones that are alike. A
 * job past a limit throws {@link WorkLimitException}, and an interrupt ends one with a {@link
 * java.util.concurrent.CancellationException}.
 */
public final class Subsequences {
  private Subsequences() {}

  /** One longest subsequence common to all the sequences. */
  public static int[] longest(int[]... sequences) {
    return sequences.length == 2
        ? ExactPair.longest(sequences[0], sequences[1])
        : allLongest(sequences).findFirst().orElseThrow();
  }

  /** The length of {@link #longest}, which for two sequences takes less work. */
  public static int longestLength(int[]... sequences) {
    return sequences.length == 2
        ? ExactPair.length(sequences[0], sequences[1])
        : longest(sequences).length;
  }

  /**
   * Each distinct longest common subsequence once, in the order of {@link Arrays#compare(int[],
   * int[])}. There may be exponentially many, so each is found only when it is asked for. With
   * nothing in common there is one, the empty sequence.
   */
  public static Stream<int[]> allLongest(int[]... sequences) {
    return new Spellings(sequences).all();
  }

  /** How many sequences {@link #allLongest} has, found without listing them. */
  public static BigInteger countLongest(int[]... sequences) {
    return new Spellings(sequences).count();
  }

  /** One shortest sequence of which both a and b are subsequences. */
  public static int[] shortestSupersequence(int[] a, int[] b) {
    Changes changes = ExactPair.compare(a, b);
    IntStream.Builder merged = IntStream.builder();
    for (int i = 0, j = 0; i < a.length || j < b.length; ) {
      if (i < a.length && changes.isDeleted(i)) {
        merged.add(a[i++]);
      } else {
        i += changes.isInserted(j) ? 0 : 1;
        merged.add(b[j++]);
      }
    }
    return merged.build().toArray();
  }
}
