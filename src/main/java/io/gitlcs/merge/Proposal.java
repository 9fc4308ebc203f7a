package io.gitlcs.merge;

import java.util.List;

/**
 * Regions to put in place of the hunks that they cover. It is taken or withdrawn whole, even where
 * it touches two places. A guard's regions are conflicts.
 *
 * @param keyed whether it was made of members or blocks, whose keys tell two equal lines apart
 */
public record Proposal(List<Region> regions, boolean keyed) {
  public Proposal {
    regions = List.copyOf(regions);
  }

  public static Proposal of(Region region) {
    return new Proposal(List.of(region), false);
  }

  boolean mergesSomething() {
    return regions.stream().anyMatch(region -> !region.isConflict());
  }
}
