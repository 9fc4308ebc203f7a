package io.gitlcs.lcs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SubsequencesTest {
  @Test
  void knownAnswers() {
    assertThat(all("ABCD", "ACBAD")).containsExactly("ABD", "ACD");
    assertThat(all("GAC", "AGCAT")).containsExactly("AC", "GA", "GC");
    assertThat(all("XMJYAUZ", "MZJAWXU")).containsExactly("MJAU");
    assertThat(all("BANANA", "ATANA")).containsExactly("AANA");
    assertThat(Subsequences.longestLength(symbols("cbacbaaba", "abcdbb"))).isEqualTo(4);
    assertThat(all("abc", "xyz")).containsExactly("");
  }

  @Property(tries = 2000, seed = "1")
  void agreeWithTryingEverySubsequence(@ForAll long seed) {
    Random random = new Random(seed);
    int alphabet = 2 + random.nextInt(4);
    int[] original = Samples.drawn(random, random.nextInt(11), alphabet);
    double rate = random.nextDouble();
    int[][] sequences = new int[1 + random.nextInt(4)][];
    Arrays.setAll(sequences, t -> t == 0 ? original : Samples.edited(random, original, rate, 4));
    for (int[] sequence : sequences) {
      Arrays.setAll(sequence, i -> sequence[i] * 0x6000_0000);
    }
    TreeSet<int[]> expected = new TreeSet<>(Arrays::compare);
    expected.add(new int[0]);
    for (int bits = 1; bits < 1 << original.length; bits++) {
      int chosen = bits;
      int[] part =
          IntStream.range(0, original.length)
              .filter(i -> (chosen >> i & 1) != 0)
              .map(i -> original[i])
              .toArray();
      if (part.length >= expected.first().length
          && Stream.of(sequences).allMatch(whole -> holds(whole, part))) {
        expected.removeIf(shorter -> shorter.length < part.length);
        expected.add(part);
      }
    }
    assertThat(Subsequences.allLongest(sequences)).containsExactlyElementsOf(expected);
    assertThat(Subsequences.countLongest(sequences)).isEqualTo(expected.size());
    assertThat(expected.contains(Subsequences.longest(sequences))).isTrue();
    assertThat(Subsequences.longestLength(sequences)).isEqualTo(expected.first().length);
  }

  @Property(tries = 200, seed = "2")
  void aSupersequenceHoldsBothAndSharesAnLcs(@ForAll long seed) {
    Random random = new Random(seed);
    int[] a = Samples.drawn(random, random.nextInt(400), 5);
    int[] b = Samples.drawn(random, random.nextInt(400), 4);
    int common = Oracle.lcsLength(a, b);
    int[] merged = Subsequences.shortestSupersequence(a, b);
    assertThat(merged).hasSize(a.length + b.length - common);
    assertThat(holds(merged, a) && holds(merged, b)).isTrue();
    assertThat(Subsequences.longestLength(a, b)).isEqualTo(common);
    assertThat(Subsequences.allLongest(a, b).findFirst().orElseThrow()).hasSize(common);
  }

  @Test
  void exponentiallyManyAreCountedAndListedLazily() {
    int[] a = IntStream.range(0, 400).toArray();
    int[] b = IntStream.of(a).map(i -> i ^ 1).toArray();
    assertThat(Subsequences.countLongest(a, b)).isEqualTo(BigInteger.TWO.pow(200));
    assertThat(Subsequences.allLongest(a, b).limit(2).map(lcs -> lcs[199]))
        .containsExactly(398, 399);
  }

  @Test
  void longSequencesNeedOnlyABandIfTheyAreAlike() {
    int[][] versions = new int[3][];
    for (int t = 0; t < versions.length; t++) {
      versions[t] = IntStream.range(0, 100_000).toArray();
      versions[t][40_000 * t]++;
      versions[t][40_000 * t + 1]--;
    }
    assertThat(Subsequences.longestLength(versions)).isEqualTo(99_997);
    assertThat(Subsequences.countLongest(versions)).isEqualTo(8);
  }

  @Test
  void workThatWouldExplodeIsRefused() {
    Random random = new Random(3);
    int[][] many =
        Stream.generate(() -> Samples.drawn(random, 300, 4)).limit(40).toArray(int[][]::new);
    assertThatThrownBy(() -> Subsequences.longest(many))
        .isInstanceOf(WorkLimitException.class)
        .hasMessageContaining("limit of 100000000 table cells");
    int[] a = Samples.drawn(random, 200_100, 4);
    int[] b = Samples.drawn(random, 200_100, 4);
    for (String name :
        List.of("wagner-fischer", "kuo-cross", "four-russians", "chowdhury-ramachandran")) {
      assertThatThrownBy(() -> Algorithm.named(name).compare(a, b))
          .isInstanceOf(WorkLimitException.class)
          .hasMessageContainingAll(name, "limit");
    }
  }

  private static boolean holds(int[] whole, int[] part) {
    int found = 0;
    for (int symbol : whole) {
      found += found < part.length && part[found] == symbol ? 1 : 0;
    }
    return found == part.length;
  }

  private static int[][] symbols(String... texts) {
    return Stream.of(texts).map(text -> text.codePoints().toArray()).toArray(int[][]::new);
  }

  private static Stream<String> all(String... texts) {
    return Subsequences.allLongest(symbols(texts)).map(lcs -> new String(lcs, 0, lcs.length));
  }
}
