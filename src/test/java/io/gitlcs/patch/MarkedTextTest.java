package io.gitlcs.patch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.patch.MarkedText.Section;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarkedTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void findsSectionsAndLabels(String end) {
    MarkedText text = parse("a,<<< my side,o,||| old,b,=== ,===,t,>>> theirs,z,".replace(",", end));

    assertThat(text.conflicts()).containsExactly(new MarkedText.Conflict(1, 3, 6, 8));
    assertThat(List.of(text.label(1), text.label(3), text.label(8)))
        .containsExactly("my side", "old", "theirs");
    assertThat(text.taking(Section.OURS)).asString(UTF_8).isEqualTo("a,o,z,".replace(",", end));
    assertThat(text.taking(Section.BASE))
        .asString(UTF_8)
        .isEqualTo("a,b,=== ,z,".replace(",", end));
    assertThat(text.taking(Section.THEIRS)).asString(UTF_8).isEqualTo("a,t,z,".replace(",", end));
    assertThat(text.conflictLines()).isEqualTo(2);
  }

  @Test
  void longerMarkersAreContent() {
    MarkedText text = parse("<<<\no\n|||\n<<<<< x\n=====\n>>>>> y\n===\n>>>");

    assertThat(text.conflicts()).containsExactly(new MarkedText.Conflict(0, 2, 6, 7));
    assertThat(text.malformed()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "Title/===/text, 0, false",
    "<<<x/===/>>>y, 0, false",
    "<<< a/===, 0, true",
    "===/>>> b, 0, true",
    "<<< a/>>> b, 0, true",
    "<<< a/<<< a/===/>>> b, 1, true",
    "<<< a/Title/===/===/>>> b, 1, true",
    "<<< a/===/|||/>>> b, 1, true"
  })
  void tellsWhenMarkersDoNotAddUp(String lines, int conflicts, boolean malformed) {
    MarkedText text = parse(lines.replace('/', '\n'));

    assertThat(text.conflicts()).hasSize(conflicts);
    assertThat(text.malformed()).isEqualTo(malformed);
  }

  private static MarkedText parse(String text) {
    return MarkedText.parse(text.getBytes(UTF_8), 3);
  }
}
