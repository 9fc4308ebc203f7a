package io.gitlcs.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sizes at which a merge that is not linear, or that recurses, would never end or would crash. */
class LargeInputTest {
  @Test
  void aLockFileOfAHundredThousandLines() {
    IntFunction<String> entry =
        i -> "[[package]]\nname = \"p%06d\"\nversion = \"1.0.0\"\n\n".formatted(i);

    assertBothAdditionsAreKept("Cargo.lock", "", entry, "[metadata]\n", 25_000);
  }

  @Test
  void aClassOfTenThousandMembers() {
    IntFunction<String> member = i -> "  int m%06d() {\n    return x;\n  }\n\n".formatted(i);

    assertBothAdditionsAreKept("A.java", "class A {\n", member, "  int last;\n}\n", 10_000);
  }

  /** After each tenth item, each side adds one. */
  private static void assertBothAdditionsAreKept(
      String path, String head, IntFunction<String> item, String tail, int count) {
    BiFunction<Integer, Integer, String> text =
        (ours, theirs) ->
            IntStream.range(0, 3 * count)
                .filter(i -> i % 3 == 0 || i % 30 == ours || i % 30 == theirs)
                .mapToObj(item)
                .collect(Collectors.joining("", head, tail));

    MergeResult result =
        Merges.merge(
            MergeOptions.DEFAULT.withPath(path),
            text.apply(0, 0),
            text.apply(1, 0),
            text.apply(0, 2));

    assertThat(Merges.text(result).equals(text.apply(1, 2))).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      textBlock =
          """
          a.json § {"k": § "%s": 1, § 0}
          a.xml § <a> § <%s/> § </a>
          A.java § class A { § int %s; § }
          a.js § f([ § %s, § ])
          """)
  void tenThousandLevelsGoToTheLineMerge(String path, String opener, String item, String closer) {
    UnaryOperator<String> text =
        middle -> (opener + "\n").repeat(10_000) + middle + (closer + "\n").repeat(10_000);

    MergeResult result =
        Merges.merge(
            MergeOptions.DEFAULT.withPath(path),
            text.apply(""),
            text.apply(item.formatted("a") + "\n"),
            text.apply(item.formatted("b") + "\n"));

    assertThat(result.conflictCount()).isEqualTo(1);
  }
}
