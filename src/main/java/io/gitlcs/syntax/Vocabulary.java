package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Bytes;
import java.util.Map;

/** The roles of a language's words, which are looked up by their bytes. */
@SuppressWarnings("EnumOrdinal") // A word's roles are bits, and are never stored.
final class Vocabulary {
  /** Far more than any language has words, so that most other words find an empty slot. */
  private static final int SLOTS = 1024;

  private final String[] words = new String[SLOTS];
  private final long[] roles = new long[SLOTS];

  /**
   * @param lists for each role, its words with spaces between them
   */
  Vocabulary(Map<Role, String> lists) {
    for (Map.Entry<Role, String> list : lists.entrySet()) {
      for (String word : Row.words(list.getValue())) {
        int slot = slotOf(word.getBytes(ISO_8859_1), 0, word.length());
        words[slot] = word;
        roles[slot] |= 1L << list.getKey().ordinal();
      }
    }
  }

  boolean has(byte[] bytes, int from, int to, Role role) {
    return from < to && has(slotOf(bytes, from, to), role);
  }

  boolean has(int slot, Role role) {
    return (roles[slot] & 1L << role.ordinal()) != 0;
  }

  /** Where a word is, or an empty slot. */
  int slotOf(byte[] bytes, int from, int to) {
    int slot = (bytes[from] * 131 + bytes[to - 1] * 17 + to - from) & (SLOTS - 1);
    while (roles[slot] != 0 && !Bytes.matches(bytes, from, to, words[slot])) {
      slot = (slot + 1) & (SLOTS - 1);
    }
    return slot;
  }
}
