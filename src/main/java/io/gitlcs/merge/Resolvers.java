package io.gitlcs.merge;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tries the resolvers on a clash, the surest first. */
final class Resolvers {
  /** No person could check a resolution larger than this, and the rules copy what they read. */
  private static final int MOST_BYTES = 4 << 20;

  private final MergeOptions options;
  private final Literals literals;
  private final List<Resolver> safe = new ArrayList<>();
  private final List<Resolver> eager = new ArrayList<>();

  Resolvers(MergeOptions options, FileName file) {
    this.options = options;
    literals = new Literals(file);
    add(new Layout());
    add(new Contained());
    add(new SortedList());
    if (options.level() == Level.EAGER) {
      add(new ContainedWords());
      add(new DifferentWords());
      add(new UnsortedList());
      add(new Changelog());
    }
  }

  private void add(Resolver resolver) {
    if (options.uses(resolver.rule())) {
      (resolver.rule().level() == Level.SAFE ? safe : eager).add(resolver);
    }
  }

  static boolean mayResolve(Clash clash) {
    for (Span span : List.of(clash.base(), clash.ours(), clash.theirs())) {
      if (span.end() - span.start() > MOST_BYTES || Vetting.holdsConflictMarker(span)) {
        return false;
      }
    }
    return true;
  }

  /** One merged region, or regions that cover the clash and of which some are conflicts. */
  List<Region> resolve(Clash clash) {
    if (!mayResolve(clash)) {
      return List.of(clash.conflict());
    }
    Region whole = first(safe, clash);
    if (whole != null) {
      return List.of(whole);
    }
    List<Region> parts = List.of(clash.conflict());
    Neighbours neighbours =
        options.uses(Rule.NEIGHBOURS) && Neighbours.isWorthTrying(clash)
            ? new Neighbours(clash)
            : null;
    if (neighbours != null) {
      parts = neighbours.resolve(part -> first(safe, part), Contact.HARMLESS);
    }
    if (isMerged(parts) || options.level() != Level.EAGER) {
      return parts;
    }
    if (neighbours != null) {
      parts =
          neighbours.resolve(
              this::firstOfAll, options.uses(Rule.ADJOINING) ? Contact.DOUBTFUL : Contact.HARMLESS);
    }
    whole = isMerged(parts) ? null : first(eager, clash);
    return whole != null ? List.of(whole) : parts;
  }

  /** For a clash whose edits have no certain place, on which the other rules would rely. */
  @Nullable Region resolveWhereverPlaced(Clash clash) {
    boolean allowed = options.uses(Rule.CONTAINED) && mayResolve(clash);
    return allowed ? first(List.of(new Contained()), clash) : null;
  }

  private static boolean isMerged(List<Region> parts) {
    return parts.size() == 1 && !parts.get(0).isConflict();
  }

  private @Nullable Region firstOfAll(Clash clash) {
    Region region = first(safe, clash);
    return region != null ? region : first(eager, clash);
  }

  private @Nullable Region first(List<Resolver> resolvers, Clash clash) {
    for (Resolver resolver : resolvers) {
      Span merged = resolver.resolve(clash);
      if (merged != null && Vetting.passes(clash, merged) && !respacesLiteral(resolver, clash)) {
        return clash.resolved(merged, resolver.rule());
      }
    }
    return null;
  }

  /** These rules take white space for layout, which in a string it is not. */
  private boolean respacesLiteral(Resolver resolver, Clash clash) {
    Rule rule = resolver.rule();
    return (rule == Rule.LAYOUT || rule == Rule.WORDS || rule == Rule.CONTAINED_WORDS)
        && literals.touch(clash);
  }
}
