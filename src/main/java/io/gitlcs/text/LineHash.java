package io.gitlcs.text;

/** Hashes a run of bytes, with few branches that depend on its length. */
final class LineHash {
  /** Differs from run to run, so that no file can be written to make every line collide. */
  private static final long SEED = fold(System.nanoTime() | 1, 0x9E3779B97F4A7C15L);

  private static final long SECOND_SEED = fold(SEED, 0xC2B2AE3D27D4EB4FL);
  private static final long THIRD_SEED = fold(SECOND_SEED, 0xD6E8FEB86659FD93L);
  private static final int STEP = 4 * Long.BYTES;

  private LineHash() {}

  /**
   * A word that would pass the run's end is read from its last eight bytes instead. In a run
   * shorter than that, the bytes before its start are shifted out.
   */
  static int of(byte[] bytes, int from, int to) {
    int length = to - from;
    if (length == 0) {
      return 0;
    }
    if (to < Long.BYTES) {
      byte[] padded = new byte[Long.BYTES + length];
      System.arraycopy(bytes, from, padded, Long.BYTES, length);
      return of(padded, Long.BYTES, padded.length);
    }
    int last = to - Long.BYTES;
    int foreign = Byte.SIZE * Math.max(0, Long.BYTES - length);
    long hash = SECOND_SEED + length;
    int at = from;
    do {
      long first = Bytes.word(bytes, Math.min(at, last)) >>> foreign;
      long second = Bytes.word(bytes, Math.min(at + Long.BYTES, last)) >>> foreign;
      long third = Bytes.word(bytes, Math.min(at + 2 * Long.BYTES, last)) >>> foreign;
      long fourth = Bytes.word(bytes, Math.min(at + 3 * Long.BYTES, last)) >>> foreign;
      hash = fold(first ^ SEED, second ^ hash) + fold(third ^ THIRD_SEED, fourth ^ SECOND_SEED);
      at += STEP;
    } while (at < to);
    return (int) hash;
  }

  private static long fold(long x, long y) {
    return (x * y) ^ Math.multiplyHigh(x, y);
  }
}
