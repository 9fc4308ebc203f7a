package io.gitlcs.view;

import io.gitlcs.patch.ColorCodes;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Utf8;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Shows what git prints, as it arrives in chunks of any size. */
public abstract class Page {
  /** A longer line passes through in pieces. */
  public static final int MOST_LINE_BYTES = 1 << 20;

  /** Bounds the memory, and the wait for the first screen of a huge commit. */
  static final int MOST_HELD = 2 << 20;

  private static final Pattern CONTROL = Pattern.compile("[\\x00-\\x08\\n-\\x1F\\x7F-\\x9F]");
  private static final Pattern CODE_OR_CONTROL = Pattern.compile(ColorCodes.CODE + "|" + CONTROL);

  final Style style;
  final Pen pen;
  private final OutputStream out;
  private byte[] rest = {};
  private boolean inLongLine;

  Page(Style style, OutputStream out) {
    this.style = style;
    this.out = out;
    pen = new Pen(style, out);
  }

  /** Takes a line with its line end, or a piece of one, as one of the {@link RawStrings}. */
  abstract void read(String line, boolean whole) throws IOException;

  /** Shows what was held back, since the input has stalled or has ended. */
  abstract void release(boolean ended) throws IOException;

  public void feed(byte[] chunk) throws IOException {
    byte[] bytes = Arrays.copyOf(rest, rest.length + chunk.length);
    System.arraycopy(chunk, 0, bytes, rest.length, chunk.length);
    int start = 0;
    for (int at = rest.length; at < bytes.length; at++) {
      if (bytes[at] == '\n') {
        read(RawStrings.decode(bytes, start, at + 1), !inLongLine && at - start < MOST_LINE_BYTES);
        inLongLine = false;
        start = at + 1;
      }
    }
    if (bytes.length - start >= MOST_LINE_BYTES) {
      // The cut goes before the last character or colour code, which may not be whole yet.
      int cut = bytes.length - 1;
      for (int at = bytes.length - ColorCodes.LONGEST; at < bytes.length; at++) {
        boolean isInCode = bytes[cut] == '\033' && bytes[at] != '\033';
        cut = isInCode || Utf8.isContinuation(bytes[at]) ? cut : at;
      }
      read(RawStrings.decode(bytes, start, cut), false);
      inLongLine = true;
      start = cut;
    }
    rest = Arrays.copyOfRange(bytes, start, bytes.length);
    out.flush();
  }

  public void pause() throws IOException {
    release(false);
    out.flush();
  }

  public void finish() throws IOException {
    if (rest.length > 0) {
      read(RawStrings.decode(rest), !inLongLine);
    }
    release(true);
    out.flush();
  }

  static String content(String line) {
    return line.substring(
        0, line.length() - (line.endsWith("\r\n") ? 2 : line.endsWith("\n") ? 1 : 0));
  }

  /** Spells out control characters, and leaves the rest as it is, in whatever encoding. */
  String harmless(String text, boolean hasGitsCodes) {
    int at = 0;
    while (at < text.length() && !Character.isISOControl(text.charAt(at))) {
      at++;
    }
    if (at == text.length()) {
      return text;
    }
    String code = style.palette().isColored() ? "$0" : "";
    return (hasGitsCodes ? CODE_OR_CONTROL : CONTROL)
        .matcher(text)
        .replaceAll(
            found ->
                found.group().length() > 1
                    ? code
                    : Matcher.quoteReplacement(Printable.of(found.group())));
  }
}
