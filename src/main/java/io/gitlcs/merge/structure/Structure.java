package io.gitlcs.merge.structure;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Proposal;
import io.gitlcs.merge.Reading;
import io.gitlcs.merge.Region;
import io.gitlcs.syntax.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The merge by structure, as three resolvers that share one merge of the outlines. It speaks only
 * where the line merge has a conflict. One serves one merge.
 */
public final class Structure {
  private final UnaryOperator<Draft> lineRules;
  private @Nullable List<Outcome> outcomes;

  /**
   * @param lineRules what merges the text within a member
   */
  public Structure(UnaryOperator<Draft> lineRules) {
    this.lineRules = lineRules;
  }

  /** Proposes the zones that merge without a conflict. */
  public List<Proposal> merging(Draft draft) {
    List<Proposal> proposals = new ArrayList<>();
    for (List<Zone> zones : inConflict(draft)) {
      List<Region> regions = zones.stream().allMatch(Zone::isMerged) ? named(draft, zones) : null;
      boolean byBoth = zones.size() > 1 || zones.get(0).cover(draft).isChangedByBoth();
      if (regions != null && byBoth) {
        proposals.add(new Proposal(regions, true));
      }
    }
    return proposals;
  }

  /** Keeps the line rules from the conflicts that the outlines give a reason for. */
  public List<Proposal> forbidding(Draft draft) {
    List<Proposal> proposals = new ArrayList<>();
    for (List<Zone> zones : inConflict(draft)) {
      Findings findings = new Findings();
      zones.forEach(zone -> findings.addAll(zone.findings()));
      boolean refused = zones.stream().allMatch(Zone::isMerged) && named(draft, zones) == null;
      if (findings.concernsOthers() || refused) {
        proposals.addAll(narrowed(draft, zones));
        for (int index : covered(draft, zones)) {
          Region hunk = draft.hunk(index);
          if (draft.isOpen(index)) {
            proposals.add(Proposal.of(held(hunk, findings)));
          }
        }
      }
    }
    return proposals;
  }

  private static Region held(Region hunk, Findings findings) {
    String note =
        hunk.note().isEmpty() && hunk.rule() == null
            ? Objects.toString(findings.objection, "")
            : hunk.note();
    return new Region(hunk.base(), hunk.ours(), hunk.theirs(), null, hunk.rule(), note, false);
  }

  /** Proposes to leave only the members in conflict that are, where that makes no more hunks. */
  public List<Proposal> narrowing(Draft draft) {
    return inConflict(draft).stream().flatMap(zones -> narrowed(draft, zones).stream()).toList();
  }

  private static List<Proposal> narrowed(Draft draft, List<Zone> zones) {
    boolean guarded =
        covered(draft, zones).stream().map(draft::hunk).anyMatch(hunk -> hunk.rule() != null);
    boolean unclear = zones.stream().anyMatch(zone -> zone.findings().hasUnclearExtent);
    if (guarded || unclear || zones.stream().allMatch(Zone::isMerged)) {
      return List.of();
    }
    List<Region> all = new ArrayList<>();
    for (Zone zone : zones) {
      Zone whole = zone.withWholePieces(draft);
      // Within one piece the outlines know no better than the lines where a conflict ends.
      if (whole.outcomes().size() == 1 && zone.outcomes().size() > 1) {
        return List.of();
      }
      List<Region> regions = whole.named(draft);
      if (regions == null || !draft.showsNoMoreConflicts(regions)) {
        return List.of();
      }
      all.addAll(regions);
    }
    return List.of(new Proposal(all, true));
  }

  private static @Nullable List<Region> named(Draft draft, List<Zone> zones) {
    List<Region> all = new ArrayList<>();
    for (Zone zone : zones) {
      List<Region> regions = zone.named(draft);
      if (regions == null) {
        return null;
      }
      all.addAll(regions);
    }
    return all;
  }

  private static List<Integer> covered(Draft draft, List<Zone> zones) {
    return draft.covered(
        new Proposal(zones.stream().flatMap(zone -> zone.regions().stream()).toList(), true));
  }

  private List<List<Zone>> inConflict(Draft draft) {
    if (outcomes == null) {
      outcomes = outcomes(new LineMerge(draft.texts(), lineRules));
    }
    return Zone.in(draft, outcomes).stream()
        .filter(zones -> covered(draft, zones).stream().anyMatch(draft::isOpen))
        .toList();
  }

  private static List<Outcome> outcomes(LineMerge lines) {
    Clash all = lines.texts().extent();
    // Two files that were each written from nothing are not one list with additions.
    if (!all.language().hasOutline() || !all.isReadable() || all.base().isEmpty()) {
      return List.of();
    }
    List<Reading> texts = all.spans().stream().map(all.readings()::of).toList();
    List<Node> roots = new ArrayList<>();
    for (Reading text : texts) {
      Node root = text.outline().root();
      if (root == null) {
        return List.of();
      }
      roots.add(root);
    }
    Trail trail = new Trail(texts, new Three(0, 0, 0));
    new TreeMerge(trail, lines).merge(roots, "");
    return Outcome.of(trail, lines);
  }
}
