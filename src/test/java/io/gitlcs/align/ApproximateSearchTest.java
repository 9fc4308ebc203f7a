package io.gitlcs.align;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.lcs.Samples;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.junit.jupiter.api.Test;

class ApproximateSearchTest {
  @Test
  void listsEachOccurrenceOnce() {
    assertThat(ApproximateSearch.find("colour", "a colour, 😀 color", 1))
        .containsExactly(new Occurrence(2, 8, 0), new Occurrence(12, 17, 1));
  }

  @Test
  void occurrencesMayOverlap() {
    assertThat(ApproximateSearch.find("aa", "aaa", 0))
        .containsExactly(new Occurrence(0, 2, 0), new Occurrence(1, 3, 0));
  }

  @Property(tries = 500, seed = "1")
  void agreesWithTryingEverySubstring(@ForAll long seed) {
    Random random = new Random(seed);
    int alphabet = 1 + random.nextInt(4);
    int[] pattern = Samples.drawn(random, random.nextInt(9), alphabet);
    int[] text = Samples.drawn(random, random.nextInt(30), alphabet);
    int maxEdits = random.nextInt(5);
    Map<Integer, Occurrence> byStart = new TreeMap<>();
    for (int end = 0; end <= text.length; end++) {
      Occurrence best = new Occurrence(0, end, Integer.MAX_VALUE);
      for (int start = 0; start <= end; start++) {
        int edits =
            LevenshteinDistance.getDefaultInstance()
                .apply(
                    new String(pattern, 0, pattern.length), new String(text, start, end - start));
        best = edits < best.edits() ? new Occurrence(start, end, edits) : best;
      }
      if (best.edits() <= maxEdits) {
        byStart.merge(best.start(), best, (old, now) -> now.edits() <= old.edits() ? now : old);
      }
    }
    assertThat(ApproximateSearch.find(pattern, text, maxEdits))
        .containsExactlyElementsOf(byStart.values());
  }
}
