package io.gitlcs.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gitlcs.align.Aligner.Method;
import io.gitlcs.lcs.Samples;
import io.gitlcs.lcs.WorkLimitException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlignerTest {
  private static final Scoring PLAIN = Scoring.of(1, -1, -1);

  @Test
  void lz78CutsATextIntoEverLongerPhrases() {
    assertThat(phrasesOf("aacgacg")).containsExactly("a", "ac", "g", "acg");
    assertThat(phrasesOf("aaaa")).containsExactly("a", "aa", "a");
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aLocalAlignmentSaysWhereItLies(Method method) {
    Alignment best =
        Aligner.local(Scoring.of(3, -3, -2)).withMethod(method).align("TGTTACGG", "GGTTGACTA");
    assertThat(best).hasToString("a[1, 6) with b[1, 7) scores 13.0");
    assertThat(IntStream.range(0, best.length()).map(best::aIndex))
        .containsExactly(1, 2, 3, Alignment.GAP, 4, 5);
  }

  @Property(tries = 150, seed = "1")
  void scoresAsWellAsTheBestOfAllAlignments(@ForAll long seed) {
    Random random = new Random(seed);
    int[][] pair = Pairs.drawn(random, 4);
    int[] a = pair[0];
    int[] b = pair[1];
    Scoring scoring = drawnScoring(random);
    double local = 0;
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        local = Math.max(local, tryAll(a, b, i, j, scoring, true));
      }
    }
    checkBothMethods(a, b, scoring, false, tryAll(a, b, 0, 0, scoring, false));
    checkBothMethods(a, b, scoring, true, local);
  }

  @Property(tries = 200, seed = "2")
  void agreesWithTheFullTable(@ForAll long seed, @ForAll boolean local) {
    Random random = new Random(seed);
    int[][] pair = Pairs.drawn(random, random.nextInt(20) == 0 ? 1100 : 120);
    Scoring scoring = drawnScoring(random);
    checkBothMethods(pair[0], pair[1], scoring, local, byTable(pair[0], pair[1], scoring, local));
  }

  @Test
  void alphabetsTooLargeForATableAreAskedDirectly() {
    Random random = new Random(3);
    int[] a = Samples.drawn(random, 700, Integer.MAX_VALUE);
    int[] b = Samples.edited(random, a, 0.2, Integer.MAX_VALUE);
    checkBothMethods(a, b, PLAIN, false, byTable(a, b, PLAIN, false));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void progressRisesToOne(Method method) {
    List<Double> reports = new ArrayList<>();
    int[] a = Samples.drawn(new Random(4), 1300, 2);
    Aligner.local(PLAIN).withMethod(method).withProgress(reports::add).align(a, a);
    assertThat(reports).hasSizeGreaterThan(3).isSorted().endsWith(1.0);
    assertThat(reports.get(0)).isBetween(0.1, 0.2);
  }

  @Test
  void wrongInputIsNamed() {
    assertThatThrownBy(() -> Aligner.global(PLAIN).score(new int[200_001], new int[200_000]))
        .isInstanceOf(WorkLimitException.class)
        .hasMessageContaining("limit of 40000000000");
    assertThatThrownBy(() -> Aligner.global(Scoring.of(Double.NaN, 0, 0)).score("a", "a"))
        .hasMessageContaining("NaN");
    Scoring onlyA = Scoring.matrix(new int[] {'a'}, new double[][] {{1}}, new double[] {-1});
    assertThatThrownBy(() -> Aligner.global(onlyA).score("a", "b")).hasMessageContaining("98");
    assertThatThrownBy(() -> Scoring.matrix(new int[2], new double[2][2], new double[2]))
        .hasMessageContaining("twice");
    assertThatThrownBy(() -> Scoring.matrix(new int[1], new double[1][2], new double[1]))
        .hasMessageContaining("columns");
  }

  private static void checkBothMethods(
      int[] a, int[] b, Scoring scoring, boolean local, double expected) {
    for (Method method : Method.values()) {
      Aligner aligner =
          (local ? Aligner.local(scoring) : Aligner.global(scoring)).withMethod(method);
      assertThat(aligner.score(a, b)).as("%s", method).isCloseTo(expected, within(1e-9));
      Alignment best = aligner.align(a, b);
      int i = best.aStart();
      int j = best.bStart();
      double sum = 0;
      for (int column = 0; column < best.length(); column++) {
        boolean usesA = best.aIndex(column) == i;
        boolean usesB = best.bIndex(column) == j;
        assertThat(usesA || usesB).isTrue();
        sum += usesA && usesB ? scoring.pair(a[i++], b[j++]) : scoring.gap(usesA ? a[i++] : b[j++]);
      }
      assertThat(List.of(i, j)).containsExactly(best.aEnd(), best.bEnd());
      assertThat(sum).as("%s", method).isEqualTo(best.score()).isCloseTo(expected, within(1e-9));
      if (!local) {
        assertThat(List.of(best.aStart(), best.bStart(), i, j))
            .containsExactly(0, 0, a.length, b.length);
      }
    }
  }

  /** Lopsided, with gaps that are sometimes rewarded. Whole numbers tie, and tenths nearly tie. */
  private static Scoring drawnScoring(Random random) {
    double grain = new double[] {1, 0.1, 1e-12}[random.nextInt(3)];
    double gapBias = random.nextInt(4) == 0 ? 0 : -2;
    double[][] pairs = new double[200][200];
    double[] gaps = new double[200];
    for (int x = 0; x < gaps.length; x++) {
      gaps[x] = grain * Math.rint((gapBias + random.nextDouble() * 3 - 2) / grain);
      for (int y = 0; y < gaps.length; y++) {
        pairs[x][y] = grain * Math.rint((random.nextDouble() * 4 - (x == y ? 1 : 3)) / grain);
      }
    }
    return Scoring.matrix(IntStream.range(0, gaps.length).toArray(), pairs, gaps);
  }

  private static double tryAll(int[] a, int[] b, int i, int j, Scoring scoring, boolean mayStop) {
    double best = mayStop || i + j == a.length + b.length ? 0 : Double.NEGATIVE_INFINITY;
    if (i < a.length) {
      best = Math.max(best, scoring.gap(a[i]) + tryAll(a, b, i + 1, j, scoring, mayStop));
    }
    if (j < b.length) {
      best = Math.max(best, scoring.gap(b[j]) + tryAll(a, b, i, j + 1, scoring, mayStop));
    }
    if (i < a.length && j < b.length) {
      best =
          Math.max(best, scoring.pair(a[i], b[j]) + tryAll(a, b, i + 1, j + 1, scoring, mayStop));
    }
    return best;
  }

  private static double byTable(int[] a, int[] b, Scoring scoring, boolean local) {
    double[][] table = new double[a.length + 1][b.length + 1];
    double peak = 0;
    for (int i = 0; i <= a.length; i++) {
      for (int j = 0; j <= b.length; j++) {
        double best = local || i + j == 0 ? 0 : Double.NEGATIVE_INFINITY;
        best = i > 0 ? Math.max(best, table[i - 1][j] + scoring.gap(a[i - 1])) : best;
        best = j > 0 ? Math.max(best, table[i][j - 1] + scoring.gap(b[j - 1])) : best;
        if (i > 0 && j > 0) {
          best = Math.max(best, table[i - 1][j - 1] + scoring.pair(a[i - 1], b[j - 1]));
        }
        table[i][j] = best;
        peak = Math.max(peak, best);
      }
    }
    return local ? peak : table[a.length][b.length];
  }

  private static List<String> phrasesOf(String text) {
    Phrases phrases = new Phrases(text.codePoints().toArray(), 0, text.length());
    return Arrays.stream(phrases.parse).mapToObj(phrase -> spell(phrases, phrase)).toList();
  }

  private static String spell(Phrases phrases, int phrase) {
    return phrase == 0
        ? ""
        : spell(phrases, phrases.parent[phrase]) + Character.toString(phrases.lastSymbol[phrase]);
  }
}
