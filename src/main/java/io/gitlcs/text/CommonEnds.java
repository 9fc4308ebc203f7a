package io.gitlcs.text;

import java.util.Arrays;

/** The bytes of the whole lines that two texts share at their start, and then at their end. */
record CommonEnds(int head, int tail) {
  static CommonEnds of(byte[] a, byte[] b) {
    int mismatch = Arrays.mismatch(a, b);
    if (mismatch < 0) {
      return new CommonEnds(a.length, 0);
    }
    int head = Bytes.lineStart(a, mismatch);
    int tail = Bytes.commonSuffix(a, b, Math.min(a.length, b.length) - head);
    if (!startsLine(a, a.length - tail) || !startsLine(b, b.length - tail)) {
      tail = a.length - Bytes.lineEnd(a, a.length - tail, a.length);
    }
    return new CommonEnds(head, tail);
  }

  private static boolean startsLine(byte[] text, int offset) {
    return offset == 0 || text[offset - 1] == '\n';
  }
}
