package io.gitlcs.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random edits of nested keys and members, against an oracle and another parser. */
class RandomEditsTest {
  private static final int TRIES = Integer.getInteger("tries", 300);
  private static final int DEPTH = 2;

  @ParameterizedTest
  @EnumSource
  void aCleanResultHasExactlyBothSidesChanges(Notation notation) throws Exception {
    MergeOptions safe =
        MergeOptions.DEFAULT.withPath("top." + notation.name().toLowerCase(Locale.ROOT));
    int conflicts = 0;
    int merged = 0;
    for (int seed = 0; seed < TRIES; seed++) {
      Random random = new Random(seed * 0x9E3779B97F4A7C15L);
      Document base = Document.random(random, DEPTH);
      List<Document> versions = List.of(base, edited(base, random), edited(base, random));
      List<String> texts = versions.stream().map(version -> notation.write(version, "")).toList();
      Document right = Document.merged(base, versions.get(1), versions.get(2));
      MergeResult result = merge(safe, texts);
      String about =
          "seed " + seed + "\n" + String.join("----\n", texts) + "----\n" + Merges.text(result);
      for (MergeResult each : List.of(result, merge(safe.withLevel(Level.EAGER), texts))) {
        if (each.isClean()) {
          assertThat(notation.read(Merges.text(each))).as(about).isEqualTo(right);
        }
      }
      MergeResult saved = merge(safe, texts.stream().map(RandomEditsTest::savedOnWindows).toList());
      assertThat(saved.isClean()).as(about).isEqualTo(result.isClean());
      if (saved.isClean()) {
        assertThat(Merges.text(saved)).as(about).isEqualTo(savedOnWindows(Merges.text(result)));
      }
      if (right != null && !merge(safe.withLevel(Level.LINES), texts).isClean()) {
        conflicts++;
        merged += result.isClean() ? 1 : 0;
      }
    }
    System.out.printf(
        "%s: safe merges %d of %d conflicts that have a right answer%n",
        notation, merged, conflicts);
    assertThat(conflicts).isGreaterThan(TRIES / 10);
    assertThat(100 * merged / conflicts)
        .isGreaterThanOrEqualTo(notation == Notation.JSON || notation == Notation.JAVA ? 95 : 90);
  }

  private static Document edited(Document base, Random random) {
    Document edited = base;
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      edited = edited.edited(random, DEPTH);
    }
    return edited;
  }

  private static String savedOnWindows(String text) {
    return "\uFEFF" + text.replace("\n", "\r\n");
  }

  private static MergeResult merge(MergeOptions options, List<String> texts) {
    return Merges.merge(options, texts.get(0), texts.get(1), texts.get(2));
  }
}
