package io.gitlcs.driver.diff;

import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.OutputStream;

/** Puts some text in front of every line, for {@code --line-prefix}. */
final class LinePrefixStream extends OutputStream {
  private final OutputStream out;
  private final byte[] prefix;
  private boolean atLineStart = true;

  private LinePrefixStream(OutputStream out, byte[] prefix) {
    this.out = out;
    this.prefix = prefix;
  }

  static OutputStream of(OutputStream out, String prefix) {
    return new LinePrefixStream(out, RawStrings.encode(prefix));
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    int start = offset;
    for (int at = offset; at < offset + length; at++) {
      if (bytes[at] == '\n' || at == offset + length - 1) {
        if (atLineStart) {
          out.write(prefix);
        }
        out.write(bytes, start, at + 1 - start);
        atLineStart = bytes[at] == '\n';
        start = at + 1;
      }
    }
  }
}
