package io.gitlcs.merge;

import static io.gitlcs.merge.Merges.merge;
import static io.gitlcs.merge.Merges.text;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.patch.ConflictMarkers;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergerTest {
  private static final MergeOptions SAFE = MergeOptions.DEFAULT.withPath("a.c");

  @Test
  void refusesBinaryContent() {
    assertThatThrownBy(() -> merge(SAFE, "a\n", "a\0\n", "b\n"))
        .isInstanceOf(BinaryContentException.class);
  }

  @Test
  void writesMarkersInTheEncodingOfUtf16() {
    byte[] base = "\uFEFFa\nb\n".getBytes(UTF_16BE);
    byte[] ours = "\uFEFFa\nx\n".getBytes(UTF_16BE);
    byte[] theirs = "\uFEFFa\ny\n".getBytes(UTF_16BE);

    Merger merger = new Merger(SAFE.withPath("a.txt"));
    byte[] merged = ConflictMarkers.DEFAULT.format(merger.merge(base, ours, theirs));

    assertThat(new String(merged, UTF_16BE))
        .isEqualTo("\uFEFFa\n<<<<<<< ours\nx\n=======\ny\n>>>>>>> theirs\n");
    assertThat(new Merger(SAFE.withLevel(Level.LINES)).isBinary(base, ours, theirs)).isTrue();
  }

  @Test
  void aConflictGivesUpAnotherMember() {
    MergeResult result =
        merge(
            SAFE,
            "int a = 1;\nint b = 1;\n",
            "int a = 2;\nint b = 1;\n",
            "int a = 3;\nint b = 4;\n");

    assertThat(text(result))
        .isEqualTo("<<<<<<< ours\nint a = 2;\n=======\nint a = 3;\n>>>>>>> theirs\nint b = 4;\n");
  }

  @Test
  void anEditStaysWithItsFunctionWhenBracesMatchAnother() {
    String first = "int first(int a)\n{\nif (a)\n{\nup(a);\n}\nreturn a;\n}\n";
    String second = "int second(int b)\n{\nwhile (b)\n{\ndown(b);\n}\nreturn b;\n}\n";
    String third = "int third(int c)\n{\nif (!c)\n{\nleft(c);\n}\nreturn c;\n}\n";
    String edited = second.replace("down", "sink").replace("while (b)", "while (b > 1)");

    MergeResult result =
        merge(SAFE, first + "\n" + second, second + "\n" + third, first + "\n" + edited);

    assertThat(text(result)).isEqualTo(edited + "\n" + third);
  }

  @Test
  void aResolutionNamesItsMembers() {
    MergeResult result =
        merge(
            SAFE.withPath("Cart.java"),
            "class Cart {\n}\n",
            "class Cart {\n  void a() {}\n}\n",
            "class Cart {\n  void b() {}\n}\n");

    assertThat(result.regions())
        .filteredOn(region -> region.rule() != null)
        .extracting(Region::note)
        .containsExactly("both added a method to Cart");
  }

  @ParameterizedTest
  @CsvSource({
    "lcs-language, ini, true",
    "linguist-language, INI, true",
    "lcs-language, csv, false"
  })
  void anAttributeOutranksTheName(String attribute, String value, boolean clean) {
    MergeOptions options =
        MergeSettings.options(key -> List.of(), "a.data", Map.of(attribute, value));

    assertThat(merge(options, "[a]\n", "[a]\nx=1\n", "[a]\ny=2\n").isClean()).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource({"sorted-list, b", "unsorted-list, A"})
  void aRuleThatWasSwitchedOffDoesNotReturnUnderAnotherName(String rule, String key) {
    MergeOptions options = SAFE.withPath("a.ini");
    String[] texts = {"a=1\n", "a=1\nc=1\n", "a=1\n" + key + "=1\n"};

    assertThat(merge(options, texts[0], texts[1], texts[2]).isClean()).isTrue();
    options = options.withDisabledRules(Set.of(Rule.named(rule)));
    assertThat(merge(options, texts[0], texts[1], texts[2]).isClean()).isFalse();
  }

  @Test
  void handlesTenThousandConflicts() {
    StringBuilder template = new StringBuilder();
    for (int i = 0; i < 10_000; i++) {
      template.append("int value").append(i).append(" = #;\nkeep(").append(i).append(");\n\n\n\n");
    }
    String text = template.toString();

    MergeResult result =
        merge(
            SAFE.withLevel(Level.EAGER),
            text.replace('#', '1'),
            text.replace('#', '2'),
            text.replace('#', '3'));

    assertThat(result.conflictCount()).isEqualTo(10_000);
  }
}
