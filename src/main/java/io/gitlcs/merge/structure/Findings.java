package io.gitlcs.merge.structure;

import io.gitlcs.merge.Rule;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What it took to merge a stretch of the outlines, or why it cannot be merged. */
final class Findings {
  final Set<Rule> rules = EnumSet.noneOf(Rule.class);
  final Set<Act> acts = new LinkedHashSet<>();

  /** Stretches that share one of these are merged together or not at all. */
  final Set<Object> links = new HashSet<>();

  /** Why no rule may merge the stretch, or null. */
  @Nullable String objection;

  boolean holdsMembers;

  /** Whether a conflict here may have text of one side in the stretch beside it. */
  boolean hasUnclearExtent;

  static Findings objecting(String reason) {
    Findings findings = new Findings();
    findings.objection = reason;
    return findings;
  }

  /** Whether these count even where both sides have the same text. */
  boolean concernsOthers() {
    return objection != null || !links.isEmpty();
  }

  void object(String reason) {
    objection = objection == null ? reason : objection;
  }

  void addAll(Findings other) {
    rules.addAll(other.rules);
    acts.addAll(other.acts);
    links.addAll(other.links);
    hasUnclearExtent |= other.hasUnclearExtent;
    holdsMembers |= other.holdsMembers;
    objection = objection == null ? other.objection : objection;
  }
}
