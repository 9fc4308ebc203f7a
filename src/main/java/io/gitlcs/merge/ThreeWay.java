package io.gitlcs.merge;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Whitespace;
import java.util.ArrayList;
import java.util.List;

/** A base, and each side's diff against it. */
record ThreeWay(Lines base, Diff ours, Diff theirs, MergeOptions options) {
  static ThreeWay compare(byte[] base, byte[] ours, byte[] theirs, MergeOptions options) {
    Differ differ = new Differ(options.algorithm(), options.whitespace());
    Lines lines = Lines.of(base);
    return new ThreeWay(
        lines,
        Sinking.sink(differ.diffLowered(lines, ours), options.whitespace()),
        Sinking.sink(differ.diffLowered(lines, theirs), options.whitespace()),
        options);
  }

  Diff side(boolean us) {
    return us ? ours : theirs;
  }

  /** The classic merge of each run of edits that overlap or touch. */
  List<Region> hunks() {
    List<Edit> a = ours.edits();
    List<Edit> b = theirs.edits();
    List<Region> hunks = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < a.size() || j < b.size()) {
      int firstOurs = i;
      int firstTheirs = j;
      int from = Math.min(startOf(a, i), startOf(b, j));
      int to = from;
      while (Math.min(startOf(a, i), startOf(b, j)) <= to) {
        to = Math.max(to, (startOf(a, i) <= to ? a.get(i++) : b.get(j++)).oldEnd());
      }
      Span old = new Span(base, from, to);
      Span ourSpan = new Span(ours.newLines(), from + shift(a, firstOurs), to + shift(a, i));
      Span theirSpan = new Span(theirs.newLines(), from + shift(b, firstTheirs), to + shift(b, j));
      Span merged =
          i == firstOurs
              ? theirSpan
              : j == firstTheirs || same(ourSpan, theirSpan) ? ourSpan : null;
      hunks.add(new Region(old, ourSpan, theirSpan, merged, null));
    }
    return hunks;
  }

  /** The hunks with the unchanged lines around them. */
  List<Region> regions(List<Region> hunks) {
    Span old = Span.of(base);
    Span ourSpan = Span.of(ours.newLines());
    Span theirSpan = Span.of(theirs.newLines());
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

  private static int startOf(List<Edit> edits, int index) {
    return index < edits.size() ? edits.get(index).oldStart() : Integer.MAX_VALUE;
  }

  /** How far a side's line numbers are ahead of the base's after this many of its edits. */
  private static int shift(List<Edit> edits, int count) {
    return count == 0 ? 0 : edits.get(count - 1).newEnd() - edits.get(count - 1).oldEnd();
  }
}
