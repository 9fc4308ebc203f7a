package io.gitlcs.patch;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import io.gitlcs.text.RawStrings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Gathers a diff's edits into hunks, with the bounds that git would give the same edits. */
public final class HunkGrouper {
  private final Lines oldLines;
  private final Lines newLines;
  private final List<Edit> edits;
  private final HunkOptions options;
  private final HunkHeaders headers;
  private final BitSet ignorable = new BitSet();
  private final BitSet functionStarts = new BitSet();

  private HunkGrouper(Diff diff, HunkOptions options, HunkHeaders headers) {
    this.oldLines = diff.oldLines();
    this.newLines = diff.newLines();
    this.edits = diff.edits();
    this.options = options;
    this.headers = headers;
    for (int i = 0; i < edits.size(); i++) {
      ignorable.set(i, options.ignores(diff, edits.get(i)));
    }
    for (int line = 0; options.wholeFunctions() && line < oldLines.count(); line++) {
      functionStarts.set(line, headers.startsSection(oldLines, line));
    }
  }

  public static List<Hunk> group(Diff diff, HunkOptions options, HunkHeaders headers) {
    return diff.edits().isEmpty() ? List.of() : new HunkGrouper(diff, options, headers).hunks();
  }

  private List<Hunk> hunks() {
    List<Hunk> hunks = new ArrayList<>();
    HunkHeaders.Finder titles =
        headers.in(oldLines, newLines, edits.get(edits.size() - 1).oldEnd());
    int unseen = 0;
    while (ignorable.nextClearBit(unseen) < edits.size()) {
      int first = firstShown(unseen);
      int last = lastShown(first);
      int above = linesAbove(edits.get(first));
      // A whole function may reach back over ignorable edits, which then have to be shown.
      while (first > unseen && gap(first - 1, first) < above) {
        first--;
        above = linesAbove(edits.get(first));
      }
      while (options.wholeFunctions() && last + 1 < edits.size() && joinsNext(last)) {
        last++;
      }
      Edit top = edits.get(first);
      Edit bottom = edits.get(last);
      int below = linesBelow(bottom);
      int oldStart = Math.max(top.oldStart() - above, 0);
      hunks.add(
          new Hunk(
              oldStart,
              bottom.oldEnd() + below,
              Math.max(top.newStart() - above, 0),
              Math.min(bottom.newEnd() + below, newLines.count()),
              edits.subList(first, last + 1),
              RawStrings.decode(titles.title(oldStart, top))));
      unseen = last + 1;
    }
    return hunks;
  }

  /** The next edit that counts, or the earliest ignorable one whose context leads up to it. */
  private int firstShown(int unseen) {
    int first = ignorable.nextClearBit(unseen);
    while (first > unseen && gap(first - 1, first) < options.context()) {
      first--;
    }
    return first;
  }

  private int lastShown(int first) {
    long reach = 2L * options.context() + options.interHunkContext();
    int last = first;
    long skippedNewLines = 0;
    for (int next = first + 1; next < edits.size() && gap(next - 1, next) <= reach; next++) {
      boolean inContext = gap(next - 1, next) < options.context();
      boolean adjoins = last == next - 1;
      if (!inContext && !adjoins && gap(last, next) + skippedNewLines > reach) {
        break;
      }
      if (!ignorable.get(next) || (inContext && adjoins)) {
        last = next;
        skippedNewLines = 0;
      } else {
        skippedNewLines += edits.get(next).newLength();
      }
    }
    return last;
  }

  private int gap(int earlier, int later) {
    return edits.get(later).oldStart() - edits.get(earlier).oldEnd();
  }

  private int linesAbove(Edit edit) {
    if (!options.wholeFunctions() || appendsFunction(edit)) {
      return options.context();
    }
    int start = functionStarts.previousSetBit(Math.min(edit.oldStart(), oldLines.count() - 1));
    // The comment on top of a function belongs to it.
    while (start > 0 && !oldLines.isBlank(start - 1) && !functionStarts.get(start - 1)) {
      start--;
    }
    return Math.max(options.context(), edit.oldStart() - Math.max(start, 0));
  }

  private boolean appendsFunction(Edit edit) {
    return edit.oldStart() == oldLines.count()
        && IntStream.range(edit.newStart(), newLines.count())
            .anyMatch(line -> headers.startsSection(newLines, line));
  }

  private int linesBelow(Edit edit) {
    int left = Math.min(oldLines.count() - edit.oldEnd(), newLines.count() - edit.newEnd());
    int context = Math.min(options.context(), left);
    if (!options.wholeFunctions()) {
      return context;
    }
    int end = functionStarts.nextSetBit(edit.oldEnd());
    while (end > edit.oldEnd() && oldLines.isBlank(end - 1)) {
      end--;
    }
    return Math.max(context, (end < 0 ? oldLines.count() : end) - edit.oldEnd());
  }

  /** Whether the next edit is in the function that a hunk ends with, or its context touches it. */
  private boolean joinsNext(int last) {
    Edit edit = edits.get(last);
    int next = Math.min(edits.get(last + 1).oldStart(), oldLines.count() - 1);
    if (!functionStartsIn(edit.oldEnd(), next + 1)) {
      return true;
    }
    int end = edit.oldEnd() + linesBelow(edit);
    return next - options.context() <= end || !functionStartsIn(end + 1, next + 1);
  }

  /** Looks no further than the range, so that many edits in one long function stay linear. */
  private boolean functionStartsIn(int from, int to) {
    return from < to && !functionStarts.get(from, to).isEmpty();
  }
}
