package io.gitlcs.merge.tree;

import io.gitlcs.diff.Text;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns a trail into steps, by cutting it wherever all three texts and the result start a line.
 * Markers and reports need whole lines, and a node may start or end within one.
 */
final class LineCutter {
  private final Trail trail;
  private final LeafMerge leaves;
  private final List<Step> steps = new ArrayList<>();
  private ThreeWay<Integer> at;

  /** Where the lines start that wait for the leaf merge. They end at {@link #start}. */
  private ThreeWay<Integer> leafStart;

  private boolean leafHasRivals;

  // The step in the making.
  private ThreeWay<Integer> start;
  private final StringBuilder merged = new StringBuilder();
  private Evidence evidence = new Evidence();
  private boolean isLeaf;
  private int changedParts;

  private LineCutter(Trail trail, LeafMerge leaves) {
    this.trail = trail;
    this.leaves = leaves;
    at = trail.start;
    start = at;
    leafStart = at;
  }

  static List<Step> cut(Trail trail, LeafMerge leaves) {
    LineCutter cutter = new LineCutter(trail, leaves);
    trail.parts.forEach(cutter::add);
    cutter.close();
    cutter.mergeLeaf();
    return cutter.steps;
  }

  /** Sets apart the end of a part's first line and the start of its last, which others share. */
  private void add(Trail.Part part) {
    String text = part.merged();
    ThreeWay<String> slices = trail.slices(at, part.end());
    boolean inLine = !at.equals(start) || !merged.isEmpty();
    if (inLine && !(slices.allMatch(LineCutter::breaks) && (text == null || breaks(text)))) {
      append(part.end(), text, part.evidence());
      return;
    }
    ThreeWay<String> heads = slices.map(slice -> inLine ? head(slice) : "");
    ThreeWay<String> tails = slices.map(LineCutter::tail);
    ThreeWay<Integer> headEnd = at.zip(heads, (from, head) -> from + head.length());
    ThreeWay<Integer> tailStart = part.end().zip(tails, (end, tail) -> end - tail.length());
    if (text != null) {
      String head = inLine ? head(text) : "";
      String tail = tail(text);
      append(headEnd, head, evidenceFor(heads, part));
      append(
          tailStart, text.substring(head.length(), text.length() - tail.length()), part.evidence());
      append(part.end(), tail, evidenceFor(tails, part));
      return;
    }
    // A comma that differs between the sides ties a conflict to the item beside it.
    if (heads.ours().equals(heads.theirs())) {
      append(headEnd, heads.ours(), new Evidence());
    }
    boolean sharesTail = tails.ours().equals(tails.theirs()) && tails.ours().equals(tails.base());
    append(sharesTail ? tailStart : part.end(), null, part.evidence());
    append(part.end(), sharesTail ? tails.ours() : "", new Evidence());
  }

  private static boolean breaks(String text) {
    return text.indexOf('\n') >= 0;
  }

  private static String head(String text) {
    return text.substring(0, text.indexOf('\n') + 1);
  }

  private static String tail(String text) {
    return text.substring(text.lastIndexOf('\n') + 1);
  }

  /** The edge of a part counts as its change only if more differs there than a separator. */
  private static Evidence evidenceFor(ThreeWay<String> edges, Trail.Part part) {
    ThreeWay<String> bare = edges.map(edge -> edge.replace(',', ' ').strip());
    return bare.ours().equals(bare.theirs()) ? new Evidence() : part.evidence();
  }

  private void append(ThreeWay<Integer> end, @Nullable String text, Evidence found) {
    changedParts += evidence.acts.containsAll(found.acts) ? 0 : 1;
    evidence.addAll(found);
    isLeaf |= text == null;
    merged.append(Objects.toString(text, ""));
    at = end;
    boolean resultEndsLine =
        isLeaf || merged.isEmpty() || merged.charAt(merged.length() - 1) == '\n';
    if (resultEndsLine && trail.texts.zip(at, LineCutter::startsLine).allMatch(starts -> starts)) {
      close();
    }
  }

  private static boolean startsLine(Text text, int offset) {
    return offset == 0 || text.bytes()[offset - 1] == '\n';
  }

  private void close() {
    if (at.equals(start) && merged.isEmpty() && !isLeaf) {
      return;
    }
    if (changedParts > 1 && evidence.hasActsByBoth(act -> true)) {
      // Both changed one line. Two changes to one expression are for the rules about words.
      isLeaf |= evidence.hasActsByBoth(Act::isFixed);
      if (evidence.acts.stream().anyMatch(act -> act.ordered() && act.changesCode())) {
        evidence.rules.add(Rule.WORDS);
      }
    }
    if (isLeaf && !evidence.links.isEmpty()) {
      evidence.object("both changed the lines beside a member that was moved");
    }
    if (isLeaf && evidence.objection == null) {
      leafHasRivals |= evidence.hasRivals;
    } else {
      mergeLeaf();
      steps.add(new Step(region(), evidence));
      leafStart = at;
    }
    start = at;
    merged.setLength(0);
    evidence = new Evidence();
    isLeaf = false;
    changedParts = 0;
  }

  private Region region() {
    ThreeWay<Span> spans = spans(start, at);
    return isLeaf || !evidence.rules.stream().allMatch(leaves.options()::uses)
        ? Region.conflict(spans)
        : Region.merged(spans, Span.of(merged));
  }

  private void mergeLeaf() {
    if (!leafStart.equals(start)) {
      steps.addAll(leaves.merge(spans(leafStart, start), leafHasRivals));
    }
    leafHasRivals = false;
  }

  private ThreeWay<Span> spans(ThreeWay<Integer> from, ThreeWay<Integer> to) {
    return ThreeWay.of(
        span(trail.texts.base(), from.base(), to.base()),
        side -> span(trail.texts.get(side), from.get(side), to.get(side)));
  }

  private static Span span(Text text, int from, int to) {
    return new Span(text.lines(), text.lines().lineAt(from), text.lines().lineAt(to));
  }
}
