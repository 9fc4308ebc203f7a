package io.gitlcs.check;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.gitlcs.diff.Text;
import io.gitlcs.names.Facts;
import io.gitlcs.names.Use;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Words;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CheckFuzzTest {
  static Stream<Arguments> samples() {
    return CheckCase.all().stream()
        .flatMap(known -> known.trees().files.get(Version.THEIRS).entrySet().stream())
        .distinct()
        .map(file -> Arguments.of(Language.of(file.getKey()), file.getValue().getBytes(UTF_8)));
  }

  @MethodSource("samples")
  @FuzzTest(maxDuration = "1m")
  void eachUseInAnyBytesStandsWhereItsNameDoes(Language language, byte[] bytes) {
    Facts file =
        language == null || bytes == null
            ? null
            : Facts.of("a", new Text(Lines.of(bytes), language));
    if (file == null) {
      return;
    }
    Set<String> words = Words.in(new String(bytes, ISO_8859_1));
    for (String word : words) {
      for (Use use : file.uses(word)) {
        assertThat(file.text().substring(use.start(), use.end())).startsWith(word);
      }
      file.declarations(word).forEach(file::valueOf);
    }
    file.imports().forEach(use -> assertThat(use.imported()).isNotNull());
  }

  /** The same damage is done to each version of a file, so that the versions stay related. */
  @Test
  void damagedMergesAreCheckedToTheEnd() throws IOException {
    List<CheckCase> cases = CheckCase.all();
    for (int seed = 0; seed < Integer.getInteger("tries", 1500); seed++) {
      long fixed = seed;
      MemoryTrees trees = cases.get(seed % cases.size()).trees();

      Report report = trees.mapped(false, text -> damaged(text, fixed)).check();

      assertThat(report.skipped()).as("seed %d", seed).isNull();
    }
  }

  private static String damaged(String text, long seed) {
    Random random = new Random(seed * 7919);
    String[] pieces = text.split("\\b|(?<=\\W)", -1);
    for (int edits = 0; edits < 3; edits++) {
      int at = (int) (random.nextDouble() * pieces.length);
      String other = pieces[(int) (random.nextDouble() * pieces.length)];
      if (!(pieces[at] + other).matches("(?s).*[(){}\\[\\]\"].*")) {
        pieces[at] = random.nextBoolean() ? other : "";
      }
    }
    return String.join("", pieces);
  }
}
