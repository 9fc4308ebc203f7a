package io.gitlcs.merge;

import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A merged file as regions in order, which {@code ConflictMarkers} turns into bytes.
 *
 * @param utf16 the encoding of the file if that is UTF-16, and the regions then hold UTF-8
 */
public record MergeResult(List<Region> regions, ConflictStyle style, @Nullable Charset utf16) {
  public MergeResult {
    regions = List.copyOf(regions);
  }

  public int conflictCount() {
    int count = 0;
    for (Region region : regions) {
      count += region.isConflict() ? 1 : 0;
    }
    return count;
  }

  public boolean isClean() {
    return conflictCount() == 0;
  }

  /** Whether a rule of level {@code eager} had a part, so that a person should look it over. */
  public boolean needsReview() {
    for (Rule rule : resolvers()) {
      if (rule.level() == Level.EAGER) {
        return true;
      }
    }
    return false;
  }

  /** The rules that merged something, including {@link Rule#UTF_16}, which has no one place. */
  public Set<Rule> resolvers() {
    Set<Rule> rules = rulesOf(false);
    if (utf16 != null) {
      rules.add(Rule.UTF_16);
    }
    return rules;
  }

  /** The rules that raised a conflict. */
  public Set<Rule> guards() {
    return rulesOf(true);
  }

  private Set<Rule> rulesOf(boolean conflicts) {
    Set<Rule> rules = EnumSet.noneOf(Rule.class);
    for (Region region : regions) {
      if (region.rule() != null && region.isConflict() == conflicts) {
        rules.add(region.rule());
      }
    }
    return rules;
  }
}
