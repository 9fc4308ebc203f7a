package io.gitlcs.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class WordsTest {
  private static List<String> tokens(String text, Charset charset) {
    byte[] bytes = text.getBytes(charset);
    int[] bounds = Words.split(bytes, 0, bytes.length);
    List<String> tokens = new ArrayList<>();
    for (int i = 1; i < bounds.length; i++) {
      tokens.add(new String(bytes, bounds[i - 1], bounds[i] - bounds[i - 1], charset));
    }
    return tokens;
  }

  @Test
  void cutsCodeIntoWordsBlanksAndSigns() {
    assertThat(tokens("\t x_1+=größe;\r\n", UTF_8))
        .containsExactly("\t ", "x_1", "+", "=", "größe", ";", "\r\n");
  }

  @Test
  void takesEachCharacterOfScriptsWithoutSpaces() {
    assertThat(tokens("我爱Javaです。", UTF_8)).containsExactly("我", "爱", "Java", "で", "す", "。");
  }

  @Test
  void keepsMarksFlagsAndJoinedEmojiWhole() {
    List<String> characters = List.of("👩🏽‍💻", "🇩🇪", "🇫🇷", "❤️", "น้", "e\u0301");
    assertThat(tokens(String.join("", characters), UTF_8)).isEqualTo(characters);
  }

  @Test
  void keepsShiftJisCharactersWhoseSecondByteIsABackslash() {
    assertThat(tokens("表示 ソ(x)", Charset.forName("Shift_JIS")))
        .containsExactly("表示", " ", "ソ", "(", "x", ")");
  }

  @Property(tries = 300, seed = "1")
  void neverSplitsACodePoint(@ForAll String text) {
    assertThat(String.join("", tokens(text, UTF_8)))
        .isEqualTo(new String(text.getBytes(UTF_8), UTF_8));
  }

  @Property(tries = 300, seed = "1")
  void coversAnyBytes(@ForAll byte[] bytes) {
    assertThat(Words.split(bytes, 0, bytes.length))
        .startsWith(0)
        .endsWith(bytes.length)
        .isSorted()
        .doesNotHaveDuplicates();
  }
}
