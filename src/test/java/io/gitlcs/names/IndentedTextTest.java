package io.gitlcs.names;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class IndentedTextTest {
  @Test
  void skippingLinesGivesTheHeadersThatReadingAllGives() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      StringBuilder code = new StringBuilder();
      addBlocks(random, "", code);
      Lines lines = Lines.of(code.toString().getBytes(UTF_8));
      List<IndentedLine> all = new IndentedText(Language.JAVA, lines).read(0, lines.count());

      IndentedText sparse = new IndentedText(Language.JAVA, lines);
      for (IndentedLine line : all) {
        if (random.nextInt(6) == 0) {
          assertThat(sparse.read(line.number, line.number + 1))
              .as("seed %d, line %d", seed, line.number)
              .map(IndentedTextTest::describe)
              .containsExactly(describe(line));
        }
      }
    }
  }

  private static List<Object> describe(IndentedLine line) {
    List<Object> facts = new ArrayList<>(List.of(line.continuesHeader()));
    facts.add(line.function() == null ? -1 : line.function().number);
    line.headers()
        .forEach(header -> facts.addAll(List.of(header.number, header.continuesHeader())));
    return facts;
  }

  private static void addBlocks(Random random, String indent, StringBuilder code) {
    List<String> headers =
        List.of(
            "class A {",
            "void f() {",
            "if (a)\n%s{",
            "void g(int a,\n%s    int b) {",
            "int h(\n%s    int a\n%s) {");
    List<String> others = List.of("int a;", "", "// note", "f(a,\n%s    b);");
    for (int left = 1 + random.nextInt(5); left > 0; left--) {
      boolean opens = indent.length() < 8 && random.nextBoolean();
      List<String> choices = opens ? headers : others;
      code.append(
          indent + choices.get(random.nextInt(choices.size())).replace("%s", indent) + "\n");
      if (opens) {
        addBlocks(random, indent + "  ", code);
        code.append(indent + "}\n");
      }
    }
  }
}
