package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.gitlcs.merge.MergeCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineFuzzTest {
  private static final Set<String> BRACKETS = Set.of("(", ")", "[", "]", "{", "}");

  static Stream<Arguments> samples() {
    return MergeCase.all().stream()
        .map(
            known ->
                Arguments.of(
                    Language.of(known.about("path")), known.text("ours").getBytes(ISO_8859_1)));
  }

  @MethodSource("samples")
  @FuzzTest(maxDuration = "1m")
  void anyBytesGiveTokensInOrderAndNodesWithinTheirParents(Language language, byte[] bytes) {
    if (language == null || bytes == null) {
      return;
    }
    Tokens tokens = Tokens.of(language, bytes);
    for (int token = 0; token < tokens.count(); token++) {
      assertThat(tokens.start(token))
          .isBetween(token == 0 ? 0 : tokens.end(token - 1), tokens.end(token) - 1);
      assertThat(tokens.end(token)).isLessThanOrEqualTo(bytes.length);
    }
    assertThat(literals(Tokens.literals(language, bytes, 0, bytes.length)))
        .isEqualTo(literals(tokens));
    assertEachLineCanBeJudged(language, bytes);
    Outline outline = Outline.of(tokens);
    if (outline.root() != null) {
      assertNested(outline.root());
    }
  }

  /** Titles are read from single lines, whose brackets are often broken. */
  private static void assertEachLineCanBeJudged(Language language, byte[] bytes) {
    for (String line : new String(bytes, ISO_8859_1).lines().map(String::strip).toList()) {
      if (!line.isEmpty()) {
        assertThatNoException()
            .isThrownBy(
                () -> Titles.declares(language, line.getBytes(ISO_8859_1), 0, line.length()));
      }
    }
  }

  private static List<String> literals(Tokens tokens) {
    return IntStream.range(0, tokens.count())
        .filter(
            token -> List.of(Tokens.Type.COMMENT, Tokens.Type.STRING).contains(tokens.type(token)))
        .mapToObj(token -> tokens.type(token) + " " + tokens.start(token) + " " + tokens.end(token))
        .toList();
  }

  /** Cuts, copies and drops pieces of the samples, and reads each result in two languages. */
  @Test
  void damagedSamplesGiveSoundOutlinesOrNone() throws IOException {
    Random random = new Random(1);
    List<Path> samples = OutlineSamplesTest.samples();
    for (int round = 0; round < Integer.getInteger("rounds", 5000); round++) {
      Path sample = samples.get(random.nextInt(samples.size()));
      List<String> pieces =
          new ArrayList<>(List.of(Files.readString(sample).split("(?<=\\W)|(?=\\W)", -1)));
      for (int edits = random.nextInt(40); edits >= 0; edits--) {
        int at = random.nextInt(pieces.size());
        String other = pieces.get(random.nextInt(pieces.size()));
        // Most texts with a bracket too few or too many have no outline to test.
        if (!BRACKETS.contains(pieces.get(at))) {
          pieces.set(at, BRACKETS.contains(other) ? "" : other);
        }
      }
      byte[] bytes = String.join("", pieces).getBytes(ISO_8859_1);
      for (Path name : List.of(sample, samples.get(random.nextInt(samples.size())))) {
        Node root = Outline.of(Tokens.of(Language.of(name.toString()), bytes)).root();
        try {
          assertNested(root);
          assertEachLineCanBeJudged(Language.of(name.toString()), bytes);
        } catch (RuntimeException | AssertionError e) {
          throw new AssertionError("As " + name + ":\n" + String.join("", pieces), e);
        }
      }
    }
  }

  /** Quadratic time or deep recursion would make these hang or overflow the stack. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "(",
        "a<",
        "a,",
        "a ",
        "a.",
        "@a ",
        "case a ",
        "case a: b; ",
        "static ",
        "#if a\n",
        "a:\n",
        "if a:\n ",
        "a = b\n",
        "'${",
        "a() ",
        "{} ",
        "lambda ",
        "|",
        "def a\n",
        "import a,",
        "/[",
        "operator ",
        "<script>\n",
        "class ",
        "else ",
        "A()\n",
        "#if a\n#endif\n",
        "a = {",
        "<a "
      })
  void longRepetitionsAreReadInLinearTime(String piece) throws IOException {
    byte[] bytes = piece.repeat(Integer.getInteger("repeats", 5000)).getBytes(ISO_8859_1);
    for (Path sample : OutlineSamplesTest.samples()) {
      assertNested(Outline.of(Tokens.of(Language.of(sample.toString()), bytes)).root());
    }
  }

  /** Groups lie in their node, and items in their group, in order and without overlap. */
  private static void assertNested(Node node) {
    int at = node == null ? 0 : node.start();
    for (Group group : node == null ? List.<Group>of() : node.groups()) {
      at = advance(at, group.from());
      for (Group.Item item : group.items()) {
        Node inner = item.node();
        at =
            advance(at, inner.start(), inner.body(), inner.end(), item.tailStart(), item.tailEnd());
        assertNested(inner);
      }
      at = advance(at, group.to());
      advance(at, node.end());
    }
  }

  private static int advance(int from, int... offsets) {
    int at = from;
    for (int offset : offsets) {
      if (offset < at) {
        throw new AssertionError("offset " + offset + " comes after " + at);
      }
      at = offset;
    }
    return at;
  }
}
