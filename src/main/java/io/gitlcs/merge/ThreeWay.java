package io.gitlcs.merge;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;

/** Three texts or a part of each, and each side's diff against the base. */
public record ThreeWay(Clash extent, Diff ours, Diff theirs, MergeOptions options) {
  static ThreeWay compare(
      byte[] base, byte[] ours, byte[] theirs, MergeOptions options, Readings readings) {
    Differ differ = new Differ(options.algorithm(), options.whitespace());
    Lines lines = Lines.of(base);
    Diff byUs = differ.diffLowered(lines, ours);
    Diff byThem = differ.diffLowered(lines, theirs);
    Clash all =
        new Clash(Span.of(lines), Span.of(byUs.newLines()), Span.of(byThem.newLines()), readings);
    return new ThreeWay(all, byUs, byThem, options);
  }

  /** Compares a part anew, so that no line is matched with one outside it. */
  public ThreeWay within(Clash part) {
    return new ThreeWay(
        part, diff(part.base(), part.ours()), diff(part.base(), part.theirs()), options);
  }

  private Diff diff(Span base, Span side) {
    Differ differ = new Differ(options.algorithm(), options.whitespace());
    List<Edit> edits = new ArrayList<>();
    for (Edit edit : differ.diffLowered(Lines.of(base.toBytes()), side.toBytes()).edits()) {
      edits.add(
          new Edit(
              base.from() + edit.oldStart(),
              base.from() + edit.oldEnd(),
              side.from() + edit.newStart(),
              side.from() + edit.newEnd()));
    }
    return new Diff(base.lines(), side.lines(), edits);
  }

  public Lines base() {
    return extent.base().lines();
  }

  public Diff side(boolean us) {
    return us ? ours : theirs;
  }

  /** The classic merge of each run of edits that overlap or touch. */
  List<Region> hunks() {
    int first = extent.base().from();
    List<Region> hunks = new ArrayList<>();
    for (Walk.Step step :
        Walk.steps(
            ours.edits(),
            theirs.edits(),
            extent.ours().from() - first,
            extent.theirs().from() - first,
            true)) {
      Span ourSpan = extent.ours().at(step.ours().newStart(), step.ours().newEnd());
      Span theirSpan = extent.theirs().at(step.theirs().newStart(), step.theirs().newEnd());
      Span merged =
          !step.isByUs()
              ? theirSpan
              : !step.isByThem() || same(ourSpan, theirSpan) ? ourSpan : null;
      Span old = extent.base().at(step.from(), step.to());
      hunks.add(new Region(old, ourSpan, theirSpan, merged, null));
    }
    return hunks;
  }

  /** The hunks with the unchanged lines around them. */
  List<Region> regions(List<Region> hunks) {
    Span old = extent.base();
    Span ourSpan = extent.ours();
    Span theirSpan = extent.theirs();
    if (ours.edits().isEmpty()) {
      // Under a white-space option, git keeps their spelling only when we changed nothing.
      return List.of(new Region(old, ourSpan, theirSpan, theirSpan, null));
    }
    List<Region> regions = new ArrayList<>(2 * hunks.size() + 1);
    for (Region hunk : hunks) {
      if (old.from() < hunk.base().from()) {
        regions.add(
            Region.shared(
                old.at(old.from(), hunk.base().from()),
                ourSpan.at(ourSpan.from(), hunk.ours().from()),
                theirSpan.at(theirSpan.from(), hunk.theirs().from())));
      }
      regions.add(hunk);
      old = old.at(hunk.base().to(), old.to());
      ourSpan = ourSpan.at(hunk.ours().to(), ourSpan.to());
      theirSpan = theirSpan.at(hunk.theirs().to(), theirSpan.to());
    }
    if (!old.isEmpty()) {
      regions.add(Region.shared(old, ourSpan, theirSpan));
    }
    return regions;
  }

  private boolean same(Span one, Span other) {
    Whitespace whitespace = options.whitespace();
    if (whitespace == Whitespace.EXACT || one.count() != other.count()) {
      return one.sameBytes(other);
    }
    return Span.of(whitespace.normalize(Lines.of(one.toBytes())))
        .sameBytes(Span.of(whitespace.normalize(Lines.of(other.toBytes()))));
  }
}
