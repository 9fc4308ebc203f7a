package io.gitlcs.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GitColorTest {
  /** The codes are what {@code git config --get-color} prints. */
  @ParameterizedTest
  @CsvSource({
    "red ul bold, 1;4;31",
    "normal brightblue, 104",
    "nobold no-reverse default, 22;27;39",
    "reset green, ;32",
    "7 12, 37;104",
    "254 #0a0b0c, 38;5;254;48;2;10;11;12",
    "italic #f80, 3;38;2;255;136;0"
  })
  void readsGitsColours(String value, String codes) {
    assertThat(GitColor.escape(value)).isEqualTo("\033[" + codes + "m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"pink", "red green blue", "256", "#12", "#gggggg"})
  void refusesWhatGitRefuses(String value) {
    assertThatIllegalArgumentException().isThrownBy(() -> GitColor.escape(value));
  }
}
