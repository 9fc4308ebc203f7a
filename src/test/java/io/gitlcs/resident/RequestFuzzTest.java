package io.gitlcs.resident;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.gitlcs.text.RawStrings;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.provider.MethodSource;

/** Any bytes are refused, or are a request that means the same when it is sent again. */
class RequestFuzzTest {
  static Stream<byte[]> seeds() {
    return Stream.of(
            "git-lcs 3|12|11|/repo|80|1||3|diff||\uDCE9\n|20\nunlimited\n||",
            "git-lcs 3|12|11|/|0|0|a.lcs|1|merge-driver||PATH=/bin|A==||",
            "git-lcs 3|12|11|/|0|0||2147483647|x|",
            "git-lcs 9|")
        .map(text -> RawStrings.encode(text.replace('|', '\0')));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "1m")
  void request(byte[] data) throws IOException {
    Request request;
    try {
      request = read(data);
    } catch (IOException refused) {
      assertThat(refused).hasMessageStartingWith("a request ");
      return;
    }
    assertThat(request.arguments()).isNotEmpty();
    assertThat(read(bytesOf(request))).isEqualTo(request);
  }

  @Test
  void noPartOfARequestIsTakenForTheWhole() throws IOException {
    byte[] whole = seeds().findFirst().orElseThrow();
    assertThat(read(whole).arguments()).containsExactly("diff", "", "\uDCE9\n");
    for (int length = 0; length < whole.length; length++) {
      byte[] part = Arrays.copyOf(whole, length);
      assertThatIOException().isThrownBy(() -> read(part));
    }
  }

  @Test
  void anEndlessRequestIsRefused() {
    byte[] endless = RawStrings.encode("x".repeat(Request.MAX_BYTES + 1));
    assertThatIOException().isThrownBy(() -> read(endless)).withMessageContaining("too long");
  }

  private static Request read(byte[] data) throws IOException {
    return Request.read(new ByteArrayInputStream(data));
  }

  private static byte[] bytesOf(Request request) {
    List<String> fields = new ArrayList<>();
    Stream.of(
            "git-lcs 3",
            request.pid(),
            request.parentPid(),
            request.directory(),
            request.columns(),
            request.errIsTerminal() ? 1 : 0,
            request.draft(),
            request.arguments().size())
        .forEach(field -> fields.add(field.toString()));
    fields.addAll(request.arguments());
    fields.add(request.limits().lines());
    fields.addAll(request.environment());
    return RawStrings.encode(String.join("\0", fields) + "\0\0");
  }
}
