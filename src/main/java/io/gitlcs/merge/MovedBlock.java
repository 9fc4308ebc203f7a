package io.gitlcs.merge;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Churn.History;
import io.gitlcs.merge.Churn.Place;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes one side's edits follow a block that the other side moved without changing it. */
final class MovedBlock {
  /** How many lines around an edit are compared, on each side of it. */
  private static final int CONTEXT = 4;

  /** The lines with words that must have moved together, the edited ones included. */
  private static final int FEWEST_LINES = 2;

  /** An edit of the other side, and the place in the mover's text where its lines now are. */
  private record Transplant(int hunk, int from, int to, Span lines) {}

  private final Draft draft;
  private final boolean weMoved;
  private final Diff mover;
  private final Diff editor;

  private MovedBlock(Draft draft, boolean weMoved) {
    this.draft = draft;
    this.weMoved = weMoved;
    mover = draft.texts.side(weMoved);
    editor = draft.texts.side(!weMoved);
  }

  static void resolve(Draft draft) {
    new MovedBlock(draft, true).resolve();
    new MovedBlock(draft, false).resolve();
  }

  /**
   * Whether a side moved a line out of a hunk and others into its place, as when two functions are
   * swapped. What seems an edit of the line is then another line.
   */
  static boolean isReplacedByOthers(Draft draft, int hunk) {
    Span base = draft.hunk(hunk).base();
    for (int line = base.from(); line < base.to(); line++) {
      History history = draft.churn().of(base.lines(), line);
      for (int side = 0; history != null && side < 2; side++) {
        Churn.Moves moves = history.of(side == 0);
        if (moves.is(1, 1)
            && moves.source().edit().newLength() > 0
            && draft.hunkOf(moves.target().edit()) != hunk
            && draft.churn().countInBase(history) == 1) {
          return true;
        }
      }
    }
    return false;
  }

  private void resolve() {
    Map<Integer, List<Transplant>> byDestination = new TreeMap<>();
    int i = 0;
    int j = 0;
    for (int hunk = 0; hunk < draft.size(); hunk++) {
      int end = draft.hunk(hunk).base().to();
      List<Edit> moves = mover.edits().subList(i, skip(mover.edits(), i, end));
      List<Edit> edits = editor.edits().subList(j, skip(editor.edits(), j, end));
      i += moves.size();
      j += edits.size();
      if (!draft.hunk(hunk).isConflict() || draft.ruleOf(hunk) != null || moves.size() != 1) {
        continue;
      }
      List<Transplant> transplants = follow(hunk, moves.get(0), edits);
      if (transplants != null) {
        Clash source = draft.clash(hunk);
        draft.set(
            hunk,
            List.of(source.resolved(weMoved ? source.ours() : source.theirs(), Rule.MOVED_BLOCK)));
        for (Transplant transplant : transplants) {
          byDestination.computeIfAbsent(transplant.hunk(), h -> new ArrayList<>()).add(transplant);
        }
      }
    }
    byDestination.forEach(this::apply);
  }

  private static int skip(List<Edit> edits, int from, int baseEnd) {
    int index = from;
    while (index < edits.size() && edits.get(index).oldStart() <= baseEnd) {
      index++;
    }
    return index;
  }

  private @Nullable List<Transplant> follow(int hunk, Edit move, List<Edit> edits) {
    List<Transplant> transplants = new ArrayList<>();
    for (Edit edit : edits) {
      Transplant transplant = follow(move, edit);
      if (transplant == null) {
        return null;
      }
      transplants.add(transplant);
    }
    return Resolvers.mayResolve(draft.clash(hunk)) ? transplants : null;
  }

  private @Nullable Transplant follow(Edit move, Edit edit) {
    int from = Math.max(move.oldStart(), edit.oldStart() - CONTEXT);
    int to = Math.min(move.oldEnd(), edit.oldEnd() + CONTEXT);
    Span lines = new Span(editor.newLines(), edit.newStart(), edit.newEnd());
    if (edit.oldStart() < from || edit.oldEnd() > to || lines.lacksLineEnd() || alsoMoved(edit)) {
      return null;
    }
    if (edit.oldLength() == 0 && Blocks.hasBlankEnd(lines)) {
      // A block of its own belongs to neither of its neighbours.
      return null;
    }
    for (int line = from; line < to; line++) {
      History anchor = draft.churn().of(mover.oldLines(), line);
      if (anchor != null && anchor.of(weMoved).is(1, 1)) {
        Place target = anchor.of(weMoved).target();
        int shift = target.line() - line;
        int destination = draft.hunkOf(target.edit());
        if (isOnlyTheMovers(destination)
            && movedWhole(edit, line, from, to, shift, target.edit())) {
          return new Transplant(destination, edit.oldStart() + shift, edit.oldEnd() + shift, lines);
        }
      }
    }
    return null;
  }

  /** Whether the edit is itself the first half of a move, which a person has to reconcile. */
  private boolean alsoMoved(Edit edit) {
    for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
      History history = draft.churn().of(editor.oldLines(), line);
      if (history != null
          && history.of(!weMoved).additions() > 0
          && history.of(!weMoved).growth() == 0) {
        return true;
      }
    }
    return false;
  }

  private boolean isOnlyTheMovers(int hunk) {
    Region region = draft.hunk(hunk);
    return !region.isConflict()
        && region.base().sameBytes(weMoved ? region.theirs() : region.ours());
  }

  /** Whether the edited lines and the anchor lie in one run that is the same at both places. */
  private boolean movedWhole(Edit edit, int anchor, int from, int to, int shift, Edit target) {
    Lines base = mover.oldLines();
    int low = Math.max(from, target.newStart() - shift);
    int high = Math.min(to, target.newEnd() - shift);
    int start = anchor;
    while (start > low && base.sameLine(start - 1, mover.newLines(), start - 1 + shift)) {
      start--;
    }
    int end = anchor;
    while (end < high && base.sameLine(end, mover.newLines(), end + shift)) {
      end++;
    }
    int worded = 0;
    for (int line = start; line < end; line++) {
      worded += Churn.hasWord(base, line) ? 1 : 0;
    }
    // At the block's edge an insertion may belong to the old place, and a deletion may be of it
    // all.
    int margin = edit.oldLength() == edit.newLength() ? 0 : 1;
    boolean closed =
        end < base.count()
            && end + shift < mover.newLines().count()
            && base.sameLine(end, mover.newLines(), end + shift)
            && LineText.nesting(new Span(base, start, end).text()) > 0;
    return worded >= FEWEST_LINES
        && start + margin <= edit.oldStart()
        && edit.oldEnd() + (closed ? 0 : margin) <= end;
  }

  private void apply(int hunk, List<Transplant> transplants) {
    Clash clash = draft.clash(hunk);
    Span moved = weMoved ? clash.ours() : clash.theirs();
    transplants.sort((a, b) -> Integer.compare(a.from(), b.from()));
    StringBuilder text = new StringBuilder();
    int at = moved.from();
    for (Transplant transplant : transplants) {
      if (transplant.from() < at) {
        draft.set(hunk, List.of(clash.conflict()));
        return;
      }
      text.append(moved.at(at, transplant.from()).text()).append(transplant.lines().text());
      at = transplant.to();
    }
    text.append(moved.at(at, moved.to()).text());
    draft.set(hunk, List.of(clash.resolved(Span.of(text), Rule.MOVED_BLOCK)));
  }
}
