package io.gitlcs.view;

import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Collects coloured text for a terminal, with an escape sequence only where the colour changes. */
final class Pen {
  private static final byte[] RESET = {'\033', '[', 'm'};
  private static final byte[] FILL = {'\033', '[', 'K'};

  private byte[] buffer = new byte[256];
  private int size;
  private Look look = Look.NONE;
  private byte[] ink = Look.NO_INK;

  /** Text, which must be printable already. */
  void write(Look newLook, byte[] newInk, byte[] text, int from, int to) {
    if (from < to) {
      dip(newLook, newInk);
      append(text, from, to);
    }
  }

  void write(Look newLook, String text) {
    byte[] bytes = RawStrings.encode(text);
    write(newLook, Look.NO_INK, bytes, 0, bytes.length);
  }

  /** Bytes that have no colour, or bring their own. */
  void write(byte[] bytes) {
    write(Look.NONE, Look.NO_INK, bytes, 0, bytes.length);
  }

  void spaces(Look newLook, int count) {
    if (count > 0) {
      dip(newLook, newLook == look ? ink : Look.NO_INK);
      reserve(count);
      Arrays.fill(buffer, size, size + count, (byte) ' ');
      size += count;
    }
  }

  /**
   * Tints the rest of the row. It comes before the text, since a tab paints nothing, and since
   * after a full row it would erase the last character.
   */
  void fill(Look newLook) {
    if (newLook.tinted) {
      dip(newLook, Look.NO_INK);
      append(FILL, 0, FILL.length);
    }
  }

  /** Ends the colour in use. */
  void lift() {
    dip(Look.NONE, Look.NO_INK);
  }

  /** Writes a reset even if no colour is in use. */
  void reset() {
    append(RESET, 0, RESET.length);
    look = Look.NONE;
    ink = Look.NO_INK;
  }

  void endLine(boolean crLf) {
    lift();
    reserve(2);
    if (crLf) {
      buffer[size++] = '\r';
    }
    buffer[size++] = '\n';
  }

  /** What was written since the last time. */
  byte[] take() {
    lift();
    byte[] taken = Arrays.copyOf(buffer, size);
    size = 0;
    return taken;
  }

  void drainTo(OutputStream out) throws IOException {
    out.write(buffer, 0, size);
    size = 0;
  }

  private void dip(Look newLook, byte[] newInk) {
    if (newLook == look && newInk == ink) {
      return;
    }
    boolean coversInk = ink.length == 0 || (look.tinted && newInk.length > 0 && isColor(ink));
    if (newLook != look || !coversInk) {
      if (look.escape.length + ink.length > 0) {
        append(RESET, 0, RESET.length);
      }
      append(newLook.escape, 0, newLook.escape.length);
    }
    append(newInk, 0, newInk.length);
    look = newLook;
    ink = newInk;
  }

  /** An attribute such as bold comes first in a sequence, and another colour would not end it. */
  private static boolean isColor(byte[] escape) {
    return escape[2] == '3' && escape[3] == '8';
  }

  private void append(byte[] bytes, int from, int to) {
    reserve(to - from);
    System.arraycopy(bytes, from, buffer, size, to - from);
    size += to - from;
  }

  private void reserve(int more) {
    if (more > buffer.length - size) {
      buffer = Arrays.copyOf(buffer, Math.max(size + more, 2 * size));
    }
  }
}
