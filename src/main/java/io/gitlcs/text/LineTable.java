package io.gitlcs.text;

import java.util.Arrays;

/**
 * Finds a line among some lines of one text. A line's id is the position of its first copy in that
 * range, so unlike {@link LineInterner} the table needs no record of where each id came from.
 */
final class LineTable {
  /** Enough for a position within {@link Limits#MAX_LINES}, plus one. */
  private static final int POSITION_BITS = 23;

  private static final int POSITION = (1 << POSITION_BITS) - 1;

  final int[] ids;

  private final byte[] bytes;
  private final int[] starts;
  private final int firstStart;

  /** Open addressing; a slot holds the high bits of a hash, and an id plus one. */
  private final int[] slots;

  LineTable(Lines lines, int from, int to) {
    bytes = lines.bytes();
    starts = lines.windowOffsets();
    firstStart = from - lines.windowStart();
    ids = new int[to - from];
    slots = new int[4 * Integer.highestOneBit(ids.length + 1)];
    // Two loops, so that a wrong guess about a slot does not hold up the reading of the text.
    for (int i = 0; i < ids.length; i++) {
      ids[i] = LineHash.of(bytes, starts[firstStart + i], starts[firstStart + i + 1]);
    }
    for (int i = 0; i < ids.length; i++) {
      int hash = ids[i];
      int slot = slotOf(hash, bytes, starts[firstStart + i], starts[firstStart + i + 1]);
      if (slots[slot] == 0) {
        slots[slot] = (hash & ~POSITION) | (i + 1);
      }
      ids[i] = (slots[slot] & POSITION) - 1;
    }
  }

  /** The id of the line that has these bytes, or -1. */
  int find(byte[] text, int start, int end) {
    return (slots[slotOf(LineHash.of(text, start, end), text, start, end)] & POSITION) - 1;
  }

  private int slotOf(int hash, byte[] text, int start, int end) {
    int mask = slots.length - 1;
    for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
      int entry = slots[slot];
      if (entry == 0) {
        return slot;
      }
      if ((entry ^ hash) >>> POSITION_BITS == 0) {
        int next = firstStart + (entry & POSITION);
        if (Arrays.equals(bytes, starts[next - 1], starts[next], text, start, end)) {
          return slot;
        }
      }
    }
  }
}
