package io.gitlcs.view;

import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.text.Words;
import java.util.HexFormat;

/**
 * Makes terminal links (OSC 8) to the lines of files.
 *
 * @param format an address with {@code {path}} and {@code {line}} in it; empty for no links
 * @param folder the absolute path at which relative paths start
 */
public record Links(String format, String folder) {
  public static final Links NONE = new Links("", "");

  boolean areOn() {
    return !format.isEmpty();
  }

  /** Printable text as a link, if there are to be any and it has a path. */
  String around(String text, String path, int line) {
    if (!areOn() || path.isEmpty()) {
      return text;
    }
    String absolute = path.startsWith("/") ? path : folder + "/" + path;
    String address = format.replace("{line}", "" + line).replace("{path}", encode(absolute));
    return "\033]8;;" + Printable.of(address) + "\033\\" + text + "\033]8;;\033\\";
  }

  private static String encode(String path) {
    StringBuilder encoded = new StringBuilder();
    for (byte b : RawStrings.encode(path)) {
      boolean isSafe = b > 0 && (Words.isWordByte(b) || "/.-~".indexOf(b) >= 0);
      encoded.append(isSafe ? "" + (char) b : "%" + HexFormat.of().withUpperCase().toHexDigits(b));
    }
    return encoded.toString();
  }
}
