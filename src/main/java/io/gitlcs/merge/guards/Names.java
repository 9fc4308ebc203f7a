package io.gitlcs.merge.guards;

import io.gitlcs.check.Dependencies;
import io.gitlcs.check.Doubt;
import io.gitlcs.check.Finding;
import io.gitlcs.check.MergeCheck;
import io.gitlcs.check.Version;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Text;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.LineChanges;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.names.ChangedNames;
import io.gitlcs.names.Mentions;
import io.gitlcs.text.WordFinder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Asks {@code check} both questions about names, and finds the hunks that its answers are about.
 */
final class Names {
  private record Mention(String word, int argumentCount) {}

  private Names() {}

  /** What is certainly broken. */
  static List<Fault> broken(Result result) {
    Draft draft = result.draft;
    ThreeWay<Text> texts = draft.lines().texts();
    String path = draft.lines().options().path();
    List<Fault> faults = new ArrayList<>();
    for (Finding finding :
        MergeCheck.ofFile(
            path,
            texts.base(),
            texts.ours(),
            texts.theirs(),
            result.text,
            version -> result.since(side(version)))) {
      Set<Integer> hunks =
          new HashSet<>(result.hunksIn(finding.use().start(), finding.use().end()));
      draft.indices().filter(hunk -> holds(draft.hunk(hunk), finding.cause())).forEach(hunks::add);
      hunks.addAll(result.nearestResolution(finding.use().start()));
      faults.add(new Fault(Rule.named(finding.rule()), finding.sentence("the other side"), hunks));
    }
    return faults;
  }

  /** The line of a removal is one of the base, and that of any other change one of its side. */
  private static boolean holds(Region hunk, Finding.Cause cause) {
    boolean inSide =
        cause.nature() == Finding.Nature.ADDED || cause.nature() == Finding.Nature.CHANGED;
    Span span = inSide ? hunk.side(side(cause.side())) : hunk.base();
    return cause.side() != Version.RESULT
        && span.from() < cause.line()
        && cause.line() <= span.to();
  }

  /** Where one side's change may depend on the other's. */
  static List<Fault> dependent(Result result) {
    LineMerge lines = result.draft.lines();
    List<Fault> faults = new ArrayList<>();
    for (Doubt doubt :
        Dependencies.of(
            lines.texts().base(), work(lines, Side.OURS), work(lines, Side.THEIRS), result.text)) {
      Rule rule = doubt.isLikelyWrong() ? Rule.REMOVED_NAME : Rule.DEPENDENT;
      faults.add(new Fault(rule, doubt.note(), blame(result.draft, doubt)));
    }
    return faults;
  }

  /**
   * A side's new words are not those of a line that it only moved, or that both sides added. A call
   * with another number of arguments is new.
   */
  private static Dependencies.Work work(LineMerge lines, Side side) {
    Text text = lines.texts().get(side);
    Text base = lines.texts().base();
    Mentions inBase = new Mentions(base);
    Mentions newText = new Mentions(text);
    for (Edit edit : lines.edits(side)) {
      Set<Mention> old = new HashSet<>();
      WordFinder.ALL.forEach(
          base.bytes(),
          lines.removed(edit).start(),
          lines.removed(edit).end(),
          (word, offset) -> old.add(new Mention(word, inBase.argumentCount(offset))));
      for (int line = edit.newStart(); line < edit.newEnd(); line++) {
        LineChanges.History history = lines.changes().of(text.lines(), line);
        if (history != null
            && history.of(side).growth() > 0
            && history.of(side.other()).growth() <= 0) {
          WordFinder.ALL.forEach(
              text.bytes(),
              text.lines().start(line),
              text.lines().end(line),
              (word, offset) -> {
                if (!old.contains(new Mention(word, newText.argumentCount(offset)))) {
                  newText.add(word, offset);
                }
              });
        }
      }
    }
    return new Dependencies.Work(text, lines.edits(side), newText, new ChangedNames(base, text));
  }

  /** The resolutions that hold a use. If none does, one must still keep the file from a commit. */
  private static Set<Integer> blame(Draft draft, Doubt doubt) {
    Set<Integer> hunks = new HashSet<>();
    doubt
        .offsets()
        .forEach(at -> hunks.add(draft.first(hunk -> hunk.side(side(doubt.user())).end() > at)));
    hunks.removeIf(hunk -> hunk == draft.size() || !draft.isMerged(hunk));
    if (doubt.user() == Version.RESULT
        || (!hunks.isEmpty() && hunks.stream().noneMatch(draft::isResolved))) {
      return draft.resolutions();
    }
    hunks.removeIf(hunk -> !draft.isResolved(hunk));
    return hunks;
  }

  private static Side side(Version version) {
    return version == Version.OURS ? Side.OURS : Side.THEIRS;
  }
}
