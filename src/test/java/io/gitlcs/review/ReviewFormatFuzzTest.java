package io.gitlcs.review;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ReviewFormatFuzzTest {
  static Stream<Arguments> samples() throws IOException {
    ReviewRecord record = ReviewStoreTest.record("a.txt");
    return Stream.of(ReviewFormat.write(record, 40), ReviewFormat.writeBody(record, 40))
        .map(bytes -> Arguments.of((Object) bytes));
  }

  /** The body is read by itself too, as a fuzzer would seldom get past the checksum. */
  @MethodSource("samples")
  @FuzzTest(maxDuration = "1m")
  void anyBytesAreARecordOrAnErrorWithAReason(byte[] bytes) throws IOException {
    for (boolean wholeFile : new boolean[] {true, false}) {
      ReviewRecord record;
      try {
        record =
            wholeFile
                ? ReviewFormat.read(new ByteArrayInputStream(bytes))
                : ReviewFormat.readBody(bytes, 1 + bytes.length % 3);
      } catch (IOException e) {
        assertThat(e.getMessage()).hasLineCount(1);
        continue;
      }
      assertThat(
              ReviewFormat.writeBody(
                  ReviewFormat.read(new ByteArrayInputStream(ReviewFormat.write(record, 40))), 40))
          .isEqualTo(ReviewFormat.writeBody(record, 40));
    }
  }
}
