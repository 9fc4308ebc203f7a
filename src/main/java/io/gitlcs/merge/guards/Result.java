package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Text;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** The text of a draft with each conflict given to one side, and where its hunks are in it. */
final class Result {
  final Draft draft;
  final Text text;
  private final int[] starts;
  private final int[] ends;

  Result(Draft draft, Side favoured) {
    this.draft = draft;
    starts = new int[draft.size()];
    ends = new int[draft.size()];
    byte[] ours = draft.lines().texts().ours().bytes();
    List<Span> parts = new ArrayList<>();
    int growth = 0;
    for (int i = 0; i < starts.length; i++) {
      Region hunk = draft.hunk(i);
      Span lines = Objects.requireNonNullElse(hunk.merged(), hunk.side(favoured));
      parts.add(lines);
      starts[i] = hunk.ours().start() + growth;
      ends[i] = starts[i] + lines.end() - lines.start();
      growth = ends[i] - hunk.ours().end();
    }
    ByteBuffer out = ByteBuffer.allocate(ours.length + growth);
    int at = 0;
    for (int i = 0; i < starts.length; i++) {
      out.put(ours, at, starts[i] - out.position());
      out.put(parts.get(i).lines().bytes(), parts.get(i).start(), ends[i] - starts[i]);
      at = draft.hunk(i).ours().end();
    }
    out.put(ours, at, out.remaining());
    text = new Text(out.array(), draft.language());
  }

  Text side(Side side) {
    return draft.lines().texts().get(side);
  }

  /** From a side's text to this one. What a resolver merged may hold unchanged lines. */
  Diff since(Side side) {
    if (draft.hasResolutions()) {
      return Differ.DEFAULT.diffLowered(side(side).lines(), text.bytes());
    }
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < starts.length; i++) {
      Span own = draft.hunk(i).side(side);
      Span now = lines(i);
      if (!own.sameBytes(now)) {
        edits.add(new Edit(own.from(), own.to(), now.from(), now.to()));
      }
    }
    return new Diff(side(side).lines(), text.lines(), edits);
  }

  Span lines(int hunk) {
    return new Span(
        text.lines(), text.lines().lineAt(starts[hunk]), text.lines().lineAt(ends[hunk]));
  }

  /** The offset of a hunk's first byte. */
  int start(int hunk) {
    return starts[hunk];
  }

  /** The hunks that reach into a range of bytes, a deletion at either end of it included. */
  List<Integer> hunksIn(int from, int to) {
    int found = Arrays.binarySearch(ends, from);
    int hunk = found < 0 ? -found - 1 : found;
    while (hunk > 0 && ends[hunk - 1] >= from) {
      hunk--;
    }
    List<Integer> hunks = new ArrayList<>();
    for (; hunk < starts.length && starts[hunk] <= to; hunk++) {
      if (starts[hunk] == ends[hunk] || (starts[hunk] < to && ends[hunk] > from)) {
        hunks.add(hunk);
      }
    }
    return hunks;
  }

  boolean areByBoth(Collection<Integer> hunks) {
    return Stream.of(Side.values())
        .allMatch(side -> hunks.stream().anyMatch(hunk -> draft.hunk(hunk).isChangedBy(side)));
  }

  /**
   * The hunks to blame for a fault at some offset: the nearest resolution, or else each side's
   * nearest change. While a conflict is left, a person may yet mend what git merged around it.
   */
  Set<Integer> blame(int offset) {
    Set<Integer> blamed = new HashSet<>();
    nearest(offset, draft::isResolved).ifPresent(blamed::add);
    if (blamed.isEmpty() && draft.isClean()) {
      for (Side side : Side.values()) {
        nearest(offset, hunk -> draft.hunk(hunk).isChangedBy(side)).ifPresent(blamed::add);
      }
    }
    return blamed;
  }

  /** The resolution to take back, so that a fault in a file without conflicts is not committed. */
  Set<Integer> nearestResolution(int offset) {
    return draft.hasResolutions() && draft.isClean() ? blame(offset) : Set.of();
  }

  private Optional<Integer> nearest(int offset, IntPredicate counts) {
    return draft
        .indices()
        .filter(counts)
        .boxed()
        .min(Comparator.comparingInt(hunk -> Math.max(starts[hunk] - offset, offset - ends[hunk])));
  }
}
