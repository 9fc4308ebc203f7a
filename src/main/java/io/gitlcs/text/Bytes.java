package io.gitlcs.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Questions about byte arrays. Scans take eight bytes a step. */
public final class Bytes {
  private static final long ONES = 0x0101010101010101L;
  private static final long LOW_SEVEN_BITS = 0x7F7F7F7F7F7F7F7FL;
  private static final long NEWLINES = ONES * '\n';

  /** Multiplying by this gathers the low bit of each byte into the top byte. */
  private static final long GATHER = 0x0102040810204080L;

  /** A page, within which the processor fetches ahead, and then a few of its cache lines. */
  private static final int LONG_BLOCK = 4096;

  private static final int SHORT_BLOCK = 256;

  /** Git looks this far into a file for a NUL. */
  private static final int BINARY_PROBE = 8000;

  /** Set by the launcher for a JVM that would end before a VarHandle had paid for its start-up. */
  private static final boolean SHORT_LIVED = Boolean.getBoolean("lcs.oneShot");

  private static final class WordView {
    static final VarHandle HANDLE =
        MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  }

  /** Branches on each byte would often be guessed wrong. */
  private static final byte[] NESTING = new byte[256];

  static {
    NESTING['('] = NESTING['['] = NESTING['{'] = 1;
    NESTING[')'] = NESTING[']'] = NESTING['}'] = -1;
  }

  private Bytes() {}

  /** Whether git would call this content binary. */
  public static boolean isBinary(byte[] content) {
    int end = Math.min(content.length, BINARY_PROBE);
    return indexOf(content, 0, 0, end) < end;
  }

  /** A range as a string with one character for each byte, which suits any encoding. */
  public static String text(byte[] bytes, int from, int to) {
    return new String(bytes, from, to - from, ISO_8859_1);
  }

  /** Whether the {@link #text} of a range is this one. */
  public static boolean matches(byte[] bytes, int from, int to, String text) {
    if (to - from != text.length()) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (bytes[from + i] != (byte) text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  /** 1 for an opening bracket, -1 for a closing one, and else 0. */
  public static int nesting(int c) {
    return NESTING[c & 0xff];
  }

  static long word(byte[] bytes, int at) {
    return SHORT_LIVED ? assembledWord(bytes, at) : (long) WordView.HANDLE.get(bytes, at);
  }

  static long assembledWord(byte[] bytes, int at) {
    long word = 0;
    for (int i = Long.BYTES - 1; i >= 0; i--) {
      word = word << Byte.SIZE | (bytes[at + i] & 0xFF);
    }
    return word;
  }

  /** The offset after the first line feed in a range, or the range's end. */
  static int lineEnd(byte[] bytes, int from, int to) {
    return Math.min(indexOf(bytes, '\n', from, to) + 1, to);
  }

  /** Where an ASCII character first is in a range, or the range's end. */
  static int indexOf(byte[] bytes, int character, int from, int to) {
    int at = from;
    for (; at + Long.BYTES <= to; at += Long.BYTES) {
      long found = zeroBytes(word(bytes, at) ^ (ONES * character));
      if (found != 0) {
        return at + Long.numberOfTrailingZeros(found) / Byte.SIZE;
      }
    }
    while (at < to && bytes[at] != character) {
      at++;
    }
    return at;
  }

  /** The start of the line that holds an offset. */
  static int lineStart(byte[] bytes, int offset) {
    int at = offset;
    for (; at >= Long.BYTES; at -= Long.BYTES) {
      long found = zeroBytes(word(bytes, at - Long.BYTES) ^ NEWLINES);
      if (found != 0) {
        return at - Long.numberOfLeadingZeros(found) / Byte.SIZE;
      }
    }
    while (at > 0 && bytes[at - 1] != '\n') {
      at--;
    }
    return at;
  }

  public static int countLineFeeds(byte[] bytes, int from, int end) {
    int count = 0;
    int at = from;
    for (; at < end - (Long.BYTES - 1); at += Long.BYTES) {
      count += Long.bitCount(zeroBytes(word(bytes, at) ^ NEWLINES));
    }
    for (; at < end; at++) {
      count += bytes[at] == '\n' ? 1 : 0;
    }
    return count;
  }

  /** One bit for each of 64 bytes, set where it is a line feed. */
  static long lineFeedBits(byte[] bytes, int at) {
    long bits = 0;
    for (int offset = 0; offset < Long.SIZE; offset += Long.BYTES) {
      long found = zeroBytes(word(bytes, at + offset) ^ NEWLINES) >>> 7;
      bits |= ((found * GATHER) >>> 56) << offset;
    }
    return bits;
  }

  /** How many bytes at the ends of two arrays are equal, up to a limit. */
  static int commonSuffix(byte[] a, byte[] b, int limit) {
    int length = equalBlocksAtEnd(a, b, 0, limit, LONG_BLOCK);
    length = equalBlocksAtEnd(a, b, length, limit, SHORT_BLOCK);
    for (; length + Long.BYTES <= limit; length += Long.BYTES) {
      long differing =
          word(a, a.length - length - Long.BYTES) ^ word(b, b.length - length - Long.BYTES);
      if (differing != 0) {
        return length + Long.numberOfLeadingZeros(differing) / Byte.SIZE;
      }
    }
    while (length < limit && a[a.length - 1 - length] == b[b.length - 1 - length]) {
      length++;
    }
    return length;
  }

  /** The JDK vectorises only forward comparisons, so this goes back a block at a time. */
  private static int equalBlocksAtEnd(byte[] a, byte[] b, int known, int limit, int block) {
    int length = known;
    for (; length + block <= limit; length += block) {
      int aEnd = a.length - length;
      int bEnd = b.length - length;
      if (!Arrays.equals(a, aEnd - block, aEnd, b, bEnd - block, bEnd)) {
        break;
      }
    }
    return length;
  }

  private static long zeroBytes(long word) {
    return ~(((word & LOW_SEVEN_BITS) + LOW_SEVEN_BITS) | word | LOW_SEVEN_BITS);
  }
}
