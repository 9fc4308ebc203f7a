package io.gitlcs.align;

/**
 * One pass over the alignment table in linear space. Node (i, j) of the table lies after i symbols
 * of a and j symbols of b.
 */
interface Sweep {
  /** The best score of all of a against each prefix of b. */
  double[] lastRow(int[] a, int[] b);

  /** Where the best path ends, of those that start at (0, 0) or of all. */
  Peak peak(int[] a, int[] b, boolean startAnywhere);
}
