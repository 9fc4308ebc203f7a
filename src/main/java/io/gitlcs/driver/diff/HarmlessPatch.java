package io.gitlcs.driver.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Printable;
import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Keeps the content of git's own patch from driving a terminal. Git's colours are escape sequences
 * too, so while git has the contents, a byte that neither holds stands in for their escapes.
 */
final class HarmlessPatch {
  private static final byte ESCAPE = 0x1B;

  /** A colour, or the CR of a CRLF that git has parted with colours. */
  private static final Pattern KEPT =
      Pattern.compile("\\e\\[[0-9;]*m|\\r(?=(?:\\e\\[[0-9;]*m){1,8}\\n)");

  private final byte standIn;

  /** Without contents, or with no byte free, sequences that only set colours pass for git's. */
  HarmlessPatch(byte[]... contents) {
    BitSet used = new BitSet();
    // These mean something to git.
    used.set(0);
    used.set('\t', '\r' + 1);
    for (byte[] content : contents) {
      for (byte b : content) {
        used.set(b & 0xFF);
      }
    }
    int free = used.nextClearBit(0);
    standIn = used.get(ESCAPE) && free < ' ' ? (byte) free : ESCAPE;
  }

  /** A content as git should get it. */
  byte[] disguise(byte[] content) {
    return replace(content, ESCAPE, standIn);
  }

  /** Git's patch with its colours, and all else as {@link Printable} shows it. */
  byte[] printable(byte[] patch) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(patch.length);
    byte[] restored = replace(patch, standIn, ESCAPE);
    int from = 0;
    for (Matcher kept = KEPT.matcher(new String(patch, ISO_8859_1));
        kept.find();
        from = kept.end()) {
      out.writeBytes(Printable.content(restored, from, kept.start()));
      out.write(patch, kept.start(), kept.end() - kept.start());
    }
    out.writeBytes(Printable.content(restored, from, patch.length));
    return out.toByteArray();
  }

  private static byte[] replace(byte[] bytes, byte from, byte to) {
    return from == to
        ? bytes
        : new String(bytes, ISO_8859_1).replace((char) from, (char) to).getBytes(ISO_8859_1);
  }
}
