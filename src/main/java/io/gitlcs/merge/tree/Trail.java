package io.gitlcs.merge.tree;

import io.gitlcs.diff.Member;
import io.gitlcs.diff.Text;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.LineOutliner;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The parts into which a merge of outlines cuts three texts, in order. */
final class Trail {
  /**
   * The bytes of each version from the end of the part before up to some offsets.
   *
   * @param merged null if the outlines cannot judge the text, or if the evidence objects
   */
  record Part(ThreeWay<Integer> end, @Nullable String merged, Evidence evidence) {}

  final ThreeWay<Text> texts;
  final ThreeWay<Integer> start;
  final List<Part> parts = new ArrayList<>();

  Trail(ThreeWay<Text> texts, ThreeWay<Integer> start) {
    this.texts = texts;
    this.start = start;
  }

  ThreeWay<Integer> at() {
    return parts.isEmpty() ? start : parts.get(parts.size() - 1).end;
  }

  /** Each version's text from the end of the trail on. */
  ThreeWay<String> ahead(ThreeWay<Integer> end) {
    return slices(at(), end);
  }

  ThreeWay<String> slices(ThreeWay<Integer> from, ThreeWay<Integer> to) {
    return ThreeWay.of(
        texts.base().slice(from.base(), to.base()),
        side -> texts.get(side).slice(from.get(side), to.get(side)));
  }

  void add(ThreeWay<Integer> end, @Nullable String merged, Evidence evidence) {
    parts.add(new Part(end, evidence.objection == null ? merged : null, evidence));
  }

  /** Adds text that is no list. If both sides changed it, it is left to a {@link LeafMerge}. */
  void addText(ThreeWay<Integer> end, Member container) {
    ThreeWay<String> slices = ahead(end);
    String merged = slices.trivialMerge();
    Evidence evidence = new Evidence();
    for (Side side : Side.values()) {
      if (merged != null && slices.isChangedBy(side) && container.kind() != Kind.IMPORT) {
        evidence.acts.add(
            Act.ofText(
                side,
                stretch(texts.base(), at().base(), end.base(), container),
                stretch(texts.get(side), at().get(side), end.get(side), container)));
      }
    }
    add(end, merged, evidence);
  }

  static Member stretch(Text text, int from, int to, @Nullable Member container) {
    return new Member("", text.tokens(), container, LineOutliner.read(text.tokens(), from, to));
  }

  /** All of the merged text, or null if a part of it is not merged. */
  @Nullable String text(Evidence evidence) {
    if (parts.stream().anyMatch(part -> part.merged == null)) {
      return null;
    }
    parts.forEach(part -> evidence.addAll(part.evidence));
    return parts.stream().map(Part::merged).collect(Collectors.joining());
  }
}
