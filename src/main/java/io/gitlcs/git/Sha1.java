package io.gitlcs.git;

/**
 * SHA-1 as in FIPS 180-4, for small files. A cold JVM hashes 8 KB in 3 ms with this, and in over 20
 * ms with the JDK's security providers, even from a class archive.
 */
final class Sha1 {
  private static final int BLOCK = 64;

  private Sha1() {}

  /** The digest of one run of bytes after another. */
  static byte[] of(byte[] head, byte[] body) {
    int length = head.length + body.length;
    byte[] padded = new byte[(length + Long.BYTES) / BLOCK * BLOCK + BLOCK];
    System.arraycopy(head, 0, padded, 0, head.length);
    System.arraycopy(body, 0, padded, head.length, body.length);
    padded[length] = (byte) 0x80;
    for (int i = 0; i < Long.BYTES; i++) {
      padded[padded.length - 1 - i] = (byte) ((8L * length) >>> (8 * i));
    }
    int[] state = {0x67452301, 0xEFCDAB89, 0x98BADCFE, 0x10325476, 0xC3D2E1F0};
    int[] schedule = new int[80];
    for (int at = 0; at < padded.length; at += BLOCK) {
      addBlock(state, schedule, padded, at);
    }
    byte[] digest = new byte[state.length * Integer.BYTES];
    for (int i = 0; i < digest.length; i++) {
      digest[i] = (byte) (state[i / 4] >>> (24 - 8 * (i % 4)));
    }
    return digest;
  }

  /** Rotations are spelled out, since in the interpreter a call costs more than the shifts. */
  private static void addBlock(int[] state, int[] schedule, byte[] bytes, int start) {
    int a = state[0];
    int b = state[1];
    int c = state[2];
    int d = state[3];
    int e = state[4];
    for (int t = 0; t < 80; t++) {
      int word;
      if (t < 16) {
        int at = start + 4 * t;
        word =
            (bytes[at] << 24)
                | ((bytes[at + 1] & 0xFF) << 16)
                | ((bytes[at + 2] & 0xFF) << 8)
                | (bytes[at + 3] & 0xFF);
      } else {
        word = schedule[t - 3] ^ schedule[t - 8] ^ schedule[t - 14] ^ schedule[t - 16];
        word = (word << 1) | (word >>> 31);
      }
      schedule[t] = word;
      int mixed;
      if (t < 20) {
        mixed = ((b & c) | (~b & d)) + 0x5A827999;
      } else if (t < 40) {
        mixed = (b ^ c ^ d) + 0x6ED9EBA1;
      } else if (t < 60) {
        mixed = ((b & c) | (b & d) | (c & d)) + 0x8F1BBCDC;
      } else {
        mixed = (b ^ c ^ d) + 0xCA62C1D6;
      }
      int next = ((a << 5) | (a >>> 27)) + mixed + e + word;
      e = d;
      d = c;
      c = (b << 30) | (b >>> 2);
      b = a;
      a = next;
    }
    state[0] += a;
    state[1] += b;
    state[2] += c;
    state[3] += d;
    state[4] += e;
  }
}
