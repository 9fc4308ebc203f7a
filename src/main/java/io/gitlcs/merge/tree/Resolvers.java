package io.gitlcs.merge.tree;

import io.gitlcs.diff.Text;
import io.gitlcs.diff.TreeDiff;
import io.gitlcs.merge.ConflictShaper;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.Outcome;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.merge.guards.ChangedReleases;
import io.gitlcs.merge.guards.DuplicateLines;
import io.gitlcs.merge.text.MovedBlock;
import io.gitlcs.syntax.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Merges the node around each of git's conflicts. Where git has none, its result stands. */
public final class Resolvers {
  /** A conflict may grow by half and this many lines, if its sides are then whole members. */
  private static final int SPARE_LINES = 4;

  private Resolvers() {}

  /** Git's clean merge may file a new entry under a new release, or bring an import twice. */
  public static boolean areNeeded(Draft draft) {
    return !draft.isClean()
        || ChangedReleases.mayMoveEntries(draft)
        || DuplicateLines.mayRepeatImport(draft);
  }

  public static Draft resolve(Draft draft) {
    List<Proposal> whole =
        PickedNotes.proposals(draft).collect(Collectors.toCollection(ArrayList::new));
    List<Proposal> partial = new ArrayList<>();
    for (List<List<Step>> group : Zones.of(draft, steps(draft.lines()))) {
      List<Step> steps = group.stream().flatMap(List::stream).toList();
      List<Region> hunks =
          draft.covered(steps.stream().map(Step::region).toList()).stream()
              .map(draft::hunk)
              .toList();
      Evidence evidence = Evidence.of(steps);
      boolean conflicts = hunks.stream().anyMatch(Region::isConflict);
      if (!conflicts && !mayOverruleGit(evidence)) {
        continue;
      }
      // Where a guard doubts git's placement of the lines, only keys can tell a better one.
      boolean guarded =
          hunks.stream().anyMatch(hunk -> hunk.rule() != null)
              && evidence.hasActsByBoth(Act::isFixed);
      List<Region> regions = guarded ? null : regions(group, draft.lines());
      if (!isMerged(regions)
          && conflicts
          && evidence.objection == null
          && evidence.links.isEmpty()) {
        // The outlines may have matched the wrong nodes, as after a new layout. Words need no
        // nodes.
        LeafMerge leaves = new LeafMerge(draft.lines(), false);
        List<Region> byWords =
            regions(
                hunks.stream()
                    .filter(Region::isConflict)
                    .map(hunk -> List.of(leaves.resolved(hunk, true)))
                    .toList(),
                draft.lines());
        regions = isMerged(byWords) ? byWords : regions;
      }
      if (regions != null && isMerged(regions)) {
        if (conflicts || !text(regions, draft.lines()).equals(text(hunks, draft.lines()))) {
          whole.add(new Proposal(regions));
        }
      } else if (conflicts && regions != null && isAboutAsSmall(regions, hunks, draft.lines())) {
        partial.add(new Proposal(regions));
      } else if (conflicts && evidence.objection != null) {
        partial.add(explained(hunks, evidence.objection));
      }
    }
    Draft resolved = draft.with(whole);
    return resolved.with(MovedBlock.proposals(resolved)).with(partial);
  }

  private static boolean isMerged(@Nullable List<Region> regions) {
    return regions != null && regions.stream().noneMatch(Region::isConflict);
  }

  private static boolean mayOverruleGit(Evidence evidence) {
    Predicate<Act> adds = act -> act.is(TreeDiff.Type.ADDED);
    return evidence.hasActsByBoth(adds)
        && evidence.acts.stream()
            .filter(adds)
            .anyMatch(
                act ->
                    act.kind() == Kind.RELEASE
                        || (act.kind() == Kind.IMPORT && !evidence.links.isEmpty()));
  }

  private static List<Step> steps(LineMerge lines) {
    LeafMerge leaves = new LeafMerge(lines, true);
    // Two files that were each written from nothing are not one list with additions.
    if (lines.extent().base().isEmpty()) {
      return leaves.merge(lines.extent(), true);
    }
    return lines.texts().allMatch(text -> text.outline().root() != null)
        ? TreeMerge.steps(lines.texts().map(Text::root), leaves)
        : leaves.merge(lines.extent(), false);
  }

  /**
   * The conflicts of some zones, and a resolved region for each stretch between them. Beside a
   * conflict, only whole members are resolved. Null if the zones are no better than git's hunks.
   */
  private static @Nullable List<Region> regions(List<List<Step>> zones, LineMerge lines) {
    boolean conflicts = zones.stream().flatMap(List::stream).anyMatch(Step::isConflict);
    List<Region> regions = new ArrayList<>();
    for (List<Step> zone : zones) {
      for (int first = 0, end; first < zone.size(); first = end) {
        int from = first;
        boolean open = zone.get(from).isConflict();
        end =
            from
                + ListMerge.countWhile(
                    zone.size() - from, i -> zone.get(from + i).isConflict() == open);
        List<Step> stretch = zone.subList(first, end);
        List<Region> merged =
            open || (conflicts && !areWholeMembers(stretch)) ? null : Verdict.on(stretch, lines);
        Evidence evidence = Evidence.of(stretch);
        if (merged != null) {
          regions.addAll(merged);
        } else if (conflicts && evidence.links.isEmpty()) {
          addConflict(Step.extent(stretch), evidence, regions);
        } else {
          return null;
        }
      }
    }
    regions.removeIf(region -> region.start() == region.end() && region.isUnchanged());
    return regions;
  }

  /** Joins a conflict to one that ends where it starts, so that no function is cut in two. */
  private static void addConflict(ThreeWay<Span> spans, Evidence evidence, List<Region> regions) {
    boolean ofMembers =
        evidence.hasActsByBoth(act -> act.is(TreeDiff.Type.ADDED) && !act.isFixed());
    Region conflict =
        new Region(
            spans, new Outcome.Conflict(null, Objects.toString(evidence.objection, ""), ofMembers));
    Region last = regions.isEmpty() ? null : regions.get(regions.size() - 1);
    if (last != null && last.isConflict() && last.end() == conflict.start()) {
      regions.set(
          regions.size() - 1,
          new Region(last.through(conflict), (last.note().isEmpty() ? conflict : last).outcome()));
    } else {
      regions.add(conflict);
    }
  }

  private static boolean areWholeMembers(List<Step> steps) {
    Evidence evidence = Evidence.of(steps);
    return evidence.acts.stream().noneMatch(Act::ordered)
        && (!evidence.acts.isEmpty()
            || steps.stream()
                .allMatch(step -> step.region().ours().sameBytes(step.region().theirs())));
  }

  /** Whether some regions leave a person little more to read than git's hunks, if any. */
  private static boolean isAboutAsSmall(List<Region> regions, List<Region> hunks, LineMerge lines) {
    List<Region> shown = shownConflicts(regions, lines);
    List<Region> gits = shownConflicts(hunks, lines);
    return hunks.stream().noneMatch(hunk -> hunk.rule() != null)
        && shown.size() <= gits.size()
        && lineCount(shown) <= lineCount(gits) * 3 / 2 + SPARE_LINES;
  }

  private static List<Region> shownConflicts(List<Region> regions, LineMerge lines) {
    ConflictShaper shaper = new ConflictShaper(lines.options().withStyle(ConflictStyle.MERGE));
    return shaper.shape(filled(regions, lines)).stream().filter(Region::isConflict).toList();
  }

  private static String text(List<Region> regions, LineMerge lines) {
    return filled(regions, lines).stream()
        .map(region -> Objects.requireNonNull(region.merged()).text())
        .collect(Collectors.joining());
  }

  /** Some regions in the whole file, with our lines around them. */
  private static List<Region> filled(List<Region> regions, LineMerge lines) {
    return lines.regions(regions.stream().filter(region -> !region.isUnchanged()).toList());
  }

  private static int lineCount(List<Region> conflicts) {
    return conflicts.stream()
        .mapToInt(conflict -> conflict.ours().count() + conflict.theirs().count())
        .sum();
  }

  private static Proposal explained(List<Region> hunks, String reason) {
    return new Proposal(
        hunks.stream()
            .filter(Region::isConflict)
            .map(hunk -> hunk.rule() == null ? hunk.credited(null, reason) : hunk)
            .toList());
  }
}
