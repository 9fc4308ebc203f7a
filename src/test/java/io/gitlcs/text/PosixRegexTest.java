package io.gitlcs.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PosixRegexTest {
  private static String capture(String expression, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    byte[] found = PosixRegex.compile(expression).capture(bytes, 0, bytes.length);
    return found == null ? null : new String(found, UTF_8);
  }

  private static int[] words(String expression, String text) {
    byte[] bytes = text.getBytes(UTF_8);
    return PosixRegex.compile(expression).findInLines(bytes, 0, bytes.length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ^def ([[:alpha:]_]+) ; def größe_1 ; größe_
          []a]+                ; x]a]y       ; ]a]
          [\\n]+               ; a\\nb       ; \\n
          [a&&b]+              ; x&ab        ; &ab
          [^[:space:]-]+       ; - ab-c      ; ab
          a+?b                 ; xb          ; b
          a*+a                 ; aaa         ; aaa
          a??b                 ; aab         ; ab
          a++b                 ; b aab       ; aab
          a{2}+                ; aaaaa       ; aaaa
          a******************b ; aaaaaaaaa b ; b
          x{,2}y               ; xxxy        ; xxy
          \\<in\\>.            ; inside in!  ; in!
          (a|b)\\1             ; abb         ; b
          \\d                  ; 1d          ; d
          a)                   ; a)          ; a)
          ^b                   ; ab          ;
          """)
  void readsPosixSyntaxWhereJavaDiffers(String expression, String text, String expected) {
    assertThat(capture(expression, text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(a",
        "[a",
        "*a",
        "a{2",
        "a{3,1}",
        "a{}",
        "a{1,2,3}",
        "a{99999999999}",
        "[[:word:]]",
        "[z-a]",
        "a\\"
      })
  void refusesMalformedExpressionsInOneLine(String expression) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PosixRegex.compile(expression))
        .withMessageStartingWith("invalid regular expression")
        .withMessageNotContaining("\n");
  }

  @Test
  void givesUpOnExponentialSearches() {
    assertThat(capture("^(.*a){30}b", "a".repeat(200))).isNull();
    assertThat(capture("a*" + "(|)".repeat(80) + "^", "b" + "a".repeat(9))).isNotNull();
    assertThat(capture("b" + "(|)".repeat(80) + "^", "b")).isNull();
    assertThat(capture("(){9999}{9999}{9999}{9999}x", "y")).isNull();
    assertThat(capture("^(a|b)*c", "ab".repeat(50_000))).isNull();
  }

  @Test
  void costlySearchesShareAReserveAndCheapOnesOutliveIt() {
    PosixRegex regex = PosixRegex.compile("a*b");
    byte[] costly = ("a".repeat(1000) + " b").getBytes(UTF_8);
    int found = 0;
    while (found < 1000 && regex.matches(costly, 0, costly.length)) {
      found++;
    }
    assertThat(found).isBetween(1, 999);
    assertThat(regex.matches(costly, 700, costly.length)).isFalse();
    assertThat(regex.matches(costly, 995, costly.length)).isTrue();
    for (int failure = 0; failure < 1000; failure++) {
      regex.matches(costly, 800, costly.length);
    }
    assertThat(regex.matches(costly, 995, costly.length)).as("after many failures").isFalse();
  }

  @Test
  void wordsAreTheLongestAlternativesAndStayWithinLines() {
    assertThat(words("<|<=|[^<= ]+", "é <=\nb\nc")).containsExactly(0, 2, 3, 5, 6, 7, 8, 9);
  }

  @Test
  void theRestOfALineIsOneWordWhenTheStepsRunOut() {
    assertThat(words("(.*a){30}b", "a".repeat(99))).containsExactly(0, 99);
  }
}
