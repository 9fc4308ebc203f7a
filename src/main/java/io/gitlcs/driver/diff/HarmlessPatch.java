package io.gitlcs.driver.diff;

import io.gitlcs.text.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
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

  /** Writes git's patch with its colours, and all else as {@link Printable} shows it. */
  void write(byte[] patch, OutputStream out) throws IOException {
    Matcher kept = KEPT.matcher(new String(patch, StandardCharsets.ISO_8859_1));
    byte[] restored = replace(patch, standIn, ESCAPE);
    int from = 0;
    while (kept.find()) {
      out.write(Printable.content(restored, from, kept.start()));
      out.write(patch, kept.start(), kept.end() - kept.start());
      from = kept.end();
    }
    out.write(Printable.content(restored, from, patch.length));
  }

  private static byte[] replace(byte[] bytes, byte from, byte to) {
    if (from == to) {
      return bytes;
    }
    byte[] replaced = bytes.clone();
    for (int at = 0; at < replaced.length; at++) {
      replaced[at] = replaced[at] == from ? to : replaced[at];
    }
    return replaced;
  }
}
