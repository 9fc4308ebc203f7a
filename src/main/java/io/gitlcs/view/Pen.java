package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette.Look;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style.Feature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/**
 * Writes coloured lines for a terminal, with an escape sequence only where the colour changes. All
 * text must be printable already.
 */
@SuppressWarnings("ReferenceEquality")
final class Pen {
  private static final byte[] RESET = {'\033', '[', 'm'};
  private static final byte[] FILL = {'\033', '[', 'K'};
  private static final byte[] SPACE = {' '};

  private final Style style;
  private final OutputStream out;
  private byte[] line = new byte[256];
  private int size;
  private Look look = Look.NONE;
  private byte[] ink = Look.NO_INK;

  Pen(Style style, OutputStream out) {
    this.style = style;
    this.out = out;
  }

  void write(Part part, String text) {
    if (!text.isEmpty()) {
      dip(style.palette().look(part), Look.NO_INK);
      append(RawStrings.encode(text));
    }
  }

  /** Some bytes of a segment, in its syntax colour if the part takes one. */
  void write(Part part, Segment segment, int from, int to) {
    Look next = style.palette().look(part);
    dip(next, next.inks().getOrDefault(segment.role(), Look.NO_INK));
    append(segment.bytes(), from, to);
  }

  /** Writes text as a link to a line of a file, if there are to be any. */
  void link(Part part, String text, String path, int number) {
    write(part, style.links().around(text, path, number));
  }

  /** A line's number, and a space. The path is empty for a number that is no link. */
  void number(int number, int digits, String path) {
    spaces(Part.NONE, digits - Integer.toString(number).length());
    link(Part.LINE_NUMBER, Integer.toString(number), path, number);
    spaces(Part.NONE, 1);
  }

  /** On a tint, and on context in a range diff, a sign has a colour of its own. */
  void sign(ShownLine shown, char sign) {
    Palette palette = style.palette();
    Look next =
        palette.look(style.whitespaceErrors().isBlankAtEnd(shown) ? Part.WHITESPACE : shown.part);
    Part own = sign == '-' ? Part.OLD_SIGN : sign == '+' ? Part.NEW_SIGN : Part.NONE;
    dip(
        next,
        next.tinted() || shown.kind == LineKind.CONTEXT ? palette.look(own).escape() : Look.NO_INK);
    append(new byte[] {(byte) sign});
  }

  void spaces(Part part, int count) {
    Look next = style.palette().look(part);
    for (int i = 0; i < count; i++) {
      dip(next, next == look ? ink : Look.NO_INK);
      append(SPACE);
    }
  }

  boolean isTinted(Part part) {
    return style.palette().look(part).tinted();
  }

  /**
   * Tints the rest of the row. It comes before the text, since a tab paints nothing, and since
   * after a full row it would erase the last character.
   */
  void fill(Part part) {
    if (style.has(Feature.FILLED_ROWS) && isTinted(part)) {
      dip(style.palette().look(part), Look.NO_INK);
      append(FILL);
    }
  }

  /** Writes a reset even if no colour is in use. */
  void reset() {
    append(RESET);
    look = Look.NONE;
    ink = Look.NO_INK;
  }

  /** Ends the colour in use, and hands on the line with this end, which may be empty. */
  void endLine(String end) throws IOException {
    dip(Look.NONE, Look.NO_INK);
    append(end.getBytes(US_ASCII));
    out.write(line, 0, size);
    size = 0;
  }

  void line(Part part, String text) throws IOException {
    write(part, text);
    endLine("\n");
  }

  private void dip(Look newLook, byte[] newInk) {
    if (newLook == look && newInk == ink) {
      return;
    }
    boolean coversInk = ink.length == 0 || (look.tinted() && newInk.length > 0 && isColor(ink));
    if (newLook != look || !coversInk) {
      append(RESET, 0, look.escape().length + ink.length > 0 ? RESET.length : 0);
      append(newLook.escape());
    }
    append(newInk);
    look = newLook;
    ink = newInk;
  }

  /** An attribute such as bold comes first in a sequence, and another colour would not end it. */
  private static boolean isColor(byte[] escape) {
    return escape[2] == '3' && escape[3] == '8';
  }

  private void append(byte[] bytes) {
    append(bytes, 0, bytes.length);
  }

  private void append(byte[] bytes, int from, int to) {
    if (to - from > line.length - size) {
      line = Arrays.copyOf(line, 2 * (size + to - from));
    }
    System.arraycopy(bytes, from, line, size, to - from);
    size += to - from;
  }
}
