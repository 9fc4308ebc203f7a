package io.gitlcs.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WordFinderTest {
  private static final Pattern WORD = Pattern.compile("[\\w\\x80-\\xff]+");

  @Test
  void findsWhatAPatternFinds() {
    for (int seed = 0; seed < 500; seed++) {
      Random random = new Random(seed);
      String text = text(random);
      Set<String> wanted = Set.copyOf(words(text(random)));

      assertThat(Words.in(text)).containsExactlyElementsOf(words(text));
      assertThat(new WordFinder(wanted).in(text))
          .containsExactlyElementsOf(words(text).stream().filter(wanted::contains).toList());
    }
  }

  private static List<String> words(String text) {
    return WORD.matcher(text).results().map(MatchResult::group).distinct().toList();
  }

  private static String text(Random random) {
    List<String> parts = List.of("a", "q", "_", "1", "\u00e9", "a".repeat(32), " ", " ", ".", "\n");
    return random.ints(40, 0, parts.size()).mapToObj(parts::get).collect(Collectors.joining());
  }
}
