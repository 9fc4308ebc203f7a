package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.syntax.Family;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Asks two questions of a merged file. Is it certainly broken? That is asked of every merge. May
 * the sides' changes depend on each other? That is asked only if a resolver acted.
 */
public final class Checks {
  private Checks() {}

  /**
   * All that speaks against a draft.
   *
   * @param marked whether the result will start with a byte order mark
   */
  public static List<Fault> faults(Draft draft, boolean marked) {
    if (draft.indices().noneMatch(draft::isMerged)) {
      return List.of();
    }
    List<Fault> faults = new ArrayList<>(MovedAndDeleted.in(draft));
    faults.addAll(LastCopy.in(draft));
    faults.addAll(DuplicateLines.in(draft));
    Result result = new Result(draft, Side.OURS);
    faults.addAll(MixedEncodings.in(result, marked));
    Set<Fault> broken = new LinkedHashSet<>(ofResult(result));
    if (!broken.isEmpty() && !draft.isClean()) {
      // Where conflicts remain, a fault counts only if it is there whichever side a person takes.
      broken.retainAll(new HashSet<>(ofResult(new Result(draft, Side.THEIRS))));
    }
    faults.addAll(broken);
    if (draft.hasResolutions()
        && !draft.language().isLockFile()
        && draft.language().family() != Family.PROSE) {
      faults.addAll(Names.dependent(result));
      faults.addAll(RaisedCount.in(draft));
    }
    return faults;
  }

  /** What is certainly wrong with a result whose one hunk is the whole file, or an empty string. */
  public static String objection(Draft whole) {
    return ofResult(new Result(whole, Side.OURS)).stream()
        .filter(fault -> fault.rule() != Rule.DEPENDENT)
        .map(Fault::reason)
        .findFirst()
        .orElse("");
  }

  private static List<Fault> ofResult(Result result) {
    Triage triage = new Triage(result);
    List<Fault> faults = new ArrayList<>();
    if (triage.mayRepeatKey()) {
      faults.addAll(DuplicateKey.in(result));
    }
    faults.addAll(Names.broken(result));
    if (triage.mayNotParse()) {
      faults.addAll(BrokenSyntax.in(result, triage));
    }
    faults.addAll(BrokenSyntax.inLockFile(result));
    BitSet suspects = triage.mayBeMisplaced();
    if (!suspects.isEmpty()) {
      faults.addAll(Misplacement.in(result, suspects));
    }
    return faults;
  }
}
