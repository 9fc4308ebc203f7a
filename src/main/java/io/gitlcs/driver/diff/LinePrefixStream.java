package io.gitlcs.driver.diff;

import io.gitlcs.text.RawStrings;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Puts some text in front of every line, for {@code --line-prefix}. */
final class LinePrefixStream extends FilterOutputStream {
  private final byte[] prefix;
  private boolean atLineStart = true;

  LinePrefixStream(OutputStream out, String prefix) {
    super(out);
    this.prefix = RawStrings.encode(prefix);
  }

  @Override
  public void write(int b) throws IOException {
    out.write(prefix, 0, atLineStart ? prefix.length : 0);
    out.write(b);
    atLineStart = b == '\n';
  }
}
