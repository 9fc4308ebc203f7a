package io.gitlcs.lcs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;

/** The textbook table, which shares nothing with the engines. */
public final class Oracle {
  private Oracle() {}

  public static int lcsLength(int[] a, int[] b) {
    int[] above = new int[b.length + 1];
    for (int symbol : a) {
      int[] row = new int[b.length + 1];
      for (int j = 0; j < b.length; j++) {
        row[j + 1] = symbol == b[j] ? above[j] + 1 : Math.max(row[j], above[j + 1]);
      }
      above = row;
    }
    return above[b.length];
  }

  /** Checks that what the changes keep of a is what they keep of b, and returns its length. */
  static int checkedLength(int[] a, int[] b, Changes changes) {
    int[] ofA =
        IntStream.range(0, a.length).filter(i -> !changes.isDeleted(i)).map(i -> a[i]).toArray();
    int[] ofB =
        IntStream.range(0, b.length).filter(j -> !changes.isInserted(j)).map(j -> b[j]).toArray();
    assertThat(ofA).isEqualTo(ofB);
    assertThat(changes.commonLength()).isEqualTo(ofA.length);
    return ofA.length;
  }
}
