package io.gitlcs.merge.structure;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Region;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The outcomes between two places where the line merge and the merge by structure agree on which
 * lines correspond. There either can stand in for the other.
 */
record Zone(List<Outcome> outcomes) {
  /** The zones that hold a change, those that are linked in one list. */
  static List<List<Zone>> in(Draft draft, List<Outcome> outcomes) {
    List<List<Zone>> groups = new ArrayList<>();
    Map<Object, List<Zone>> byLink = new HashMap<>();
    for (int first = 0, end = 1; end <= outcomes.size(); end++) {
      if (end < outcomes.size() && !agreesAt(draft, outcomes.get(end).region())) {
        continue;
      }
      Zone zone = new Zone(outcomes.subList(first, end));
      first = end;
      List<Zone> group = new ArrayList<>(List.of(zone));
      for (Object link : zone.findings().links) {
        List<Zone> other = byLink.putIfAbsent(link, group);
        if (other != null && other != group) {
          // The larger takes in the smaller, so that many links stay cheap.
          List<Zone> smaller = other.size() < group.size() ? other : group;
          List<Zone> larger = smaller == other ? group : other;
          smaller.forEach(
              member -> member.findings().links.forEach(each -> byLink.replace(each, larger)));
          larger.addAll(smaller);
          smaller.clear();
          group = larger;
        }
      }
      if (group.size() == 1
          && !zone.outcomes.stream()
              .allMatch(
                  outcome ->
                      outcome.region().isUnchanged() && outcome.findings().links.isEmpty())) {
        groups.add(group);
      }
    }
    groups.removeIf(List::isEmpty);
    return groups;
  }

  /** Whether the line merge passes through the start of a region, outside any hunk. */
  private static boolean agreesAt(Draft draft, Region region) {
    int next = draft.firstAfter(region.start());
    Clash all = draft.texts().extent();
    Region hunk = next < draft.size() ? draft.hunk(next) : null;
    int lines = (hunk == null ? all.base().to() : hunk.base().from()) - region.base().from();
    return lines >= 0
        && region.ours().from() + lines == (hunk == null ? all.ours().to() : hunk.ours().from())
        && region.theirs().from() + lines
            == (hunk == null ? all.theirs().to() : hunk.theirs().from());
  }

  Findings findings() {
    Findings all = new Findings();
    outcomes.forEach(outcome -> all.addAll(outcome.findings()));
    return all;
  }

  List<Region> regions() {
    return outcomes.stream().map(Outcome::region).toList();
  }

  boolean isMerged() {
    return outcomes.stream().noneMatch(outcome -> outcome.region().isConflict());
  }

  /**
   * This zone with each conflict grown to all of its piece here. Cut anywhere else, it would leave
   * a person who takes one side with half of the other's function.
   */
  Zone withWholePieces(Draft draft) {
    List<Outcome> whole = new ArrayList<>();
    for (int first = 0, end; first < outcomes.size(); first = end) {
      Three piece = outcomes.get(first).piece();
      end = first + 1;
      while (end < outcomes.size() && outcomes.get(end).piece().equals(piece)) {
        end++;
      }
      Zone part = new Zone(outcomes.subList(first, end));
      if (part.isMerged() || end - first == 1) {
        whole.addAll(part.outcomes);
      } else {
        whole.add(Outcome.conflict(part.cover(draft).conflict(), part.findings(), piece));
      }
    }
    return new Zone(whole);
  }

  Clash cover(Draft draft) {
    Region last = outcomes.get(outcomes.size() - 1).region();
    return draft.clash(outcomes.get(0).region()).through(draft.clash(last));
  }

  /** The conflicts, and one named region for all between two; null if that needs an unused rule. */
  @Nullable List<Region> named(Draft draft) {
    List<Region> regions = new ArrayList<>();
    for (int first = 0, end; first < outcomes.size(); first = end) {
      end = first + 1;
      if (outcomes.get(first).region().isConflict()) {
        regions.add(outcomes.get(first).region());
        continue;
      }
      while (end < outcomes.size() && !outcomes.get(end).region().isConflict()) {
        end++;
      }
      List<Region> merged = Verdict.on(draft, new Zone(outcomes.subList(first, end)));
      if (merged == null) {
        return null;
      }
      regions.addAll(merged);
    }
    return regions;
  }
}
