package io.gitlcs.patch;

import io.gitlcs.text.RawStrings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.DeflaterOutputStream;

/** Git's {@code --binary} patch, in its literal form: each side whole, deflated, in base 85. */
public final class BinaryPatch {
  private static final String DIGITS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz!#$%&()*+-;<=>?@^_`{|}~";
  private static final int BYTES_PER_LINE = 52;

  private BinaryPatch() {}

  /** The header must hold full object ids, which git checks before it applies the patch. */
  public static void write(
      FileHeader header, byte[] oldContent, byte[] newContent, OutputStream out)
      throws IOException {
    out.write(RawStrings.encode(String.join("\n", header.lines()) + "\nGIT binary patch\n"));
    writeLiteral(newContent, out);
    writeLiteral(oldContent, out);
  }

  private static void writeLiteral(byte[] content, OutputStream out) throws IOException {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (OutputStream deflater = new DeflaterOutputStream(buffer)) {
      deflater.write(content);
    }
    byte[] packed = buffer.toByteArray();
    out.write(RawStrings.encode("literal " + content.length + "\n"));
    for (int start = 0; start < packed.length; start += BYTES_PER_LINE) {
      int length = Math.min(BYTES_PER_LINE, packed.length - start);
      out.write(length <= 26 ? 'A' + length - 1 : 'a' + length - 27);
      for (int at = start; at < start + length; at += Integer.BYTES) {
        long word = 0;
        for (int i = at; i < at + Integer.BYTES; i++) {
          word = word << 8 | (i < packed.length ? packed[i] & 0xFF : 0);
        }
        for (int weight = 85 * 85 * 85 * 85; weight > 0; weight /= 85) {
          out.write(DIGITS.charAt((int) (word / weight % 85)));
        }
      }
      out.write('\n');
    }
    out.write('\n');
  }
}
