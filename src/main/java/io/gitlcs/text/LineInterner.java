package io.gitlcs.text;

import java.util.Arrays;

/**
 * Numbers distinct runs of bytes from 0, in the order in which it first sees them. Equal hashes are
 * checked against the bytes, so the ids never depend on the hash.
 */
public final class LineInterner {
  /** Differs from run to run, so that no file can be written to make every line collide. */
  private static final long SEED = fold(System.nanoTime() | 1, 0x9E3779B97F4A7C15L);

  private static final long SECOND_SEED = fold(SEED, 0xC2B2AE3D27D4EB4FL);

  /** An entry is a hash, an index into {@link #sources}, and a range of that array. */
  private static final int ENTRY_SIZE = 4;

  /** Open addressing; a slot holds an id plus one. */
  private int[] slots;

  private int[] entries;
  private int size;
  private byte[][] sources = new byte[2][];
  private int sourceCount;

  public LineInterner(int expectedLines) {
    int capacity = Math.max(expectedLines, 4);
    entries = new int[ENTRY_SIZE * capacity];
    slots = new int[slotsFor(capacity)];
  }

  /** The id of a run of bytes, which must not change while this interner is in use. */
  public int intern(byte[] bytes, int from, int to) {
    int hash = hash(bytes, from, to);
    int slot = slotOf(hash, bytes, from, to);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    if (sourceCount == 0 || sources[sourceCount - 1] != bytes) {
      addSource(bytes);
    }
    int entry = ENTRY_SIZE * size;
    entries[entry] = hash;
    entries[entry + 1] = sourceCount - 1;
    entries[entry + 2] = from;
    entries[entry + 3] = to;
    slots[slot] = ++size;
    if (entry + ENTRY_SIZE == entries.length) {
      grow();
    }
    return size - 1;
  }

  /** The ids of the lines from {@code from} up to {@code to}. */
  public int[] intern(Lines lines, int from, int to) {
    int[] ids = new int[to - from];
    for (int line = from; line < to; line++) {
      ids[line - from] = intern(lines.bytes(), lines.start(line), lines.end(line));
    }
    return ids;
  }

  /** The id that a run of bytes already has, or -1. */
  public int find(byte[] bytes, int from, int to) {
    return slots[slotOf(hash(bytes, from, to), bytes, from, to)] - 1;
  }

  /** The number of ids given out. */
  public int size() {
    return size;
  }

  private int slotOf(int hash, byte[] bytes, int from, int to) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      int entry = ENTRY_SIZE * (slots[slot] - 1);
      if (entry < 0 || (entries[entry] == hash && holds(entry, bytes, from, to))) {
        return slot;
      }
    }
  }

  private boolean holds(int entry, byte[] bytes, int from, int to) {
    byte[] source = sources[entries[entry + 1]];
    return Arrays.equals(source, entries[entry + 2], entries[entry + 3], bytes, from, to);
  }

  private void addSource(byte[] bytes) {
    if (sourceCount == sources.length) {
      sources = Arrays.copyOf(sources, 2 * sourceCount);
    }
    sources[sourceCount++] = bytes;
  }

  private void grow() {
    entries = Arrays.copyOf(entries, 2 * entries.length);
    slots = new int[slotsFor(2 * size)];
    int mask = slots.length - 1;
    for (int id = 0; id < size; id++) {
      int slot = entries[ENTRY_SIZE * id] & mask;
      while (slots[slot] != 0) {
        slot = (slot + 1) & mask;
      }
      slots[slot] = id + 1;
    }
  }

  private static int slotsFor(int capacity) {
    return 4 * Integer.highestOneBit(capacity);
  }

  private static int hash(byte[] bytes, int from, int to) {
    int length = to - from;
    long hash = SECOND_SEED + length;
    if (length < Long.BYTES) {
      return (int) fold(shortWord(bytes, from, length) ^ SEED, hash);
    }
    // The last two words may overlap what came before, and each other.
    int tail = Math.max(from, to - 2 * Long.BYTES);
    for (int at = from; at < tail; at += 2 * Long.BYTES) {
      hash = fold(Bytes.word(bytes, at) ^ SEED, Bytes.word(bytes, at + Long.BYTES) ^ hash);
    }
    return (int) fold(Bytes.word(bytes, tail) ^ SEED, Bytes.word(bytes, to - Long.BYTES) ^ hash);
  }

  private static long shortWord(byte[] bytes, int from, int length) {
    if (from + Long.BYTES <= bytes.length) {
      return Bytes.word(bytes, from) & ((1L << (Byte.SIZE * length)) - 1);
    }
    long word = 0;
    for (int i = 0; i < length; i++) {
      word |= (bytes[from + i] & 0xFFL) << (Byte.SIZE * i);
    }
    return word;
  }

  private static long fold(long x, long y) {
    return (x * y) ^ Math.multiplyHigh(x, y);
  }
}
