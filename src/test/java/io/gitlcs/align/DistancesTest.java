package io.gitlcs.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gitlcs.lcs.Oracle;
import io.gitlcs.lcs.Samples;
import io.gitlcs.lcs.WorkLimitException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.apache.commons.text.similarity.HammingDistance;
import org.apache.commons.text.similarity.JaroWinklerSimilarity;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.apache.commons.text.similarity.LongestCommonSubsequenceDistance;
import org.junit.jupiter.api.Test;

class DistancesTest {
  @Test
  void knownAnswers() {
    assertThat(Distances.levenshtein("kitten", "sitting")).isEqualTo(3);
    assertThat(Distances.indel("kitten", "sitting")).isEqualTo(5);
    assertThat(Distances.hamming("toned", "roses")).isEqualTo(3);
    assertThat(Distances.damerau("CA", "ABC")).isEqualTo(2);
    assertThat(Distances.restrictedDamerau("CA", "ABC")).isEqualTo(3);
    assertThat(Distances.jaroSimilarity("MARTHA", "MARHTA")).isCloseTo(0.9444, within(1e-4));
    assertThat(Distances.jaroSimilarity("DIXON", "DICKSONX")).isCloseTo(0.7667, within(1e-4));
    assertThat(Distances.jaroWinklerSimilarity("MARTHA", "MARHTA")).isCloseTo(0.9611, within(1e-4));
  }

  @Test
  void charactersAreCodePoints() {
    assertThat(Distances.levenshtein("a😀b", "ab")).isEqualTo(1);
    assertThat(Distances.hamming("😀", "x")).isEqualTo(1);
    assertThat(Distances.damerau("😀𝄞", "𝄞😀")).isEqualTo(1);
  }

  @Property(tries = 600, seed = "1")
  void agreeWithCommonsText(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] pair = swapSome(random, Pairs.drawn(random, seed % 8 == 0 ? 1200 : 200));
    String a = new String(pair[0], 0, pair[0].length);
    String b = new String(pair[1], 0, pair[1].length);
    int levenshtein = LevenshteinDistance.getDefaultInstance().apply(a, b);
    assertThat(Distances.levenshtein(a, b)).isEqualTo(levenshtein);
    for (int cutOff : new int[] {Math.max(0, levenshtein - 1), levenshtein, random.nextInt(300)}) {
      assertThat(Distances.levenshtein(a, b, cutOff))
          .isEqualTo(levenshtein <= cutOff ? OptionalInt.of(levenshtein) : OptionalInt.empty());
    }
    assertThat(Distances.indel(a, b))
        .isEqualTo(new LongestCommonSubsequenceDistance().apply(a, b))
        .isEqualTo(a.length() + b.length() - 2 * Oracle.lcsLength(pair[0], pair[1]));
    assertThat(Distances.restrictedDamerau(ascii(a), ascii(b)))
        .isEqualTo(new DamerauLevenshteinDistance().apply(ascii(a), ascii(b)));
    assertThat(Distances.jaroWinklerSimilarity(a, b))
        .isCloseTo(new JaroWinklerSimilarity().apply(a, b), within(1e-12));
    int shorter = Math.min(a.length(), b.length());
    assertThat(Distances.hamming(a.substring(0, shorter), b.substring(0, shorter)))
        .isEqualTo(new HammingDistance().apply(a.substring(0, shorter), b.substring(0, shorter)));
  }

  @Property(tries = 300, seed = "2")
  void bothDamerausAgreeWithTheirFullTables(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] pair = swapSome(random, Pairs.drawn(random, 140));
    assertThat(Distances.damerau(pair[0], pair[1])).isEqualTo(byTable(pair[0], pair[1], true));
    assertThat(Distances.restrictedDamerau(pair[0], pair[1]))
        .isEqualTo(byTable(pair[0], pair[1], false));
  }

  @Property(tries = 20, seed = "3")
  void areTheFewestEditsThatASearchOfAllEditsFinds(@ForAll long seed) {
    Random random = new Random(seed);
    int[] letters = random.ints(random.nextInt(6), 'a', 'd').toArray();
    String from = new String(letters, 0, letters.length);
    fewestEdits(from, false)
        .forEach((to, edits) -> assertThat(Distances.levenshtein(from, to)).isEqualTo(edits));
    fewestEdits(from, true)
        .forEach((to, edits) -> assertThat(Distances.damerau(from, to)).isEqualTo(edits));
  }

  @Test
  void symbolsMayBeAnyInts() {
    int[] a = {Integer.MIN_VALUE, 7, Integer.MAX_VALUE, -1};
    int[] b = {7, -1, Integer.MAX_VALUE};
    assertThat(Distances.levenshtein(a, b)).isEqualTo(3);
    assertThat(Distances.restrictedDamerau(a, b)).isEqualTo(2);
  }

  @Test
  void hugeSequencesAreRefusedUnlessTheyAreAlike() {
    Random random = new Random(4);
    int[] a = Samples.drawn(random, 2_100_000, 5);
    int[] b = Samples.drawn(random, 2_100_000, 5);
    assertThatThrownBy(() -> Distances.levenshtein(a, b))
        .isInstanceOf(WorkLimitException.class)
        .hasMessageContaining("limit of 4000000000000 table cells");
    assertThatThrownBy(() -> Distances.damerau(a, b)).isInstanceOf(WorkLimitException.class);
    assertThatThrownBy(() -> Distances.restrictedDamerau(a, b))
        .isInstanceOf(WorkLimitException.class);
    assertThat(Distances.levenshtein(a, b, 1000)).isEmpty();
    int[] alike = a.clone();
    for (int i = 0; i < a.length; i += 21_000) {
      alike[i] = 9;
    }
    assertThat(Distances.levenshtein(a, alike)).isEqualTo(100);
  }

  @Test
  void wrongArgumentsAreNamed() {
    assertThatThrownBy(() -> Distances.hamming("ab", "abc")).hasMessageContaining("2 and 3");
    assertThatThrownBy(() -> Distances.levenshtein("a", "b", -1)).hasMessageContaining("-1");
  }

  /** The Damerau distance of Commons Text 1.15 takes equal characters past ASCII for different. */
  private static String ascii(String text) {
    return new String(text.chars().map(c -> c % 128).toArray(), 0, text.length());
  }

  private static int[][] swapSome(Random random, int[][] pair) {
    int[] b = pair[1];
    for (int j = 1; j < b.length; j += 1 + random.nextInt(12)) {
      int moved = b[j];
      b[j] = b[j - 1];
      b[j - 1] = moved;
    }
    return pair;
  }

  /** A breadth-first search over all strings of a, b and c up to a length of 6. */
  private static Map<String, Integer> fewestEdits(String from, boolean swaps) {
    Map<String, Integer> edits = new HashMap<>(Map.of(from, 0));
    Deque<String> queue = new ArrayDeque<>(edits.keySet());
    while (!queue.isEmpty()) {
      String text = queue.remove();
      Set<String> next = new HashSet<>();
      for (int i = 0; i <= text.length(); i++) {
        String head = text.substring(0, i);
        for (String letter : new String[] {"", "a", "b", "c"}) {
          next.add(head + letter + text.substring(i));
          next.add(head + letter + text.substring(Math.min(i + 1, text.length())));
        }
        if (swaps && i + 2 <= text.length()) {
          next.add(head + text.charAt(i + 1) + text.charAt(i) + text.substring(i + 2));
        }
      }
      for (String edited : next) {
        if (edited.length() <= 6 && edits.putIfAbsent(edited, edits.get(text) + 1) == null) {
          queue.add(edited);
        }
      }
    }
    return edits;
  }

  private static int byTable(int[] a, int[] b, boolean editsWithinSwaps) {
    int[][] d = new int[a.length + 1][b.length + 1];
    Arrays.setAll(d[0], j -> j);
    for (int i = 1; i <= a.length; i++) {
      d[i][0] = i;
      for (int j = 1; j <= b.length; j++) {
        int paired = d[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
        d[i][j] = Math.min(paired, 1 + Math.min(d[i - 1][j], d[i][j - 1]));
        int k = lastBefore(a, i - 1, b[j - 1]);
        int l = lastBefore(b, j - 1, a[i - 1]);
        if (k >= 0 && l >= 0 && (editsWithinSwaps || (k == i - 2 && l == j - 2))) {
          d[i][j] = Math.min(d[i][j], d[k][l] + (i - k - 2) + 1 + (j - l - 2));
        }
      }
    }
    return d[a.length][b.length];
  }

  private static int lastBefore(int[] sequence, int end, int symbol) {
    int at = end - 1;
    while (at >= 0 && sequence[at] != symbol) {
      at--;
    }
    return at;
  }
}
