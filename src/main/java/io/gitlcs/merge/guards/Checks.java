package io.gitlcs.merge.guards;

import io.gitlcs.check.Finding;
import io.gitlcs.check.MergeCheck;
import io.gitlcs.check.Version;
import io.gitlcs.diff.Text;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import java.util.ArrayList;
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
    if (draft.hasResolutions() && !draft.language().isLockFile()) {
      faults.addAll(Dependencies.in(result));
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
    Triage triage = new Triage(result.draft);
    List<Fault> faults = new ArrayList<>();
    if (triage.mayRepeatKey()) {
      faults.addAll(DuplicateKey.in(result));
    }
    faults.addAll(brokenNames(result));
    if (triage.mayNotParse()) {
      faults.addAll(BrokenSyntax.in(result));
    }
    faults.addAll(BrokenSyntax.inLockFile(result));
    if (triage.mayMisplace()) {
      faults.addAll(Misplacement.in(result));
    }
    return faults;
  }

  private static List<Fault> brokenNames(Result result) {
    if (!result.draft.hasResolutions()
        && !MergeCheck.mayBreak(
            result.draft.language(), result.since(Side.OURS), result.since(Side.THEIRS))) {
      return List.of();
    }
    ThreeWay<Text> texts = result.draft.lines().texts();
    String path = result.draft.lines().options().path();
    List<Fault> faults = new ArrayList<>();
    for (Finding finding :
        MergeCheck.ofFile(path, texts.base(), texts.ours(), texts.theirs(), result.text)) {
      Set<Integer> hunks =
          new HashSet<>(result.hunksIn(finding.use().start(), finding.use().end()));
      result
          .draft
          .indices()
          .filter(hunk -> holds(result.draft.hunk(hunk), finding.cause()))
          .forEach(hunks::add);
      if (result.draft.hasResolutions() && result.draft.isClean()) {
        hunks.addAll(result.blame(finding.use().start()));
      }
      faults.add(new Fault(Rule.named(finding.rule()), finding.sentence("the other side"), hunks));
    }
    return faults;
  }

  /** The line of a removal is one of the base, and that of any other change one of its side. */
  private static boolean holds(Region hunk, Finding.Cause cause) {
    boolean inSide =
        cause.nature() == Finding.Nature.ADDED || cause.nature() == Finding.Nature.CHANGED;
    Span span = !inSide ? hunk.base() : cause.side() == Version.OURS ? hunk.ours() : hunk.theirs();
    return cause.side() != Version.RESULT
        && span.from() < cause.line()
        && cause.line() <= span.to();
  }
}
