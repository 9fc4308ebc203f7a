package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Proposer;
import io.gitlcs.merge.Rendering;
import io.gitlcs.merge.Rule;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A guard that reads the merged text. Where conflicts remain, a fault counts only if it is there
 * whichever side a person takes.
 */
abstract class ResultGuard implements Proposer {
  /** What is wrong, as a clause for the user, and the hunks that are to blame. */
  record Fault(String note, Set<Integer> hunks) {}

  private final Rule rule;

  ResultGuard(Rule rule) {
    this.rule = rule;
  }

  /** A test that is far quicker than reading the result, and that no fault escapes. */
  abstract boolean suspects(Draft draft);

  abstract List<Fault> faults(Draft draft, Rendering result);

  @Override
  public final List<Proposal> propose(Draft draft) {
    int conflicts = draft.conflictCount();
    boolean matters = draft.hasResolutions() || (draft.uses(rule) && conflicts < draft.size());
    if (!matters || !draft.texts().extent().isReadable() || !suspects(draft)) {
      return List.of();
    }
    Set<Fault> faults = new LinkedHashSet<>(faults(draft, draft.rendering(true)));
    faults.removeIf(fault -> fault.hunks.stream().noneMatch(draft::isMerged));
    if (conflicts > 0 && !faults.isEmpty()) {
      faults.retainAll(new HashSet<>(faults(draft, draft.rendering(false))));
    }
    return faults.stream().map(fault -> draft.objection(rule, fault.note, fault.hunks)).toList();
  }
}
