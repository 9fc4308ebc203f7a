package io.gitlcs.merge.tree;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.diff.Member;
import io.gitlcs.diff.Text;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.merge.guards.AmbiguousPlace;
import io.gitlcs.merge.text.TextRules;
import io.gitlcs.text.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Merges text that has no finer structure. Git's merge comes first. Each conflict in it is then
 * tried as a list of lines, and word by word.
 *
 * @param listsLines false within a list of lines, where only words are left to try
 */
record LeafMerge(LineMerge lines, boolean listsLines) {
  /** No person could check a larger resolution, and the rules copy what they read. */
  private static final int MOST_BYTES = 4 << 20;

  MergeOptions options() {
    return lines.options();
  }

  ThreeWay<Text> texts() {
    return lines.texts();
  }

  /**
   * @param hasRivals whether the sides rewrote one item, so that its lines are no list
   */
  List<Step> merge(ThreeWay<Span> spans, boolean hasRivals) {
    Draft draft = AmbiguousPlace.draft(spans.equals(lines.extent()) ? lines : lines.within(spans));
    List<Step> steps = new ArrayList<>();
    for (Region region : draft.regions(List.of())) {
      Interrupts.check();
      steps.add(region.isConflict() ? resolved(region, hasRivals) : taken(region, null));
    }
    return steps;
  }

  /** Three versions of a text that need not be whole lines, or null if they conflict. */
  @Nullable String text(ThreeWay<String> versions, Evidence evidence) {
    String trivial = versions.trivialMerge();
    if (trivial != null) {
      return trivial;
    }
    LineMerge detached =
        LineMerge.of(
            versions.map(text -> (text.isEmpty() ? "" : text + "\n").getBytes(ISO_8859_1)),
            options());
    List<Step> steps = new LeafMerge(detached, listsLines).merge(detached.extent(), false);
    String text = Step.text(steps);
    if (text == null || text.isEmpty()) {
      return null;
    }
    steps.forEach(step -> evidence.rules.addAll(step.evidence().rules));
    return text.substring(0, text.length() - 1);
  }

  Step resolved(Region conflict, boolean hasRivals) {
    ThreeWay<Span> spans = conflict.spans();
    if (spans.allMatch(span -> span.end() - span.start() <= MOST_BYTES)) {
      // Where a guard found the place of an edit unclear, only a rule that needs no place is right.
      for (Rule rule : conflict.rule() == null ? TextRules.ALL : List.of(Rule.CONTAINED)) {
        Step byLines = rule == Rule.STAMPS && listsLines && !hasRivals ? byLines(spans) : null;
        if (byLines != null) {
          return byLines;
        }
        Span merged = options().uses(rule) ? TextRules.resolve(rule, spans, lines) : null;
        if (merged != null) {
          return taken(Region.merged(spans, merged), rule);
        }
      }
    }
    return new Step(conflict, new Evidence());
  }

  /** A step whose act is that of the side whose change the result is, if there is such a side. */
  private Step taken(Region region, @Nullable Rule rule) {
    Evidence evidence = new Evidence();
    Stream.ofNullable(rule).forEach(evidence.rules::add);
    Span merged = Objects.requireNonNull(region.merged());
    for (Side side : Side.values()) {
      if (merged.sameButForSpace(region.side(side))
          && !merged.sameButForSpace(region.side(side.other()))) {
        evidence.acts.add(
            Act.ofText(
                side,
                stretch(texts().base(), region.base()),
                stretch(texts().get(side), region.side(side))));
      }
    }
    return new Step(region, evidence);
  }

  /** Merges some lines as a list, with enough unchanged ones around them to tell its order. */
  private @Nullable Step byLines(ThreeWay<Span> spans) {
    int above =
        ListMerge.countWhile(
            ListMerge.LOOK_AROUND,
            i -> isShared(spans.map(span -> span.line(span.from() - 1 - i))));
    int below =
        ListMerge.countWhile(
            ListMerge.LOOK_AROUND, i -> isShared(spans.map(span -> span.line(span.to() + i))));
    ThreeWay<Span> wide = spans.map(span -> span.at(span.from() - above, span.to() + below));
    List<Step> steps =
        TreeMerge.steps(texts().zip(wide, LeafMerge::stretch), new LeafMerge(lines, false));
    String text = Step.text(steps);
    Span ours = spans.ours();
    String before = ours.at(ours.from() - above, ours.from()).text();
    String after = ours.at(ours.to(), ours.to() + below).text();
    Evidence evidence = Evidence.of(steps);
    Rule adjacency = Adjacency.of(evidence, options().language());
    if (text == null
        || adjacency == null
        || !options().uses(adjacency)
        || !text.startsWith(before)
        || !text.substring(before.length()).endsWith(after)) {
      return null;
    }
    Span merged = Span.of(text.substring(before.length(), text.length() - after.length()));
    return new Step(Region.merged(spans, merged), evidence);
  }

  private static boolean isShared(ThreeWay<String> line) {
    return !line.base().isEmpty() && line.allMatch(line.base()::equals);
  }

  private static Member stretch(Text text, Span span) {
    return Trail.stretch(text, span.start(), span.end(), null);
  }
}
