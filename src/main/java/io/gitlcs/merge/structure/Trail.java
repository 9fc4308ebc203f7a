package io.gitlcs.merge.structure;

import io.gitlcs.merge.Reading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The parts into which a merge of outlines cuts three texts, in order. */
final class Trail {
  /**
   * The bytes of each version up to some offsets.
   *
   * @param merged null for text that the outlines cannot judge, or that they object to
   * @param unit the same number for the parts of one function or field, and else 0
   */
  record Part(Three to, @Nullable String merged, Findings findings, int unit) {
    boolean isPlain() {
      return merged == null && findings.objection == null;
    }
  }

  private static final Findings NONE = new Findings();

  final List<Reading> texts;
  final Three start;
  final List<Part> parts = new ArrayList<>();
  private Three at;
  private int unit;
  private int units;

  Trail(List<Reading> texts, Three start) {
    this.texts = texts;
    this.start = start;
    at = start;
  }

  Three at() {
    return at;
  }

  /** Each version's text from here on. */
  List<String> ahead(Three to) {
    return slices(at, to);
  }

  List<String> slices(Three from, Three to) {
    return IntStream.range(0, 3).mapToObj(v -> texts.get(v).text(from.in(v), to.in(v))).toList();
  }

  /** Leaves some text to the line merge. */
  void plain(Three to) {
    add(to, null, NONE);
  }

  /** Takes the side that changed, and else leaves the text to the line merge. */
  void picked(Three to) {
    List<String> texts = ahead(to);
    add(to, Three.pick(texts.get(0), texts.get(1), texts.get(2)), NONE);
  }

  void add(Three to, @Nullable String merged, Findings findings) {
    parts.add(new Part(to, findings.objection == null ? merged : null, findings, unit));
    at = to;
  }

  /** Marks the parts that some work adds as one unit, unless they are in one. */
  void asUnit(Runnable work) {
    int outer = unit;
    unit = outer == 0 ? ++units : outer;
    work.run();
    unit = outer;
  }

  /** All of the merged text, or null if that needs the line merge or a person. */
  @Nullable String text(Findings findings) {
    StringBuilder text = new StringBuilder();
    Set<Boolean> plainlyChangedByUs = new HashSet<>();
    Three from = start;
    for (Part part : parts) {
      String merged = part.merged;
      if (part.isPlain()) {
        List<String> slices = slices(from, part.to);
        merged = Three.pick(slices.get(0), slices.get(1), slices.get(2));
        if (!slices.get(1).equals(slices.get(2))) {
          plainlyChangedByUs.add(slices.get(2).equals(slices.get(0)));
        }
      }
      if (merged == null || plainlyChangedByUs.size() > 1) {
        return null;
      }
      text.append(merged);
      from = part.to;
    }
    for (Part part : parts) {
      findings.rules.addAll(part.findings.rules);
      findings.acts.addAll(part.findings.acts);
    }
    return text.toString();
  }
}
