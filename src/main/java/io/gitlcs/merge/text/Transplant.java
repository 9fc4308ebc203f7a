package io.gitlcs.merge.text;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Blocks;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineChanges;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An edit of one side, at the place in the other side's text where its lines have gone.
 *
 * @param lines the edit's new lines, indented as that place is
 */
record Transplant(int hunk, int from, int to, String lines) {
  /** How many lines around an edit are compared, on each side of it. */
  private static final int CONTEXT = 4;

  /** The lines with words that must have moved together, the edited ones included. */
  private static final int FEWEST_LINES = 2;

  static @Nullable Transplant find(Draft draft, Side mover, int hunk, Edit edit) {
    Span source = draft.hunk(hunk).base();
    Span window =
        source.at(
            Math.max(source.from(), edit.oldStart() - CONTEXT),
            Math.min(source.to(), edit.oldEnd() + CONTEXT));
    Span lines = draft.lines().added(mover.other(), edit);
    // A block of its own belongs to neither of its neighbours.
    boolean ownBlock = edit.oldLength() == 0 && Blocks.hasBlankEnd(lines);
    if (ownBlock || lines.lacksLineEnd()) {
      return null;
    }
    for (int line = window.from(); line < window.to(); line++) {
      LineChanges.History anchor = draft.lines().changes().of(source.lines(), line);
      if (anchor == null
          || !anchor.of(mover).is(1, 1)
          || anchor.of(mover).source().line() != line) {
        continue;
      }
      LineChanges.Place target = anchor.of(mover).target();
      int destination = draft.hunkOf(target.edit());
      Region there = draft.hunk(destination);
      Span moved = there.side(mover);
      int shift = target.line() - line;
      String was = LineText.indent(source.line(line));
      String now = LineText.indent(moved.line(target.line()));
      UnaryOperator<String> reindent =
          text ->
              text.isBlank() || !text.startsWith(was) ? text : now + text.substring(was.length());
      boolean free =
          destination == hunk || (draft.isMerged(destination) && !there.isChangedBy(mover.other()));
      if (free && movedWhole(edit, line, window, moved, shift, reindent)) {
        boolean fits =
            was.equals(now)
                || (lines.lineList().stream()
                        .allMatch(text -> text.isBlank() || text.startsWith(was))
                    && !draft.lines().touchesLongString(draft.hunk(hunk).spans()));
        String text = lines.lineList().stream().map(reindent).collect(Collectors.joining());
        // Within one hunk and at one depth, nothing has moved.
        if (fits && (destination != hunk || !was.equals(now))) {
          return new Transplant(destination, edit.oldStart() + shift, edit.oldEnd() + shift, text);
        }
      }
    }
    return null;
  }

  /** Whether the edited lines and the anchor lie in one run that is the same at both places. */
  private static boolean movedWhole(
      Edit edit, int anchor, Span window, Span moved, int shift, UnaryOperator<String> reindent) {
    IntPredicate same = line -> reindent.apply(window.line(line)).equals(moved.line(line + shift));
    int start = anchor;
    while (start > Math.max(window.from(), moved.from() - shift) && same.test(start - 1)) {
      start--;
    }
    int end = anchor;
    while (end < Math.min(window.to(), moved.to() - shift) && same.test(end)) {
      end++;
    }
    long worded = IntStream.range(start, end).filter(window.lines()::hasWord).count();
    // At the block's edge an insertion may belong to the old place, and a deletion may be of all.
    int margin = edit.oldLength() == edit.newLength() ? 0 : 1;
    boolean closed =
        end < window.lines().count()
            && same.test(end)
            && LineText.nesting(window.at(start, end).text()) > 0;
    boolean rewrapped =
        edit.oldLength() == edit.newLength()
            && moved.count() > window.count()
            && !reindent.apply(window.line(anchor)).equals(window.line(anchor));
    return worded >= (rewrapped ? 1 : FEWEST_LINES)
        && start + margin <= edit.oldStart()
        && edit.oldEnd() + (closed ? 0 : margin) <= end;
  }
}
