package io.gitlcs.cli.explain;

import io.gitlcs.cli.explain.Explanation.Change;
import io.gitlcs.cli.explain.Explanation.Remedy;
import io.gitlcs.driver.merge.FileMerge;
import io.gitlcs.driver.merge.MovedCode.Move;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.patch.MarkedText.Section;
import io.gitlcs.patch.Reasons;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Explains the conflicts of one file. Whoever wrote its markers, and whatever was edited since, a
 * conflict is found in a fresh merge by the lines of its two sections.
 */
public final class Explainer {
  private final History history;
  private final List<Move> moves;
  private final Map<Integer, Stage> stages;
  private final MergeOptions options;
  private final boolean formatterMergesIt;
  private final boolean formatted;
  private final List<Lines> stored;
  private final List<Lines> versions;
  private final MergeResult configured;
  private final MergeResult eager;

  /**
   * @param options in a style that cuts no conflict
   * @param text the file as it is now
   */
  public Explainer(
      History history,
      Map<Integer, Stage> stages,
      MergeOptions options,
      FileMerge merge,
      MarkedText text) {
    this.history = history;
    moves = history.moves(options, stages);
    this.stages = stages;
    this.options = options;
    formatted = merge.formatted() && distance(text, merge.merged()) < distance(text, merge.given());
    formatterMergesIt = merge.formatted() && merge.result().isClean();
    Versions used = formatted ? merge.merged() : merge.given();
    stored = linesOf(merge.given());
    versions = formatted ? linesOf(used) : stored;
    configured = formatted == merge.formatted() ? merge.result() : used.merge(options);
    eager =
        options.level() == Level.EAGER ? configured : used.merge(options.withLevel(Level.EAGER));
  }

  private static int distance(MarkedText text, Versions versions) {
    List<Lines> lines = linesOf(versions);
    return new LineMap(Lines.of(text.taking(Section.OURS)), lines.get(1)).differences()
        + new LineMap(Lines.of(text.taking(Section.THEIRS)), lines.get(2)).differences();
  }

  private static List<Lines> linesOf(Versions versions) {
    return versions.asUtf8().inStageOrder().stream().map(Lines::of).toList();
  }

  /** The explanations of those of a text's conflicts that are wanted. */
  public List<Explanation> explain(MarkedText text, Predicate<Conflict> isWanted) {
    List<Span> ourPlaces = find(text, Section.OURS, versions.get(1));
    List<Span> theirPlaces = find(text, Section.THEIRS, versions.get(2));
    List<Explanation> explanations = new ArrayList<>();
    Members ourMembers = Members.of(options.language(), versions.get(1));
    Members theirMembers = Members.of(options.language(), versions.get(2));
    for (int at = 0; at < ourPlaces.size(); at++) {
      Conflict conflict = text.conflicts().get(at);
      if (isWanted.test(conflict)) {
        Span ours = ourPlaces.get(at);
        Span theirs = theirPlaces.get(at);
        String member = ours.isEmpty() ? theirMembers.holding(theirs) : ourMembers.holding(ours);
        explanations.add(explain(conflict, member, ours, theirs));
      }
    }
    return explanations;
  }

  /** The lines of a side's version that each conflict holds. */
  private static List<Span> find(MarkedText text, Section side, Lines version) {
    Lines taken = Lines.of(text.taking(side));
    LineMap map = new LineMap(taken, version);
    return text.places(side, taken).stream().map(at -> map.twinsOf(at.from(), at.to())).toList();
  }

  private Explanation explain(Conflict conflict, String member, Span ours, Span theirs) {
    String path = options.path();
    int line = conflict.open() + 1;
    int endLine = conflict.close() + 1;
    List<Region> regions = regionsAt(configured, ours, theirs);
    if (regions.isEmpty()) {
      Change none = new Change(Span.of(""), List.of());
      String reason = "these lines are from neither side's change, so they were edited since";
      return new Explanation(
          path, line, endLine, "", reason, "", null, Span.of(""), none, none, List.of());
    }
    List<Region> causes = regions.stream().filter(Region::isConflict).toList();
    String reason =
        causes.isEmpty()
            ? "git conflicts here, where git-lcs would not"
            : causes.stream().map(Reasons::of).distinct().collect(Collectors.joining("; "));
    Rule guard = mostDaring(causes);
    Span base = extent(regions, Region::base, 0);
    List<Span> lines =
        List.of(base, extent(regions, Region::ours, 1), extent(regions, Region::theirs, 2));
    // Most of the time goes to git's search of the history, so both sides are searched at once.
    List<Change> sides =
        Stream.of(1, 2).parallel().map(side -> change(side, lines.get(side), base)).toList();
    List<String> moved =
        moves.stream().filter(move -> move.isIn(asStored(base, 0))).map(history::describe).toList();
    return new Explanation(
        path,
        line,
        endLine,
        member,
        moved.isEmpty() ? reason : String.join("; ", moved),
        guard == null ? "" : guard.id(),
        moved.isEmpty()
            ? remedy(regions, regionsAt(eager, ours, theirs))
            : new Remedy(Level.SAFE, ReviewRecord.MOVED_CODE),
        base,
        sides.get(0),
        sides.get(1),
        history.lacking(path, stages.get(1), asStored(base, 0)));
  }

  private Change change(int side, Span lines, Span base) {
    return new Change(
        lines,
        history.making(
            side == 1, options.path(), stages.get(side + 1), asStored(lines, side), base));
  }

  private @Nullable Remedy remedy(List<Region> asConfigured, List<Region> atEager) {
    for (List<Region> regions : List.of(asConfigured, atEager)) {
      Rule rule = mostDaring(regions);
      if (rule != null && regions.stream().noneMatch(Region::isConflict)) {
        return new Remedy(rule.level(), rule.id());
      }
    }
    return formatterMergesIt ? new Remedy(options.level(), ReviewRecord.FORMAT) : null;
  }

  private static @Nullable Rule mostDaring(List<Region> regions) {
    return regions.stream()
        .map(Region::rule)
        .filter(Objects::nonNull)
        .reduce((found, rule) -> rule.orMoreDaring(found))
        .orElse(null);
  }

  private static List<Region> regionsAt(MergeResult result, Span ours, Span theirs) {
    return result.regions().stream()
        .filter(region -> overlap(region.ours(), ours) || overlap(region.theirs(), theirs))
        .filter(region -> !region.isUnchanged())
        .toList();
  }

  private static boolean overlap(Span one, Span other) {
    return Math.max(one.from(), other.from()) < Math.min(one.to(), other.to());
  }

  private Span extent(List<Region> regions, Function<Region, Span> part, int version) {
    Lines lines = versions.get(version);
    int to = Math.min(part.apply(regions.get(regions.size() - 1)).to(), lines.count());
    return new Span(lines, Math.min(part.apply(regions.get(0)).from(), to), to);
  }

  private Span asStored(Span lines, int version) {
    return formatted ? new LineMap(lines.lines(), stored.get(version)).inPlaceOf(lines) : lines;
  }
}
