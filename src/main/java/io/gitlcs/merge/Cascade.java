package io.gitlcs.merge;

import io.gitlcs.text.Interrupts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Improves on the classic merge: resolvers look at its conflicts, then guards at all the rest. */
final class Cascade {
  private Cascade() {}

  static List<Region> regions(Draft draft) {
    ThreeWay texts = draft.texts;
    if (texts.ours().edits().isEmpty() || texts.theirs().edits().isEmpty()) {
      return draft.regions();
    }
    if (draft.conflictCount() > 0 && texts.options().uses(Rule.LINE_ENDS)) {
      ThreeWay converted = LineEnds.harmonize(texts);
      if (converted != null) {
        return LineEnds.credit(improve(new Draft(converted)));
      }
    }
    return improve(draft);
  }

  private static List<Region> improve(Draft draft) {
    MergeOptions options = draft.texts.options();
    if (options.uses(Rule.AMBIGUOUS_PLACE)) {
      AmbiguousPlace.guard(draft);
    }
    if (options.uses(Rule.MOVED_BLOCK)) {
      MovedBlock.resolve(draft);
    }
    resolveInPlace(draft);
    if (options.uses(Rule.MOVED_AND_DELETED)) {
      MovedAndDeleted.guard(draft);
    }
    if (options.uses(Rule.LAST_COPY)) {
      LastCopy.guard(draft);
    }
    if (options.uses(Rule.DUPLICATE_LINES)) {
      DuplicateLines.guard(draft);
    }
    if (options.uses(Rule.DUPLICATE_KEY)) {
      DuplicateKey.guard(draft);
    }
    return draft.regions();
  }

  private static void resolveInPlace(Draft draft) {
    Resolvers resolvers = null;
    for (int i = 0; i < draft.size(); i++) {
      if (draft.isMerged(i)) {
        continue;
      }
      Interrupts.check();
      resolvers = resolvers != null ? resolvers : new Resolvers(draft.texts.options(), draft.file);
      Clash clash = draft.clash(i);
      if (draft.ruleOf(i) == Rule.AMBIGUOUS_PLACE) {
        Region contained = resolvers.resolveWhereverPlaced(clash);
        draft.set(i, List.of(contained != null ? contained : draft.hunk(i)));
      } else {
        draft.set(i, resolvers.resolve(clash));
        if (draft.isMerged(i)
            && reliesOnPairing(draft.ruleOf(i))
            && MovedBlock.isReplacedByOthers(draft, i)) {
          draft.set(i, List.of(draft.hunk(i)));
        }
      }
    }
  }

  private static boolean reliesOnPairing(@Nullable Rule rule) {
    return rule == Rule.NEIGHBOURS || rule == Rule.ADJOINING || rule == Rule.WORDS;
  }
}
