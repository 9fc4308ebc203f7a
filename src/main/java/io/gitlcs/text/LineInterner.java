package io.gitlcs.text;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** Numbers distinct runs of bytes from 0, in the order in which it first sees them. */
public final class LineInterner {
  private final Map<ByteBuffer, Integer> ids;

  public LineInterner(int expectedLines) {
    ids = new HashMap<>(expectedLines);
  }

  /** The id of a run of bytes, which must not change while this interner is in use. */
  public int intern(byte[] bytes, int from, int to) {
    return ids.computeIfAbsent(ByteBuffer.wrap(bytes, from, to - from), key -> ids.size());
  }

  /** The ids of the lines from {@code from} up to {@code to}. */
  public int[] intern(Lines lines, int from, int to) {
    int[] result = new int[to - from];
    for (int line = from; line < to; line++) {
      result[line - from] = intern(lines.bytes(), lines.start(line), lines.end(line));
    }
    return result;
  }

  /** The number of ids given out. */
  public int size() {
    return ids.size();
  }
}
