package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Text;
import io.gitlcs.merge.Blocks;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineMerge;
import io.gitlcs.merge.Outcome;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Order;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Guards edits that are apart only because of where the diff happened to put one of them. Had it
 * slid, the two would insert at one place or reach into each other, and the result would differ.
 */
public final class AmbiguousPlace {
  /** The most places of one block that are weighed. */
  private static final int MOST_PLACES = 32;

  private AmbiguousPlace() {}

  /** Lines that an edit inserts or deletes, and that may slide by up to {@code room} lines. */
  private record Slider(Lines lines, int from, int to, int step, int room) {
    static Slider of(Diff side, int index, int length, boolean down, int wanted) {
      List<Edit> edits = side.edits();
      Edit edit = edits.get(index);
      boolean inserts = edit.newLength() > edit.oldLength();
      Lines lines = inserts ? side.newLines() : side.oldLines();
      int start = inserts ? edit.newStart() : edit.oldStart();
      int end = inserts ? edit.newEnd() : edit.oldEnd();
      int from = down ? end - length : start;
      int free =
          down
              ? (index + 1 < edits.size()
                      ? edits.get(index + 1).oldStart()
                      : side.oldLines().count())
                  - edit.oldEnd()
              : edit.oldStart() - (index > 0 ? edits.get(index - 1).oldEnd() : 0);
      int most = length == 0 ? 0 : Math.min(free, wanted);
      int room = 0;
      while (room < most) {
        int line = down ? from + room : from - 1 - room;
        if (!lines.sameLine(line, lines, line + length)) {
          break;
        }
        room++;
      }
      return new Slider(lines, from, from + length, down ? 1 : -1, room);
    }

    Span slid(int by) {
      return new Span(lines, from + step * by, to + step * by);
    }

    /** How far it can slide and still be a block that a person might have written. */
    int plausibleRoom() {
      for (int by = room; by > 0 && by > room - MOST_PLACES; by--) {
        if (Blocks.isWellFormed(slid(by))) {
          return by;
        }
      }
      return 0;
    }
  }

  /** Git's merge, with one conflict in place of each run of hunks whose edits can meet. */
  public static Draft draft(LineMerge lines) {
    Draft git = new Draft(lines, lines.hunks());
    if (!git.uses(Rule.AMBIGUOUS_PLACE)) {
      return git;
    }
    boolean[] joinsNext = new boolean[git.size()];
    for (Side side : Side.values()) {
      mark(git, side, joinsNext);
    }
    List<Region> hunks = new ArrayList<>();
    for (int first = 0, last = 0; first < git.size(); first = ++last) {
      while (joinsNext[last]) {
        last++;
      }
      hunks.add(last == first ? git.hunk(first) : joined(git.hunk(first).through(git.hunk(last))));
    }
    return new Draft(lines, hunks);
  }

  private static Diff diff(LineMerge lines, Side side) {
    return new Diff(
        lines.texts().base().lines(), lines.texts().get(side).lines(), lines.edits(side));
  }

  private static Region joined(ThreeWay<Span> spans) {
    return spans.ours().sameBytes(spans.theirs())
        ? Region.merged(spans, spans.ours())
        : new Region(spans, new Outcome.Conflict(Rule.AMBIGUOUS_PLACE, ""));
  }

  /** Looks at each edit of the lower side and the last edit of the upper side above it. */
  private static void mark(Draft draft, Side side, boolean[] joinsNext) {
    Diff upper = diff(draft.lines(), side);
    Diff lower = diff(draft.lines(), side.other());
    List<Text> texts = Stream.of(side, side.other()).map(draft.lines().texts()::get).toList();
    int i = -1;
    for (int j = 0; j < lower.edits().size(); j++) {
      Edit below = lower.edits().get(j);
      int previous = i;
      while (i + 1 < upper.edits().size() && upper.edits().get(i + 1).oldEnd() < below.oldStart()) {
        i++;
      }
      if (i > previous && canMeet(upper, i, lower, j, texts)) {
        int from = draft.hunkOf(upper.edits().get(i));
        for (int hunk = draft.hunkOf(below) - 1; hunk >= from; hunk--) {
          joinsNext[hunk] = true;
        }
      }
    }
  }

  private static boolean canMeet(Diff upper, int i, Diff lower, int j, List<Text> texts) {
    Edit above = upper.edits().get(i);
    Edit below = lower.edits().get(j);
    int upperGrowth = above.newLength() - above.oldLength();
    int lowerGrowth = below.newLength() - below.oldLength();
    int gap = below.oldStart() - above.oldEnd();
    boolean bothInsert = upperGrowth > 0 && lowerGrowth > 0;
    int needed = bothInsert ? gap : gap + 1;
    Slider down = Slider.of(upper, i, Math.abs(upperGrowth), true, needed + MOST_PLACES / 2);
    Slider up = Slider.of(lower, j, Math.abs(lowerGrowth), false, needed + MOST_PLACES / 2);
    if (down.room() + up.room() < needed) {
      return false;
    }
    int by = Math.min(down.room(), gap);
    if (upperGrowth == lowerGrowth && (!bothInsert || down.slid(by).sameBytes(up.slid(gap - by)))) {
      return true;
    }
    Span between = new Span(upper.oldLines(), above.oldEnd(), below.oldStart());
    if (bothInsert
        && between.text().isBlank()
        && !(Blocks.hasBlankEnd(down.slid(0)) && Blocks.hasBlankEnd(up.slid(0)))) {
      // One side extended a paragraph and the other added one, so the order is plain.
      return false;
    }
    return down.plausibleRoom() + up.plausibleRoom() >= needed
        && !(bothInsert
            && isMember(texts.get(0), down.slid(by))
            && isMember(texts.get(1), up.slid(gap - by)));
  }

  /** Whether some lines start a member with a name. Two of those may stand in either order. */
  private static boolean isMember(Text text, Span lines) {
    int start = lines.end() - lines.text().stripLeading().length();
    return Place.of(text, start).members().stream()
        .anyMatch(
            it ->
                it.node().start() == start
                    && it.node().end() <= lines.end()
                    && !it.label().key().isEmpty()
                    && it.label().order() != Order.FIXED
                    && it.kind() != Kind.ANNOTATION);
  }
}
