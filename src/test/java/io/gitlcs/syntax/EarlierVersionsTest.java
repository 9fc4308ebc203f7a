package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.merge.MergeCase;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class EarlierVersionsTest {
  @Test
  void anOutlineIsTheSameWhateverWasReadBefore() {
    int reused = 0;
    for (MergeCase known : MergeCase.all()) {
      Language language = Language.of(known.about("path"));
      for (String text :
          List.of(known.text("ours"), known.text("theirs").strip(), known.text("expected"))) {
        EarlierVersions earlier = new EarlierVersions();
        try (Outline base = read(language, known.text("base"), earlier);
            Outline baseAlone = read(language, known.text("base"), new EarlierVersions());
            Outline after = read(language, text, earlier);
            Outline alone = read(language, text, new EarlierVersions())) {
          reused += earlier.tree == null ? 0 : 1;
          assertThat(describe(after)).as(text).isEqualTo(describe(alone));
          assertThat(describe(base)).isEqualTo(describe(baseAlone));
        }
      }
    }
    assertThat(reused).isGreaterThan(100);
  }

  private static Outline read(Language language, String text, EarlierVersions earlier) {
    return Outline.of(Tokens.of(language, text.getBytes(ISO_8859_1)), Focus.ALL, earlier);
  }

  private static String describe(Outline outline) {
    return outline.flaws() + (outline.root() == null ? "" : describe(outline.root()));
  }

  private static String describe(Node node) {
    return node.groups().stream()
        .flatMap(group -> group.items().stream())
        .map(item -> describe(item.node()))
        .collect(
            Collectors.joining(" ", "(" + node.label() + node.start() + "-" + node.end(), ")"));
  }
}
