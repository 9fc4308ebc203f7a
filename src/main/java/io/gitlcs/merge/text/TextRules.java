package io.gitlcs.merge.text;

import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Family;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The resolvers that need only a conflict's own lines. */
public final class TextRules {
  /** In the order in which they are asked. */
  public static final List<Rule> ALL =
      List.of(Rule.LAYOUT, Rule.CONTAINED, Rule.STAMPS, Rule.CONTAINED_WORDS, Rule.WORDS);

  private TextRules() {}

  /** The merged lines, or null if the conflict is not of this kind. */
  public static @Nullable Span resolve(Rule rule, ThreeWay<Span> spans, LineMerge lines) {
    // In a table or recorded output, each space and each position counts.
    boolean byWords = rule != Rule.CONTAINED && rule != Rule.STAMPS;
    if (byWords
        && (lines.language().family() == Family.RECORDS || lines.touchesLongString(spans))) {
      return null;
    }
    return switch (rule) {
      case LAYOUT -> Layout.resolve(spans, lines);
      case CONTAINED -> Contained.byLines(spans);
      case STAMPS -> Stamps.resolve(spans, lines.language());
      case CONTAINED_WORDS -> Contained.byWords(spans, lines.language());
      case WORDS -> DifferentWords.resolve(spans, lines.language());
      default -> null;
    };
  }
}
