package io.gitlcs.merge.rules;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Proposer;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.text.Interrupts;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A resolver that merges one kind of conflict where it stands, or a piece of one. */
public abstract class ClashRule implements Proposer {
  private final Rule rule;

  ClashRule(Rule rule) {
    this.rule = rule;
  }

  /** The merged lines, or null if the clash is not of this kind. */
  abstract @Nullable Span resolve(Clash clash);

  /** Whether the rule is right wherever the diff put the edits. */
  boolean needsNoPlace() {
    return false;
  }

  /** Whether it tells blocks apart, so that a line may rightly be kept once from each side. */
  boolean repeatsLines() {
    return false;
  }

  @Override
  public final List<Proposal> propose(Draft draft) {
    List<Proposal> proposals = new ArrayList<>();
    for (int i = 0; draft.uses(rule) && i < draft.size(); i++) {
      Rule guard = draft.hunk(i).rule();
      boolean allowed = guard == null || (guard == Rule.AMBIGUOUS_PLACE && needsNoPlace());
      if (draft.isOpen(i) && allowed && draft.clash(i).mayBeResolved()) {
        Interrupts.check();
        Region region = region(draft.clash(i));
        if (region != null && (rule != Rule.WORDS || !draft.churn().isReplacedByOthers(draft, i))) {
          proposals.add(new Proposal(List.of(region), repeatsLines()));
        }
      }
    }
    return proposals;
  }

  Rule rule() {
    return rule;
  }

  @Nullable Region region(Clash clash) {
    Span merged = resolve(clash);
    return merged == null ? null : clash.resolved(merged, rule);
  }
}
