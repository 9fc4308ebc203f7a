package io.gitlcs.cli.sequence;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.gitlcs.process.Trouble;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Any file gives usable scores, or is refused in one line. */
class MatrixFuzzTest {
  static Stream<byte[]> seeds() {
    return Stream.of(
            "# x/  A C */A 1 0 -2/C 0 1 -3/* -2 -3 1",
            "title/x;A;C;gap/A;1,5;\"0\";-2/C;0;1e2;-3",
            "|A|C|/|---|---|/|A|1|/|C|0|1|",
            ",A,C/1,0/0,1")
        .map(MatrixFileTest::bytes);
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "1m")
  void matrix(byte[] data) {
    try {
      assertThat(MatrixFileTest.scores(data)).allMatch(score -> Math.abs(score) <= 1e100);
    } catch (Trouble refused) {
      assertThat(refused).message().startsWith("m").doesNotContain("\n", "\033");
    }
  }
}
