package io.gitlcs.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Scans of byte arrays, eight bytes a step. */
public final class Bytes {
  static final long ONES = 0x0101010101010101L;
  private static final long LOW_SEVEN_BITS = 0x7F7F7F7F7F7F7F7FL;
  private static final long NEWLINES = ONES * '\n';

  /** Git looks this far into a file for a NUL. */
  private static final int BINARY_PROBE = 8000;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Bytes() {}

  /** Whether git would call this content binary. */
  public static boolean isBinary(byte[] content) {
    int end = Math.min(content.length, BINARY_PROBE);
    int at = 0;
    for (; at + Long.BYTES <= end; at += Long.BYTES) {
      if (zeroBytes(word(content, at)) != 0) {
        return true;
      }
    }
    for (; at < end; at++) {
      if (content[at] == 0) {
        return true;
      }
    }
    return false;
  }

  static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
  }

  /** The top bit of each byte of {@code word} that is a line feed. */
  static long newlines(long word) {
    return zeroBytes(word ^ NEWLINES);
  }

  private static long zeroBytes(long word) {
    return ~(((word & LOW_SEVEN_BITS) + LOW_SEVEN_BITS) | word | LOW_SEVEN_BITS);
  }
}
