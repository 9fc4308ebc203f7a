package io.gitlcs.align;

import io.gitlcs.lcs.Subsequences;
import java.util.OptionalInt;

/**
 * How far apart two sequences or two texts are, in linear space. Below, n and m are their lengths.
 * A job that would run for many minutes throws {@link io.gitlcs.lcs.WorkLimitException}.
 */
public final class Distances {
  private Distances() {}

  /**
   * The fewest insertions and deletions that turn a into b: what is outside a longest common
   * subsequence.
   */
  public static int indel(int[] a, int[] b) {
    return a.length + b.length - 2 * Subsequences.longestLength(a, b);
  }

  /** {@link #indel(int[], int[])} by code points. */
  public static int indel(CharSequence a, CharSequence b) {
    return indel(codePoints(a), codePoints(b));
  }

  /**
   * The fewest insertions, deletions and substitutions that turn a into b. A distance of d takes
   * O(nd / 64) steps.
   */
  public static int levenshtein(int[] a, int[] b) {
    return Levenshtein.distance(a, b, Integer.MAX_VALUE);
  }

  /** {@link #levenshtein(int[], int[])} by code points. */
  public static int levenshtein(CharSequence a, CharSequence b) {
    return levenshtein(codePoints(a), codePoints(b));
  }

  /** The Levenshtein distance if it is at most {@code cutOff}, found in O(n cutOff / 64) steps. */
  public static OptionalInt levenshtein(int[] a, int[] b, int cutOff) {
    if (cutOff < 0) {
      throw new IllegalArgumentException("the cut-off cannot be negative, but is " + cutOff);
    }
    int distance = Levenshtein.distance(a, b, cutOff);
    return distance == Levenshtein.TOO_FAR ? OptionalInt.empty() : OptionalInt.of(distance);
  }

  /** {@link #levenshtein(int[], int[], int)} by code points. */
  public static OptionalInt levenshtein(CharSequence a, CharSequence b, int cutOff) {
    return levenshtein(codePoints(a), codePoints(b), cutOff);
  }

  /**
   * The true Damerau-Levenshtein distance, in which a swap of neighbours is one edit too: CA to ABC
   * is 2. It takes O(nm) steps.
   */
  public static int damerau(int[] a, int[] b) {
    return Damerau.unrestricted(Numbered.withoutCommonEnds(a, b));
  }

  /** {@link #damerau(int[], int[])} by code points. */
  public static int damerau(CharSequence a, CharSequence b) {
    return damerau(codePoints(a), codePoints(b));
  }

  /**
   * The optimal string alignment distance, in which swapped symbols cannot be edited again: CA to
   * ABC is 3. It takes O(nm / 64) steps, and does not obey the triangle inequality.
   */
  public static int restrictedDamerau(int[] a, int[] b) {
    return Damerau.restricted(Numbered.withoutCommonEnds(a, b));
  }

  /** {@link #restrictedDamerau(int[], int[])} by code points. */
  public static int restrictedDamerau(CharSequence a, CharSequence b) {
    return restrictedDamerau(codePoints(a), codePoints(b));
  }

  /**
   * The number of places at which a and b differ.
   *
   * @throws IllegalArgumentException if their lengths differ
   */
  public static int hamming(int[] a, int[] b) {
    if (a.length != b.length) {
      throw new IllegalArgumentException(
          "the Hamming distance needs equal lengths, not " + a.length + " and " + b.length);
    }
    int distance = 0;
    for (int i = 0; i < a.length; i++) {
      distance += a[i] == b[i] ? 0 : 1;
    }
    return distance;
  }

  /** {@link #hamming(int[], int[])} by code points. */
  public static int hamming(CharSequence a, CharSequence b) {
    return hamming(codePoints(a), codePoints(b));
  }

  /**
   * Jaro's measure: 1 for equal sequences, and 0 for those with no symbol in about the same place.
   */
  public static double jaroSimilarity(int[] a, int[] b) {
    return Jaro.similarity(a, b);
  }

  /** {@link #jaroSimilarity(int[], int[])} by code points. */
  public static double jaroSimilarity(CharSequence a, CharSequence b) {
    return jaroSimilarity(codePoints(a), codePoints(b));
  }

  /**
   * Jaro's measure, raised from 0.7 up by a tenth of what it lacks for each of up to four common
   * first symbols.
   */
  public static double jaroWinklerSimilarity(int[] a, int[] b) {
    return Jaro.withPrefixBonus(a, b);
  }

  /** {@link #jaroWinklerSimilarity(int[], int[])} by code points. */
  public static double jaroWinklerSimilarity(CharSequence a, CharSequence b) {
    return jaroWinklerSimilarity(codePoints(a), codePoints(b));
  }

  static int[] codePoints(CharSequence text) {
    return text.codePoints().toArray();
  }
}
