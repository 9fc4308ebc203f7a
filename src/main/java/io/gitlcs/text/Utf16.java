package io.gitlcs.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lossless conversion between UTF-16 text and UTF-8, in which the rest of the code works. */
public final class Utf16 {
  private Utf16() {}

  /**
   * The byte order of content that starts with a UTF-16 byte order mark, is well formed and holds
   * no NUL character; otherwise null.
   */
  public static @Nullable Charset detect(byte[] content) {
    int mark = content.length < 2 ? 0 : (content[0] & 0xFF) << 8 | (content[1] & 0xFF);
    Charset charset = mark == 0xFFFE ? UTF_16LE : mark == 0xFEFF ? UTF_16BE : null;
    if (charset == null) {
      return null;
    }
    String text = new String(content, charset);
    return text.indexOf(0) < 0 && Arrays.equals(text.getBytes(charset), content) ? charset : null;
  }

  /** The content as UTF-8, with its byte order mark kept as a character. */
  public static byte[] toUtf8(byte[] content, Charset charset) {
    return new String(content, charset).getBytes(UTF_8);
  }

  /** As {@link #toUtf8} if the content is UTF-16, and else the content itself. */
  public static byte[] asUtf8(byte[] content) {
    Charset charset = detect(content);
    return charset == null ? content : toUtf8(content, charset);
  }

  public static byte[] fromUtf8(byte[] content, Charset charset) {
    return new String(content, UTF_8).getBytes(charset);
  }
}
