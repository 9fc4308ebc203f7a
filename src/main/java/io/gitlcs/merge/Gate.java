package io.gitlcs.merge;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the lines of every proposal must satisfy. The guards then judge the whole file. */
public final class Gate {
  private Gate() {}

  static boolean passes(Proposal proposal, Readings readings) {
    StringBuilder[] texts = new StringBuilder[4];
    Arrays.setAll(texts, version -> new StringBuilder());
    boolean dropsStamp = false;
    for (Region region : proposal.regions()) {
      Span merged = region.merged();
      if (merged == null) {
        continue;
      }
      Clash clash = new Clash(region.base(), region.ours(), region.theirs(), readings);
      if (!clash.mayBeResolved() || !keepsLineEnd(clash, merged) || Numbering.collides(clash)) {
        return false;
      }
      List<Span> spans = List.of(region.base(), region.ours(), region.theirs(), merged);
      for (int version = 0; version < texts.length; version++) {
        String text = spans.get(version).text();
        texts[version].append(text).append(spans.get(version).lacksLineEnd() ? "\n" : "");
      }
      dropsStamp |= region.rule() == Rule.STAMPS;
    }
    Clash all = new Clash(Span.of(texts[0]), Span.of(texts[1]), Span.of(texts[2]), readings);
    Span merged = Span.of(texts[3]);
    boolean partial = proposal.regions().stream().anyMatch(Region::isConflict);
    return (dropsStamp || partial || keepsWords(all, merged))
        && (proposal.keyed() || (keepsNesting(all, merged) && keepsLineCounts(all, merged)));
  }

  /** For a part of a proposal that was merged by lines. */
  public static boolean passes(Clash clash, Span merged) {
    return keepsLineEnd(clash, merged)
        && keepsWords(clash, merged)
        && keepsNesting(clash, merged)
        && keepsLineCounts(clash, merged);
  }

  /** Only the last line of a file may lack its end. */
  private static boolean keepsLineEnd(Clash clash, Span merged) {
    return !merged.lacksLineEnd() || clash.ours().lacksLineEnd() || clash.theirs().lacksLineEnd();
  }

  /** No word is invented, and none that a side added is dropped. */
  private static boolean keepsWords(Clash clash, Span merged) {
    NameIds words = NameIds.ofWords(clash);
    BitSet sides = words.set(clash.ours());
    sides.or(words.set(clash.theirs()));
    BitSet result = words.set(merged);
    if (!NameIds.containsAll(sides, result)) {
      return false;
    }
    sides.andNot(result);
    return sides.isEmpty() || NameIds.containsAll(words.set(clash.base()), sides);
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
    Map<String, int[]> counts = new HashMap<>();
    List<Span> versions = List.of(clash.base(), clash.ours(), clash.theirs(), merged);
    for (int version = 0; version < versions.size(); version++) {
      for (String line : versions.get(version).lineList()) {
        if (LineText.hasName(line)) {
          String key = LineKeys.of(line, clash.language());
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
