package io.gitlcs.merge.structure;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Label;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Order;
import io.gitlcs.syntax.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names the rule and the members of a merged zone, and judges changes that meet only there. */
final class Verdict {
  private Verdict() {}

  /** One region with unchanged lines around it, or null if it needs a rule that is not in use. */
  static @Nullable List<Region> on(Draft draft, Zone zone) {
    List<Region> regions = zone.regions();
    Clash all = zone.cover(draft);
    Findings findings = zone.findings();
    StringBuilder text = new StringBuilder();
    for (Region region : regions) {
      text.append(Objects.requireNonNull(region.merged()).text());
      if (region.rule() != null) {
        findings.rules.add(region.rule());
      }
    }
    Span merged = Span.of(text);
    if (merged.sameBytes(all.ours()) && merged.sameBytes(all.theirs())) {
      return List.of(all.resolved(all.ours(), null));
    }
    findings.acts.stream()
        .filter(act -> act.verb() == Act.Verb.ADDED)
        .findFirst()
        .ifPresent(act -> findings.rules.add(ruleFor(act.label().kind(), draft.language())));
    if (draft.language().isLockFile() && !findings.acts.isEmpty()) {
      findings.rules.add(Rule.LOCK_FILE);
    }
    if (interact(all, findings.acts)
        || (draft.language().has(Trait.CHANGELOG) && rewritesHistory(findings.acts))) {
      findings.rules.add(Rule.ADJOINING);
    }
    Rule rule = findings.rules.stream().reduce(Rule.NEIGHBOURS, Rule::orMoreDaring);
    if (!draft.uses(rule) || !findings.rules.stream().allMatch(draft::uses)) {
      return null;
    }
    return trimmed(all, merged, rule, note(findings.acts));
  }

  private static Rule ruleFor(Kind kind, Language language) {
    if (language.has(Trait.CHANGELOG)) {
      return Rule.CHANGELOG;
    }
    if (kind == Kind.IMPORT || kind == Kind.NAME) {
      return Rule.IMPORTS;
    }
    return kind == Kind.KEY
            || language.family() == Family.SETTINGS
            || language.family() == Family.MARKUP
        ? Rule.KEYS
        : Rule.MEMBERS;
  }

  /**
   * Whether a side's new lines speak of a value that the other changed, or both changed a series.
   */
  private static boolean interact(Clash clash, Set<Act> acts) {
    for (boolean us : new boolean[] {true, false}) {
      Set<String> changed = new HashSet<>();
      for (Act act : acts) {
        Kind kind = act.label().kind();
        if (act.byUs() == us
            && act.verb() == Act.Verb.CHANGED
            && (kind == Kind.VARIABLE || kind == Kind.FIELD)) {
          changed.addAll(act.label().binds());
        }
      }
      if (!changed.isEmpty()) {
        Set<String> lines = new HashSet<>(clash.side(!us).lineList());
        clash.base().lineList().forEach(lines::remove);
        if (!Collections.disjoint(changed, LineText.names(String.join("", lines)))) {
          return true;
        }
      }
      boolean addsStep =
          acts.stream()
              .anyMatch(act -> act.byUs() == us && act.verb() == Act.Verb.ADDED && isStep(act));
      if (addsStep
          && acts.stream()
              .anyMatch(act -> act.byUs() != us && act.verb() != Act.Verb.ADDED && isStep(act))) {
        return true;
      }
    }
    return false;
  }

  /** Whether a side changed or removed a release, beside which the other went on writing. */
  private static boolean rewritesHistory(Set<Act> acts) {
    return acts.stream()
        .anyMatch(
            act ->
                act.label().kind() == Kind.RELEASE
                    && act.verb() != Act.Verb.ADDED
                    && !act.label().key().equals(Label.UNRELEASED));
  }

  private static boolean isStep(Act act) {
    Kind kind = act.label().kind();
    return (kind == Kind.ELEMENT || kind == Kind.VARIANT) && act.label().order() != Order.FREE;
  }

  /** Such as "both added a method to Cart". */
  private static String note(Set<Act> acts) {
    String ours = phrase(acts, true);
    String theirs = phrase(acts, false);
    if (ours.isEmpty() || theirs.isEmpty()) {
      return ours.equals(theirs) ? "" : "one side " + ours + theirs + ", beside the other's change";
    }
    return ours.equals(theirs) ? "both " + ours : "one side " + ours + ", the other " + theirs;
  }

  private static String phrase(Set<Act> acts, boolean us) {
    return acts.stream()
        .filter(act -> act.byUs() == us)
        .min(
            Comparator.comparing((Act act) -> act.label().kind() == Kind.COMMENT)
                .thenComparing(Act::verb))
        .map(Act::phrase)
        .orElse("");
  }

  /** Sets apart the lines at each end that all versions and the result have. */
  private static List<Region> trimmed(Clash all, Span merged, Rule rule, String note) {
    List<Span> spans = List.of(all.base(), all.ours(), all.theirs(), merged);
    int most = spans.stream().mapToInt(Span::count).min().orElse(0);
    int head = 0;
    while (head < most && agree(spans, head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < most && agree(spans, -1 - tail)) {
      tail++;
    }
    List<List<Span>> cut = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Span span : spans) {
      cut.get(0).add(span.at(span.from(), span.from() + head));
      cut.get(1).add(span.at(span.from() + head, span.to() - tail));
      cut.get(2).add(span.at(span.to() - tail, span.to()));
    }
    List<Region> regions = new ArrayList<>();
    for (int i = 0; i < cut.size(); i++) {
      List<Span> part = cut.get(i);
      Region region =
          new Region(part.get(0), part.get(1), part.get(2), part.get(3), i == 1 ? rule : null);
      if (i == 1 || !part.get(0).isEmpty()) {
        regions.add(i == 1 ? region.withNote(note) : region);
      }
    }
    return regions;
  }

  /** For a line counted from the start, or if it is negative from the end. */
  private static boolean agree(List<Span> spans, int line) {
    return spans.stream()
            .map(span -> span.line((line < 0 ? span.to() : span.from()) + line))
            .distinct()
            .count()
        == 1;
  }
}
