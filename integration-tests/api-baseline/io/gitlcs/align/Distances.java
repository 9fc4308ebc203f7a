// Written by scripts/record-api.
package io.gitlcs.align;

public final class Distances {
  private Distances() {}
  public static int damerau(int[] p0, int[] p1) { throw null; }
  public static int damerau(java.lang.CharSequence p0, java.lang.CharSequence p1) { throw null; }
  public static int hamming(int[] p0, int[] p1) { throw null; }
  public static int hamming(java.lang.CharSequence p0, java.lang.CharSequence p1) { throw null; }
  public static int indel(int[] p0, int[] p1) { throw null; }
  public static int indel(java.lang.CharSequence p0, java.lang.CharSequence p1) { throw null; }
  public static double jaroSimilarity(int[] p0, int[] p1) { throw null; }
  public static double jaroSimilarity(java.lang.CharSequence p0, java.lang.CharSequence p1) { throw null; }
  public static double jaroWinklerSimilarity(int[] p0, int[] p1) { throw null; }
  public static double jaroWinklerSimilarity(java.lang.CharSequence p0, java.lang.CharSequence p1) { throw null; }
  public static int levenshtein(int[] p0, int[] p1) { throw null; }
  public static int levenshtein(java.lang.CharSequence p0, java.lang.CharSequence p1) { throw null; }
  public static java.util.OptionalInt levenshtein(int[] p0, int[] p1, int p2) { throw null; }
  public static java.util.OptionalInt levenshtein(java.lang.CharSequence p0, java.lang.CharSequence p1, int p2) { throw null; }
  public static int restrictedDamerau(int[] p0, int[] p1) { throw null; }
  public static int restrictedDamerau(java.lang.CharSequence p0, java.lang.CharSequence p1) { throw null; }
}
