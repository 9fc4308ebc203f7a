package io.gitlcs.patch;

import io.gitlcs.text.Utf8;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Cuts a stream into lines, and a line that is over the limit into pieces. */
final class LineSplitter {
  /** Takes each line with its line end, or a piece of one. None is empty. */
  interface Receiver {
    void accept(byte[] line, boolean whole);
  }

  private final int limit;
  private final Receiver receiver;
  private final ByteArrayOutputStream pending = new ByteArrayOutputStream();
  private boolean inLongLine;

  LineSplitter(int limit, Receiver receiver) {
    this.limit = limit;
    this.receiver = receiver;
  }

  void feed(byte[] bytes, int from, int to) {
    for (int start = from, end; start < to; start = end) {
      int last = start + Math.min(to - start, limit - pending.size());
      end = start;
      while (end < last && bytes[end] != '\n') {
        end++;
      }
      boolean ends = end < last;
      end += ends ? 1 : 0;
      if (ends && pending.size() == 0 && !inLongLine) {
        receiver.accept(Arrays.copyOfRange(bytes, start, end), true);
        continue;
      }
      pending.write(bytes, start, end - start);
      if (ends) {
        finish();
      } else if (pending.size() == limit) {
        passPiece();
      }
    }
  }

  /** Passes on what there is of the last line. */
  void finish() {
    if (pending.size() > 0) {
      receiver.accept(pending.toByteArray(), !inLongLine);
    }
    pending.reset();
    inLongLine = false;
  }

  /** The cut goes before the last character or colour code, which may not be whole yet. */
  private void passPiece() {
    byte[] bytes = pending.toByteArray();
    int earliest = limit - ColorCodes.LONGEST;
    int cut = limit - 1;
    while (cut > earliest && Utf8.isContinuation(bytes[cut])) {
      cut--;
    }
    for (int at = earliest; at < limit; at++) {
      cut = bytes[at] == ColorCodes.ESCAPE ? at : cut;
    }
    pending.reset();
    pending.write(bytes, cut, limit - cut);
    inLongLine = true;
    receiver.accept(Arrays.copyOf(bytes, cut), false);
  }
}
