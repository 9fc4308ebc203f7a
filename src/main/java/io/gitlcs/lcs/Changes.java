package io.gitlcs.lcs;

/**
 * Which elements of two sequences lie outside a common subsequence. The others pair up in order.
 */
public final class Changes {
  private final boolean[] keptA;
  private final boolean[] keptB;

  Changes(boolean[] keptA, boolean[] keptB) {
    this.keptA = keptA;
    this.keptB = keptB;
  }

  /** Whether this element of the first sequence is left out. */
  public boolean isDeleted(int index) {
    return !keptA[index];
  }

  /** Whether this element of the second sequence is left out. */
  public boolean isInserted(int index) {
    return !keptB[index];
  }

  /** The length of the common subsequence. */
  public int commonLength() {
    int length = 0;
    for (boolean kept : keptA) {
      length += kept ? 1 : 0;
    }
    return length;
  }
}
