package io.gitlcs.merge.tree;

import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What it took to merge a stretch of the outlines, or why it cannot be merged. */
final class Evidence {
  final Set<Rule> rules = EnumSet.noneOf(Rule.class);

  /** In the order of the text. */
  final Set<Act> acts = new LinkedHashSet<>();

  /** Stretches that share one of these, like the two ends of a move, stand or fall together. */
  final Set<Object> links = new HashSet<>();

  /** Why no rule may merge the stretch, or null. */
  @Nullable String objection;

  /** Whether the stretch holds rival versions of an item, whose lines must not be shuffled. */
  boolean hasRivals;

  static Evidence of(List<Step> steps) {
    Evidence all = new Evidence();
    steps.forEach(step -> all.addAll(step.evidence()));
    return all;
  }

  void object(String reason) {
    objection = objection == null ? reason : objection;
  }

  boolean hasActBy(Side side, Predicate<Act> test) {
    return acts.stream().anyMatch(act -> act.side() == side && test.test(act));
  }

  boolean hasActsByBoth(Predicate<Act> test) {
    return hasActBy(Side.OURS, test) && hasActBy(Side.THEIRS, test);
  }

  void addAll(Evidence other) {
    rules.addAll(other.rules);
    acts.addAll(other.acts);
    links.addAll(other.links);
    hasRivals |= other.hasRivals;
    objection = objection == null ? other.objection : objection;
  }
}
