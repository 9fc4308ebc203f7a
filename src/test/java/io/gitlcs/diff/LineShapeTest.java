package io.gitlcs.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.text.Lines;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineShapeTest {
  /** A pilcrow ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "if (a) { // why) | OTHER | true | 1",
        "if a:  # why | OTHER | true | 0",
        "put(\"(\", ')', \"{\"); | OTHER | false | 0",
        "get(http://host, $#) { | OTHER | true | 1",
        "# 1) first: | COMMENT | false | 0",
        "text => <<'END', | OTHER | true | 0",
        "x = 1 << SHIFT; | OTHER | false | 0",
        "@use(¶\")\",¶) | ANNOTATION | false | -1",
        "call(¶1,¶) | CLOSER | false | -1",
        "def f():¶\"\"\"Text.¶More.¶\"\"\" | COMMENT_TAIL | false | 0",
        "def f():¶x = \"\"\"¶Text.¶\"\"\" | CLOSER | false | 0"
      })
  void theLastLineIsReadByItsTokens(
      String text, LineShape.Kind kind, boolean opensBlock, int balance) {
    Lines lines = Lines.of(text.replace('¶', '\n').getBytes(UTF_8));
    assertThat(LineShape.of(lines, lines.count() - 1))
        .isEqualTo(new LineShape(kind, 0, opensBlock, false, balance));
  }
}
