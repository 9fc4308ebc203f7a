package io.gitlcs.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries any bytes in a string and back. UTF-8 is decoded, and each other byte becomes a lone
 * surrogate from U+DC80 to U+DCFF. Paths, labels, arguments and settings all take this form.
 */
public final class RawStrings {
  private static final int ESCAPE_BASE = 0xDC00;

  private RawStrings() {}

  public static String decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length);
  }

  public static String decode(byte[] bytes, int from, int to) {
    String lenient = new String(bytes, from, to - from, UTF_8);
    if (lenient.indexOf('\uFFFD') < 0) {
      return lenient;
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE_BASE + (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  public static byte[] encode(String text) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(text.length());
    int pending = 0;
    for (int at = 0; at < text.length(); ) {
      int codePoint = text.codePointAt(at);
      if (isEscapedByte(codePoint)) {
        out.writeBytes(text.substring(pending, at).getBytes(UTF_8));
        out.write(codePoint - ESCAPE_BASE);
        pending = at + 1;
      }
      at += Character.charCount(codePoint);
    }
    out.writeBytes(text.substring(pending).getBytes(UTF_8));
    return out.toByteArray();
  }

  /** Whether a code point of a decoded string stands for a byte that was not UTF-8. */
  public static boolean isEscapedByte(int codePoint) {
    return codePoint >= ESCAPE_BASE + 0x80 && codePoint <= ESCAPE_BASE + 0xFF;
  }

  /** The fields of text that ends each with NUL bytes. */
  public static List<String> splitAtNul(byte[] bytes) {
    List<String> fields = new ArrayList<>();
    int start = 0;
    for (int at = 0; at < bytes.length; at++) {
      if (bytes[at] == 0) {
        fields.add(decode(bytes, start, at));
        start = at + 1;
      }
    }
    return fields;
  }
}
