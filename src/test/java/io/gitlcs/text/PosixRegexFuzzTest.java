package io.gitlcs.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;

class PosixRegexFuzzTest {
  @FuzzTest(maxDuration = "1m")
  void anyExpressionIsRefusedOrFindsOrderedMatches(FuzzedDataProvider data) {
    String expression = data.consumeString(40);
    byte[] text = data.consumeBytes(100);
    PosixRegex regex;
    try {
      regex = PosixRegex.compile(expression);
    } catch (IllegalArgumentException e) {
      assertThat(e).hasMessageStartingWith("invalid regular expression");
      return;
    }
    assertThat(regex.matches(text, 0, text.length))
        .isEqualTo(regex.capture(text, 0, text.length) != null);
    int last = 0;
    for (int offset : regex.findInLines(text, 0, text.length)) {
      assertThat(offset).isBetween(last, text.length);
      last = offset;
    }
  }
}
