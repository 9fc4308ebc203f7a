package io.gitlcs.merge;

import io.gitlcs.merge.guards.AmbiguousPlace;
import io.gitlcs.merge.guards.BrokenSyntax;
import io.gitlcs.merge.guards.ChangedParameters;
import io.gitlcs.merge.guards.DuplicateKey;
import io.gitlcs.merge.guards.DuplicateLines;
import io.gitlcs.merge.guards.LastCopy;
import io.gitlcs.merge.guards.MixedEncodings;
import io.gitlcs.merge.guards.MovedAndDeleted;
import io.gitlcs.merge.guards.ReleasedEntry;
import io.gitlcs.merge.guards.RemovedName;
import io.gitlcs.merge.guards.RemovedPackage;
import io.gitlcs.merge.guards.RemovedWildcard;
import io.gitlcs.merge.guards.ReplacedWord;
import io.gitlcs.merge.rules.ClashRule;
import io.gitlcs.merge.rules.Contained;
import io.gitlcs.merge.rules.ContainedWords;
import io.gitlcs.merge.rules.DifferentWords;
import io.gitlcs.merge.rules.Layout;
import io.gitlcs.merge.rules.MovedBlock;
import io.gitlcs.merge.rules.Neighbours;
import io.gitlcs.merge.rules.SortedList;
import io.gitlcs.merge.rules.Stamps;
import io.gitlcs.merge.rules.TitledBlocks;
import io.gitlcs.merge.rules.UnsortedList;
import io.gitlcs.merge.structure.Structure;
import io.gitlcs.text.Interrupts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Every resolver and guard, in the order in which they are asked. One serves one merge. */
final class RuleList {
  private static final List<ClashRule> SAFE_IN_PLACE =
      List.of(new Layout(), new Contained(), new SortedList());
  private static final List<ClashRule> ALL_IN_PLACE =
      List.of(
          new Layout(),
          new Contained(),
          new SortedList(),
          new Stamps(),
          new ContainedWords(),
          new DifferentWords(),
          new UnsortedList(),
          new TitledBlocks());

  /** The resolvers that need no more than a conflict's own lines. */
  private static final List<Proposer> BY_LINES = byLines();

  private final Structure structure = new Structure(RuleList::resolvedByLines);
  private final List<Proposer> beforeLines =
      List.of(structure::merging, new MovedBlock(), structure::forbidding);
  private final List<Proposer> guards;

  RuleList(boolean marked) {
    guards =
        List.of(
            new MovedAndDeleted(),
            new LastCopy(),
            new DuplicateLines(),
            new DuplicateKey(),
            new MixedEncodings(marked),
            new BrokenSyntax(),
            new RemovedName(),
            new ReplacedWord(),
            new RemovedWildcard(),
            new ChangedParameters(),
            new RemovedPackage(),
            new ReleasedEntry());
  }

  private static List<Proposer> byLines() {
    List<Proposer> rules = new ArrayList<>(SAFE_IN_PLACE);
    rules.add(new Neighbours(Rule.NEIGHBOURS, SAFE_IN_PLACE));
    rules.add(new Neighbours(Rule.ADJOINING, ALL_IN_PLACE));
    rules.addAll(ALL_IN_PLACE.subList(SAFE_IN_PLACE.size(), ALL_IN_PLACE.size()));
    return List.copyOf(rules);
  }

  /** The guards that can judge a text without knowing which change went where. */
  static List<Proposer> ofAnyResult() {
    return List.of(new BrokenSyntax(), new DuplicateKey(), new RemovedName());
  }

  /** This guard comes first, as it decides what the conflicts are. */
  static Draft placed(Draft classic) {
    return classic.reopened(new AmbiguousPlace().propose(classic));
  }

  Draft resolved(Draft start) {
    return taking(List.of(structure::narrowing), byLines(taking(beforeLines, start)));
  }

  private static Draft resolvedByLines(Draft classic) {
    return byLines(placed(classic));
  }

  private static Draft byLines(Draft start) {
    return WholeConflicts.keep(start, taking(BY_LINES, start));
  }

  private static Draft taking(List<Proposer> resolvers, Draft start) {
    Draft draft = start;
    for (Proposer resolver : resolvers) {
      if (IntStream.range(0, draft.size()).noneMatch(draft::isOpen)) {
        break;
      }
      Readings readings = start.texts().extent().readings();
      draft =
          draft.with(
              resolver.propose(draft).stream()
                  .filter(proposal -> Gate.passes(proposal, readings))
                  .toList());
    }
    return draft;
  }

  List<Proposal> objections(Draft draft) {
    List<Proposal> objections = new ArrayList<>();
    for (Proposer guard : guards) {
      Interrupts.check();
      objections.addAll(guard.propose(draft));
    }
    return objections;
  }
}
