package io.gitlcs.merge.structure;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Language;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The merge by lines, for what lies below or between the nodes of the outlines. */
record LineMerge(ThreeWay texts, UnaryOperator<Draft> rules) {
  Language language() {
    return texts.extent().language();
  }

  MergeOptions options() {
    return texts.options();
  }

  /** Regions that cover a clash, with or without the help of the resolvers. */
  List<Region> regions(Clash clash, boolean withRules) {
    if (!clash.isChangedByBoth() || clash.ours().sameBytes(clash.theirs())) {
      return List.of(clash.resolved(clash.side(!clash.base().sameBytes(clash.ours())), null));
    }
    Draft classic = new Draft(texts.within(clash));
    return (withRules ? rules.apply(classic) : classic).regions();
  }

  /** Three versions of a text that need not be whole lines, or null if they conflict. */
  @Nullable String text(List<String> versions, Findings findings) {
    List<Span> spans = versions.stream().map(text -> Span.of(text + "\n")).toList();
    Clash clash = new Clash(spans.get(0), spans.get(1), spans.get(2), texts.extent().readings());
    StringBuilder text = new StringBuilder();
    for (Region region : regions(clash, true)) {
      Span merged = region.merged();
      if (merged == null) {
        return null;
      }
      text.append(merged.text());
      if (region.rule() != null) {
        findings.rules.add(region.rule());
      }
    }
    return text.isEmpty() ? null : text.substring(0, text.length() - 1);
  }
}
