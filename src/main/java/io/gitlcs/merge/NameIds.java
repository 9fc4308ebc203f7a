package io.gitlcs.merge;

import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Words;
import java.util.Arrays;
import java.util.BitSet;

/** Numbers the names or words of some spans, so that sets of them need no strings. */
public final class NameIds {
  private static final int BYTES_PER_NEW_NAME = 16;

  private final LineInterner interner;
  private final boolean splitsAtUnderscores;

  private NameIds(Clash clash, boolean splitsAtUnderscores) {
    interner = new LineInterner((clash.ours().end() - clash.ours().start()) / BYTES_PER_NEW_NAME);
    this.splitsAtUnderscores = splitsAtUnderscores;
  }

  /** For runs of letters, digits and underscores. */
  public static NameIds ofNames(Clash clash) {
    return new NameIds(clash, false);
  }

  /** For runs of letters and digits. */
  public static NameIds ofWords(Clash clash) {
    return new NameIds(clash, true);
  }

  /** The id of each run, in order. */
  public int[] list(Span span) {
    byte[] bytes = span.lines().bytes();
    int[] ids = new int[(span.end() - span.start() + 1) / 2];
    int count = 0;
    for (int at = span.start(), end = span.end(); at < end; at++) {
      int start = at;
      while (at < end
          && Words.isWordByte(bytes[at])
          && !(splitsAtUnderscores && bytes[at] == '_')) {
        at++;
      }
      if (at > start) {
        ids[count++] = interner.intern(bytes, start, at);
      }
    }
    return Arrays.copyOf(ids, count);
  }

  public BitSet set(Span span) {
    BitSet set = new BitSet();
    for (int id : list(span)) {
      set.set(id);
    }
    return set;
  }

  public static boolean containsAll(BitSet set, BitSet others) {
    BitSet missing = (BitSet) others.clone();
    missing.andNot(set);
    return missing.isEmpty();
  }
}
