package io.gitlcs.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class EncodingsTest {
  @Property(seed = "1")
  void anyBytesSurviveAsARawString(@ForAll byte[] bytes) {
    assertThat(RawStrings.encode(RawStrings.decode(bytes))).isEqualTo(bytes);
  }

  @Property(seed = "2")
  void aShortLivedJvmReadsTheSameWords(@ForAll @Size(9) byte[] bytes) {
    assertThat(Bytes.assembledWord(bytes, 1)).isEqualTo(Bytes.word(bytes, 1));
  }

  @Test
  void aSurrogatePairIsNotTakenForAnEscapedByte() {
    String text = "é\uD83D\uDC80\uFFFD";
    assertThat(RawStrings.encode(text)).isEqualTo(text.getBytes(UTF_8));
    assertThat(RawStrings.decode(text.getBytes(UTF_8))).isEqualTo(text);
  }

  @Test
  void utf16IsKnownByItsMarkAndConvertsWithoutLoss() {
    for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
      byte[] content = "\uFEFFone \uD83D\uDC80\r\n".getBytes(charset);
      assertThat(Utf16.detect(content)).isEqualTo(charset);
      assertThat(Utf16.fromUtf8(Utf16.toUtf8(content, charset), charset)).isEqualTo(content);
    }
  }

  @Test
  void whatWouldNotConvertBackIsNotUtf16() {
    assertThat(Utf16.detect("no mark".getBytes(UTF_16LE))).isNull();
    assertThat(Utf16.detect(new byte[] {-1, -2, 'a'})).isNull();
    assertThat(Utf16.detect(new byte[] {-1, -2, 0, (byte) 0xD8, 'a', 0})).isNull();
    assertThat(Utf16.detect("\uFEFFutf-32".getBytes(Charset.forName("UTF-32LE")))).isNull();
  }

  @Test
  void onlyAnEarlyNulMakesContentBinary() {
    for (int at : new int[] {0, 7, 7999, 8000}) {
      byte[] content = "x".repeat(at + 2).getBytes(UTF_8);
      content[at] = 0;
      assertThat(Bytes.isBinary(content)).isEqualTo(at < 8000);
    }
  }
}
