package io.gitlcs.merge.guards;

import io.gitlcs.diff.Text;
import io.gitlcs.merge.Fault;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Flaw;
import io.gitlcs.syntax.Grammars;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Validation;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Guards against a result that a parser rejects, though it accepts both sides. */
final class BrokenSyntax {
  /** A parser that macros mislead reports an error about this far from where it started. */
  private static final int NEAR_BYTES = 200;

  private BrokenSyntax() {}

  static List<Fault> in(Result result, Triage triage) {
    List<Fault> faults = new ArrayList<>(newFlaws(result, text -> text.outline().flaws()));
    // A grammar takes long, and a file that still conflicts will not be committed as it is.
    Set<Integer> hunks =
        faults.isEmpty() && result.draft.isClean() && result.text.language().isCode()
            ? triage.needingGrammar()
            : Set.of();
    if (!hunks.isEmpty() && hasNewFlawAround(result, hunks)) {
      faults.addAll(newFlaws(result, text -> Grammars.flaws(text.tokens())));
    }
    if (!result.text.language().isLockFile()
        || (result.draft.isClean() && result.draft.hasResolutions())) {
      faults.addAll(0, faults(result, Validation::ofSyntax, Rule.SYNTAX));
    }
    return faults;
  }

  /** An excerpt may have a flaw that the whole file has not, so this alone is no evidence. */
  private static boolean hasNewFlawAround(Result result, Set<Integer> hunks) {
    List<Flaw> flaws = Grammars.flaws(Excerpt.of(result.text, hunks.stream().map(result::lines)));
    Set<String> unknown = flaws == null ? new HashSet<>() : signatures(flaws.stream());
    for (Side side : Side.values()) {
      Stream<Span> places = hunks.stream().map(hunk -> result.draft.hunk(hunk).side(side));
      List<Flaw> known =
          unknown.isEmpty() ? null : Grammars.flaws(Excerpt.of(result.side(side), places));
      Stream.ofNullable(known).flatMap(List::stream).map(Flaw::signature).forEach(unknown::remove);
    }
    return !unknown.isEmpty();
  }

  private static Set<String> signatures(Stream<Flaw> flaws) {
    return flaws.map(Flaw::signature).collect(Collectors.toCollection(HashSet::new));
  }

  /** Each reference of a lock file must find exactly one entry that satisfies it. */
  static List<Fault> inLockFile(Result result) {
    return result.draft.language().isLockFile()
        ? faults(result, Validation::ofLock, Rule.REMOVED_NAME)
        : List.of();
  }

  private interface Validator {
    Validation of(Language language, byte[] result, byte[] ours, byte[] theirs);
  }

  private static List<Fault> faults(Result result, Validator validator, Rule guard) {
    Validation validation =
        validator.of(
            result.text.language(),
            result.text.bytes(),
            result.side(Side.OURS).bytes(),
            result.side(Side.THEIRS).bytes());
    Lines lines = result.text.lines();
    return switch (validation.status()) {
      case SOUND -> List.of();
      case BROKEN -> {
        int offset = lines.start(Math.min(lines.count(), Math.max(0, validation.line() - 1)));
        yield List.of(new Fault(guard, validation.reason(), result.blame(offset)));
      }
      case UNPROVEN ->
          List.of(new Fault(Rule.DEPENDENT, validation.reason(), result.draft.resolutions()));
    };
  }

  private static List<Fault> newFlaws(Result result, Function<Text, @Nullable List<Flaw>> reader) {
    List<Flaw> flaws = reader.apply(result.text);
    if (flaws == null || flaws.isEmpty()) {
      return List.of();
    }
    List<Flaw> ours = reader.apply(result.side(Side.OURS));
    List<Flaw> theirs = reader.apply(result.side(Side.THEIRS));
    if (ours == null || theirs == null) {
      return List.of();
    }
    Set<String> known = signatures(Stream.concat(ours.stream(), theirs.stream()));
    return flaws.stream()
        .filter(
            flaw ->
                known.isEmpty()
                    || (!known.contains(flaw.signature()) && isNew(result, flaw, ours, theirs)))
        .map(flaw -> new Fault(Rule.SYNTAX, "", result.blame(flaw.start())))
        .toList();
  }

  /** Where the sides have flaws, one counts only where they meet, and have none of their own. */
  private static boolean isNew(Result result, Flaw flaw, List<Flaw> ours, List<Flaw> theirs) {
    List<Integer> near = result.hunksIn(flaw.start() - NEAR_BYTES, flaw.start() + NEAR_BYTES);
    return result.areByBoth(near)
        && near.stream()
            .map(result.draft::hunk)
            .noneMatch(hunk -> isNear(hunk.ours(), ours) || isNear(hunk.theirs(), theirs));
  }

  private static boolean isNear(Span span, List<Flaw> flaws) {
    return flaws.stream()
        .anyMatch(
            flaw ->
                flaw.start() < span.end() + NEAR_BYTES && flaw.end() > span.start() - NEAR_BYTES);
  }
}
