package io.gitlcs.align;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.lcs.Oracle;
import io.gitlcs.lcs.Samples;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SimilarityTest {
  @Property(tries = 500, seed = "1")
  void isTheShareOfALongestCommonSubsequence(@ForAll long seed) {
    int[][] pair = Pairs.drawn(new Random(seed), 200);
    int total = pair[0].length + pair[1].length;
    double expected = total == 0 ? 1 : 2.0 * Oracle.lcsLength(pair[0], pair[1]) / total;
    assertThat(Similarity.of(pair[0], pair[1])).isEqualTo(expected);
    assertThat(ofBytes(pair[0], pair[1])).isEqualTo(expected);
  }

  @Test
  void longSequencesAreEstimatedSymmetrically() {
    Random random = new Random(1);
    for (int length : new int[] {1100, 30_000, 1_000_000}) {
      int[] a = Samples.drawn(random, length, 26);
      int[] alike = Samples.edited(random, a, 0.01, 26);
      int[] unlike = Samples.drawn(random, length, 26);
      assertThat(ofBytes(a, alike)).isBetween(0.8, 0.9999).isEqualTo(Similarity.of(alike, a));
      assertThat(ofBytes(a, unlike)).isLessThan(0.05);
    }
  }

  @Test
  void swappedHalvesAreNotCalledEqual() {
    int[] a = new int[40_000];
    int[] b = new int[a.length];
    for (int i = 0; i < a.length; i++) {
      a[i] = i % 2;
      b[i] = 1 - a[i];
    }
    assertThat(Similarity.of(a, b)).isGreaterThan(0.99).isLessThan(1);
  }

  private static double ofBytes(int[] a, int[] b) {
    return Similarity.of(padded(a), 1, a.length + 1, padded(b), 1, b.length + 1);
  }

  private static byte[] padded(int[] symbols) {
    byte[] bytes = new byte[symbols.length + 2];
    for (int i = 0; i < symbols.length; i++) {
      bytes[i + 1] = (byte) symbols[i];
    }
    return bytes;
  }
}
