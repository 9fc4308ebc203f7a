package io.gitlcs.text;

import java.util.Arrays;

/**
 * Numbers distinct runs of bytes from 0, in the order in which it first sees them. Equal hashes are
 * checked against the bytes, so the ids never depend on the hash.
 */
public final class LineInterner {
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
    return intern(LineHash.of(bytes, from, to), bytes, from, to);
  }

  private int intern(int hash, byte[] bytes, int from, int to) {
    int slot = slotOf(hash, bytes, from, to);
    if (slots[slot] != 0) {
      return slots[slot] - 1;
    }
    int entry = ENTRY_SIZE * size;
    entries[entry] = hash;
    entries[entry + 1] = sourceOf(bytes);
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
    byte[] bytes = lines.bytes();
    // Two loops, so that a wrong guess about a slot does not hold up the reading of the text.
    for (int line = from; line < to; line++) {
      ids[line - from] = LineHash.of(bytes, lines.start(line), lines.end(line));
    }
    for (int line = from; line < to; line++) {
      ids[line - from] = intern(ids[line - from], bytes, lines.start(line), lines.end(line));
    }
    return ids;
  }

  /** The id that a run of bytes already has, or -1. */
  public int find(byte[] bytes, int from, int to) {
    return slots[slotOf(LineHash.of(bytes, from, to), bytes, from, to)] - 1;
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

  /** Looks only at the last two, as a caller reads at most two texts in turn. */
  private int sourceOf(byte[] bytes) {
    for (int source = Math.max(0, sourceCount - 2); source < sourceCount; source++) {
      if (sources[source] == bytes) {
        return source;
      }
    }
    if (sourceCount == sources.length) {
      sources = Arrays.copyOf(sources, 2 * sourceCount);
    }
    sources[sourceCount] = bytes;
    return sourceCount++;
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
}
