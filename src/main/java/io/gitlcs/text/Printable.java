package io.gitlcs.text;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Keeps users' text from driving a terminal. Control characters become {@code ^[}, characters that
 * hide or reorder text become {@code <U+202E>}, and bytes that are not UTF-8 become {@code <9B>}.
 */
public final class Printable {
  private Printable() {}

  /** A name or a message, given as one of the {@link RawStrings}, on one line. */
  public static String of(String text) {
    byte[] bytes = RawStrings.encode(text);
    return RawStrings.decode(escape(bytes, 0, bytes.length, false));
  }

  /** As {@link #of}, for a line in which tabs are layout. */
  public static String keepingTabs(String line) {
    byte[] bytes = RawStrings.encode(line.replace("\n", "^J"));
    return RawStrings.decode(content(bytes, 0, bytes.length));
  }

  /** A file's content as UTF-8, with its tabs and its LF and CRLF line ends kept. */
  public static byte[] content(byte[] bytes, int from, int to) {
    return escape(bytes, from, to, true);
  }

  /** What to show instead of the code point or stray byte at {@code at}; null if it is safe. */
  private static @Nullable String substitute(byte[] bytes, int at, int to) {
    int codePoint = Utf8.codePointAt(bytes, at, to);
    if (codePoint == Utf8.INVALID) {
      return "<" + HexFormat.of().withUpperCase().toHexDigits(bytes[at]) + ">";
    }
    if (codePoint < ' ' || codePoint == 0x7F) {
      return "^" + (char) (codePoint ^ 0x40);
    }
    if (codePoint == 0xFEFF) {
      return "<BOM>";
    }
    return isHidden(codePoint) ? name(codePoint) : null;
  }

  /** A code point by its number, such as {@code <U+00A0>}. */
  public static String name(int codePoint) {
    return "<U+%04X>".formatted(codePoint);
  }

  private static boolean isHidden(int codePoint) {
    return (codePoint >= 0x80 && codePoint <= 0x9F) // C1 controls
        || codePoint == 0x200B // zero-width space
        || (codePoint >= 0x2028 && codePoint <= 0x202E) // separators and bidi overrides
        || (codePoint >= 0x2060 && codePoint <= 0x2069); // invisible operators and bidi isolates
  }

  private static byte[] escape(byte[] bytes, int from, int to, boolean keepLayout) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(to - from);
    int pending = from;
    for (int at = from; at < to; ) {
      int next = at + Utf8.length(Utf8.codePointAt(bytes, at, to));
      String shown = keepLayout && isLayout(bytes, at, to) ? null : substitute(bytes, at, to);
      if (shown != null) {
        out.write(bytes, pending, at - pending);
        out.writeBytes(RawStrings.encode(shown));
        pending = next;
      }
      at = next;
    }
    out.write(bytes, pending, to - pending);
    return out.toByteArray();
  }

  private static boolean isLayout(byte[] bytes, int at, int to) {
    byte b = bytes[at];
    return b == '\t' || b == '\n' || (b == '\r' && at + 1 < to && bytes[at + 1] == '\n');
  }
}
