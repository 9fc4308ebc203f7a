package io.gitlcs.merge.tree;

import io.gitlcs.diff.TreeDiff;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides whether some merged steps may stand, and names the rule and the members. */
final class Verdict {

  private Verdict() {}

  /**
   * One resolved region, with the unchanged lines around it. Null if the changes are wrong
   * together, or need a rule that is not in use.
   */
  static @Nullable List<Region> on(List<Step> steps, LineMerge lines) {
    ThreeWay<Span> spans = Step.extent(steps);
    Span merged = Span.of(Objects.requireNonNull(Step.text(steps)));
    if (merged.sameBytes(spans.ours()) && merged.sameBytes(spans.theirs())) {
      return List.of(Region.merged(spans, spans.ours()));
    }
    Evidence evidence = Evidence.of(steps);
    Rule adjacency = Adjacency.of(evidence, lines.language());
    List<Region> regions = trimmed(spans, merged);
    Region changed = regions.get(1);
    if (adjacency == null
        || !changed.spans().allMatch(Verdict::isFreeOfMarkers)
        || (evidence.links.isEmpty() && !lines.language().isChangelog() && revives(spans, merged))
        || (evidence.links.isEmpty()
            && !evidence.rules.contains(Rule.STAMPS)
            && !keepsWords(spans, merged))
        || Numbering.collides(changed.spans(), lines)) {
      return null;
    }
    Set<Rule> rules = EnumSet.of(kindOfChange(evidence, spans, merged, lines.language()));
    rules.addAll(evidence.rules);
    if (adjacency == Rule.ADJOINING && !rules.contains(Rule.UNSORTED_LIST)) {
      rules.add(adjacency);
    }
    String name =
        adjacency == Rule.ADJOINING && !rules.contains(Rule.CHOSEN_ORDER)
            ? Adjacency.sharedName(evidence.acts, lines.language())
            : null;
    if (name != null) {
      rules.add(Rule.DEPENDENT);
    }
    if (!rules.stream().allMatch(lines.options()::uses)) {
      return null;
    }
    String note =
        name != null
            ? "one side's change sets '" + name + "', which the other's uses"
            : note(evidence);
    regions.set(1, changed.credited(Collections.max(rules), note));
    return regions;
  }

  private static Rule kindOfChange(
      Evidence evidence, ThreeWay<Span> spans, Span merged, Language language) {
    Optional<Act> added =
        evidence.acts.stream()
            .filter(act -> act.is(TreeDiff.Type.ADDED) && !act.ordered())
            .findFirst();
    if (language.isLockFile() && !evidence.acts.isEmpty()) {
      return Rule.LOCK_FILE;
    }
    boolean plain =
        evidence.links.isEmpty() && !evidence.hasActsByBoth(act -> act.is(TreeDiff.Type.ADDED));
    if (plain
        && (spans.ours().sameButForSpace(spans.base())
            || spans.theirs().sameButForSpace(spans.base())
            || spans.ours().sameButForSpace(spans.theirs()))) {
      return Rule.LAYOUT;
    }
    if (evidence.links.isEmpty()
        && (merged.sameBytes(spans.ours()) || merged.sameBytes(spans.theirs()))) {
      return Rule.CONTAINED;
    }
    if (added.isEmpty()) {
      return Rule.NEIGHBOURS;
    }
    if (language.isChangelog()) {
      return Rule.CHANGELOG;
    }
    return switch (added.get().kind()) {
      case IMPORT, NAME -> Rule.IMPORTS;
      case KEY -> Rule.KEYS;
      default -> language.isCode() || language.family() == Family.PROSE ? Rule.MEMBERS : Rule.KEYS;
    };
  }

  /**
   * The base of a criss-cross merge may hold a conflict. If each side kept another half of it, they
   * would seem to have deleted neighbouring lines.
   */
  private static boolean isFreeOfMarkers(Span span) {
    return span.lineList().stream()
        .noneMatch(line -> line.startsWith("<<<<<<<") || line.startsWith(">>>>>>>"));
  }

  /** A last line of defence: no word is invented, and none that a side added is dropped. */
  private static boolean keepsWords(ThreeWay<Span> spans, Span merged) {
    Set<String> sides = Words.in(spans.ours().text() + " " + spans.theirs().text());
    Set<String> result = Words.in(merged.text());
    if (!sides.containsAll(result)) {
      return false;
    }
    sides.removeAll(result);
    return sides.isEmpty() || Words.in(spans.base().text()).containsAll(sides);
  }

  /** Whether a line that a side moved is back after the other deleted it, or is there twice. */
  private static boolean revives(ThreeWay<Span> spans, Span merged) {
    ThreeWay<Map<String, Long>> counts = spans.map(Verdict::lineCounts);
    for (Map.Entry<String, Long> line : lineCounts(merged).entrySet()) {
      ThreeWay<Long> count = counts.map(lines -> lines.getOrDefault(line.getKey(), 0L));
      long most = Math.max(count.ours(), count.theirs());
      if (most > 0
          && most <= count.base()
          && (line.getValue() > most || Math.min(count.ours(), count.theirs()) == 0)) {
        return true;
      }
    }
    return false;
  }

  private static Map<String, Long> lineCounts(Span span) {
    return span.lineList().stream()
        .filter(LineText::hasName)
        .collect(Collectors.groupingBy(String::strip, Collectors.counting()));
  }

  /** Such as "both added a method to Cart". */
  private static String note(Evidence evidence) {
    String ours = phrase(evidence, Side.OURS);
    String theirs = phrase(evidence, Side.THEIRS);
    if (ours.isEmpty() || theirs.isEmpty()) {
      return ours.equals(theirs) ? "" : "one side " + ours + theirs + ", beside the other's change";
    }
    return ours.equals(theirs) ? "both " + ours : "one side " + ours + ", the other " + theirs;
  }

  /** For lines and statements, the rule's own words say more. */
  private static String phrase(Evidence evidence, Side side) {
    return evidence.acts.stream()
        .filter(act -> act.side() == side && act.kind() != Kind.STATEMENT)
        .min(
            Comparator.comparing((Act act) -> act.kind() == Kind.COMMENT)
                .thenComparing(act -> act.change().type()))
        .map(Act::phrase)
        .orElse("");
  }

  /**
   * The lines at the start that all versions and the result share, the rest, and those at the end.
   */
  private static List<Region> trimmed(ThreeWay<Span> spans, Span merged) {
    int most = Math.min(merged.count(), spans.stream().mapToInt(Span::count).min().orElse(0));
    int head =
        ListMerge.countWhile(
            most, i -> spans.allMatch(span -> span.line(span.from() + i).equals(merged.line(i))));
    int tail =
        ListMerge.countWhile(
            most - head,
            i ->
                spans.allMatch(
                    span -> span.line(span.to() - 1 - i).equals(merged.line(merged.to() - 1 - i))));
    List<UnaryOperator<Span>> cuts =
        List.of(
            span -> span.at(span.from(), span.from() + head),
            span -> span.at(span.from() + head, span.to() - tail),
            span -> span.at(span.to() - tail, span.to()));
    return cuts.stream()
        .map(cut -> Region.merged(spans.map(cut), cut.apply(merged)))
        .collect(Collectors.toCollection(ArrayList::new));
  }
}
