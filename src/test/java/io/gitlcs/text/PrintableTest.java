package io.gitlcs.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrintableTest {
  @Test
  void spellsOutWhatCouldDriveATerminal() {
    assertThat(Printable.of("é\033[2J\n\u009B\u202E\uDC9B"))
        .isEqualTo("é^[[2J^J<U+009B><U+202E><9B>");
  }

  @Test
  void contentKeepsTabsAndLineEndsButNoLoneCarriageReturn() {
    byte[] text = "a\tb\rc\r\n".getBytes(UTF_8);
    assertThat(Printable.content(text, 0, text.length)).asString(UTF_8).isEqualTo("a\tb^Mc\r\n");
  }

  @Property(tries = 500, seed = "1")
  void leavesNoControlCharacterAndNoStrayByte(@ForAll byte[] bytes) {
    String shown = Printable.of(RawStrings.decode(bytes));
    assertThat(shown.codePoints())
        .noneMatch(c -> Character.isISOControl(c) || RawStrings.isEscapedByte(c));
  }

  @Property(tries = 500, seed = "1")
  void callsValidWhatTheJdkDecodes(@ForAll byte first, @ForAll byte second, @ForAll byte third) {
    byte[] bytes = {(byte) (first | 0xC0), (byte) (second & 0xBF), (byte) (third & 0xBF), -128};
    for (int length = 1; length <= bytes.length; length++) {
      byte[] start = Arrays.copyOf(bytes, length);
      assertThat(Utf8.isValid(start, 0, length))
          .isEqualTo(Arrays.equals(new String(start, UTF_8).getBytes(UTF_8), start));
    }
  }

  @ParameterizedTest
  @CsvSource({"abc,3", "日本語,6", "한글,4", "ｶﾅ,2", "e\u0301,1", "👩🏽‍💻,2", "🇩🇪,2", "→·,2"})
  void measuresColumns(String text, int columns) {
    assertThat(Columns.of(text)).isEqualTo(columns);
  }
}
