package io.gitlcs.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlacementTest {
  /** Each case is the new text, in which the block that a person would pick starts with "+". */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "int one() {\n}\n\n+/**\n+ * Two.\n+ */\n+int two() {\n+}\n+\n/**\n * Three.\n */\nint three();\n",
        "class T {\n+  @Test\n+  void fresh() {}\n+\n  @Test\n  void old() {}\n}\n",
        "x\n+@use(\n+  1,\n+)\n+one = 1\n@use(\n  1,\n)\ntwo = 2\n",
        "x\n+/* Long\n+text */\n+one\n/* Long\ntext */\ntwo\n",
        "def one():\n    pass\n+\n+\n+def two():\n+    pass\n",
        "[\n+  {\n+    \"id\": 1\n+  },\n  {\n    \"id\": 2\n  }\n]\n",
        "<ul>\n+<li>\n+one\n+</li>\n<li>\ntwo\n</li>\n</ul>\n",
        "if a\nthen\n\texit 0\n+elif b\n+then\n+\texit 0\nelif c\nthen\n\texit 1\nfi\n",
        "case $1 in\na)\n\tone\n\t;;\n+b)\n+\ttwo\n+\t;;\nesac\n",
        "x = 1\n\n+-- Note\n+--\n+y = 2\n+\n-- Note\n--\nz = 3\n",
        "x = 1\r\n\r\n+# Step\r\n+y = 2\r\n+\r\n# Step\r\nz = 3\r\n"
      })
  void aBlockGoesWhereAPersonWouldPutIt(String marked) {
    byte[] with = marked.replaceAll("(?m)^\\+", "").getBytes(UTF_8);
    byte[] without = marked.replaceAll("(?md)^\\+.*\n", "").getBytes(UTF_8);
    int start = (int) marked.lines().takeWhile(line -> !line.startsWith("+")).count();
    int end = start + (int) marked.lines().filter(line -> line.startsWith("+")).count();
    assertThat(Differ.DEFAULT.diff(without, with).edits())
        .containsExactly(new Edit(start, start, start, end));
    assertThat(Differ.DEFAULT.diff(with, without).edits())
        .containsExactly(new Edit(start, end, start, start));
  }

  @Test
  void aBlockThatCanReachAnotherEditJoinsIt() {
    String repeats = "pop();\n".repeat(30);
    byte[] before = ("open(1);\n" + repeats + "close();\n").getBytes(UTF_8);
    byte[] after = ("open(2);\n" + repeats + "pop();\nclose();\n").getBytes(UTF_8);
    assertThat(Differ.DEFAULT.diff(before, after).edits()).containsExactly(new Edit(0, 1, 0, 2));
  }

  @Test
  void aRewriteKeepsItsBracesTogether() {
    assertThat(Differ.DEFAULT.diff(lines("a}_b"), lines("x}y}_z")).edits())
        .containsExactly(new Edit(0, 1, 0, 3), new Edit(3, 4, 5, 6));
  }

  private static byte[] lines(String letters) {
    return letters
        .chars()
        .mapToObj(c -> (char) c + "\n")
        .collect(Collectors.joining())
        .getBytes(UTF_8);
  }
}
