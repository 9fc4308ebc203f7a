package io.gitlcs.merge;

import io.gitlcs.text.Lines;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What every resolution must satisfy, whichever rule made it. */
final class Vetting {
  private static final int SHORTEST_MARKER = 7;

  private Vetting() {}

  static boolean passes(Clash clash, Span merged) {
    if (merged.lacksLineEnd() && !clash.ours().lacksLineEnd() && !clash.theirs().lacksLineEnd()) {
      return false;
    }
    return keepsWords(clash, merged)
        && keepsNesting(clash, merged)
        && keepsLineCounts(clash, merged);
  }

  /**
   * The base of a criss-cross merge may hold a conflict. If each side kept another half of it, they
   * would seem to have deleted neighbouring lines.
   */
  static boolean holdsConflictMarker(Span span) {
    Lines lines = span.lines();
    byte[] bytes = lines.bytes();
    for (int line = span.from(); line < span.to(); line++) {
      int start = lines.start(line);
      int at = start;
      while (at < lines.end(line) && bytes[at] == bytes[start] && (bytes[at] | 2) == '>') {
        at++;
      }
      if (at - start >= SHORTEST_MARKER) {
        return true;
      }
    }
    return false;
  }

  /** No word is invented, and none that a side added is dropped. */
  private static boolean keepsWords(Clash clash, Span merged) {
    Vocabulary words = Vocabulary.ofWords(clash);
    BitSet sides = words.set(clash.ours());
    sides.or(words.set(clash.theirs()));
    BitSet result = words.set(merged);
    if (!Vocabulary.containsAll(sides, result)) {
      return false;
    }
    sides.andNot(result);
    return sides.isEmpty() || Vocabulary.containsAll(words.set(clash.base()), sides);
  }

  /** Brackets that each side left in balance stay so. */
  private static boolean keepsNesting(Clash clash, Span merged) {
    int base = LineText.nesting(clash.base().text());
    int ours = LineText.nesting(clash.ours().text());
    int theirs = LineText.nesting(clash.theirs().text());
    int result = LineText.nesting(merged.text());
    return result == ours + theirs - base || (result == ours && result == theirs);
  }

  /**
   * A line or key that both sides added is not there more often than on either side, and one that a
   * side deleted does not come back because the other moved it.
   */
  private static boolean keepsLineCounts(Clash clash, Span merged) {
    FileKind kind = clash.kind();
    Map<String, int[]> counts = new HashMap<>();
    List<Span> versions = List.of(clash.base(), clash.ours(), clash.theirs(), merged);
    for (int version = 0; version < versions.size(); version++) {
      for (String line : versions.get(version).lineList()) {
        if (LineText.hasName(line)) {
          String key = Keys.of(line, kind);
          counts.computeIfAbsent(key != null ? key : line.trim(), k -> new int[4])[version]++;
        }
      }
    }
    for (int[] count : counts.values()) {
      int fewer = Math.min(count[1], count[2]);
      int more = Math.max(count[1], count[2]);
      boolean doubled = fewer > count[0] && count[3] > more;
      boolean revived = fewer == 0 && more <= count[0] && count[0] > 0 && count[3] > 0;
      if (doubled || revived) {
        return false;
      }
    }
    return true;
  }
}
