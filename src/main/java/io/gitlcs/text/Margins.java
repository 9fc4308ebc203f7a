package io.gitlcs.text;

/** Where the white space at either end of a line stops. */
public final class Margins {
  private Margins() {}

  /** The offset after a line's indentation; for a blank line, that of its line end. */
  public static int textStart(Lines lines, int line) {
    byte[] bytes = lines.bytes();
    int at = lines.start(line);
    int end = lines.end(line);
    while (at < end && Whitespace.isSpace(bytes[at])) {
      at++;
    }
    return at < end ? at : lines.contentEnd(line);
  }

  /** The offset of a line's trailing white space; for a blank line, that of its start. */
  public static int textEnd(Lines lines, int line) {
    int at = lines.end(line);
    for (int start = lines.start(line); at > start && Whitespace.isSpace(lines.bytes()[at - 1]); ) {
      at--;
    }
    return at;
  }
}
