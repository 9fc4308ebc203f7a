package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TokensTest {
  /** A ¶ is a line end. Strings are expected in ‹›, and comments in «». */
  @ParameterizedTest
  @CsvSource(
      delimiter = '§',
      quoteCharacter = '´',
      textBlock =
          """
          A.java § s = ‹"a \\" // b"› «// c "d"»¶«/* e¶*/» ‹'"'›
          A.java § s = ‹\"""¶a " b¶\"""›;
          a.cs § s = ‹@"C:\\"›; «// c»
          a.cpp § s = ‹R"x(a)"¶)x"›; n = 1'000;
          a.rs § fn f<'a>(s: &'a str) { ‹'"'›; ‹r#"a " b"#› } «/* a /* b */ c */»
          a.go § ‹`C:\\`› + ‹`¶`›
          a.js § ‹`a ${f(`b`)} c`› / 2 / x; r = ‹/["/]/›; «// `»
          a.tsx § <a b=‹"c"› /></a>; «// d»
          a.py § def f():¶  «\"""Doc.\"""»¶  s = ‹'''¶# a'''› «# b»
          a.php § #[A]¶$s = ‹<<<TEXT›¶‹a¶TEXT›; «# c»
          a.sh § echo $# \\" ‹'a\\'› «# c»¶cat ‹<<-'END'›¶‹'¶END›¶cat <<<x $((1 << 2))
          a.rb § list << item «# c»
          a.yml § a: it's#b «# c»¶d: |¶‹  # e¶¶  f›¶g: ‹'h'›
          a.xml § <a b=‹"c"›>it's "d" «<!-- e -->»‹<![CDATA[ <!-- ]]>›</a>
          a.md § It's ‹`a`›.¶‹```¶<!--¶```›
          a.properties § «! a»¶b = c # d
          a.sql § ‹'a\\'› «-- b»
          a.css § a { b: url(//c) } «/* d */»
          """)
  void findsStringsAndComments(String path, String marked) {
    for (String lineEnd : new String[] {"\n", "\r\n"}) {
      String expected = marked.replace("¶", lineEnd);
      Tokens tokens =
          Tokens.of(Language.of(path), expected.replaceAll("[‹›«»]", "").getBytes(UTF_8));

      assertThat(marked(tokens)).isEqualTo(expected);
    }
  }

  private static String marked(Tokens tokens) {
    String text = new String(tokens.bytes(), UTF_8);
    return IntStream.range(0, tokens.count())
        .mapToObj(
            i ->
                text.substring(i == 0 ? 0 : tokens.end(i - 1), tokens.start(i))
                    + switch (tokens.type(i)) {
                      case STRING -> "‹" + tokens.text(i) + "›";
                      case COMMENT -> "«" + tokens.text(i) + "»";
                      default -> tokens.text(i);
                    })
        .collect(Collectors.joining());
  }
}
