package io.gitlcs.merge;

import io.gitlcs.diff.Edit;
import io.gitlcs.text.Interrupts;
import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where each side added and deleted each distinct line, indentation aside. Lines without a word,
 * such as a lone brace, say nothing of where they came from and are left out.
 */
public final class LineChanges {
  /** A line of one side's new text, or for a deletion of the base, and the edit that it is in. */
  public record Place(int line, Edit edit) {}

  /** What one side did with one line: how often it added and deleted it, and where it last did. */
  public record Tally(
      int additions, int deletions, @Nullable Place added, @Nullable Place deleted) {
    private static final Tally NONE = new Tally(0, 0, null, null);

    public int growth() {
      return additions - deletions;
    }

    public boolean is(int additions, int deletions) {
      return this.additions == additions && this.deletions == deletions;
    }

    public Place target() {
      return Objects.requireNonNull(added);
    }

    public Place source() {
      return Objects.requireNonNull(deleted);
    }

    private Tally with(Place place, boolean adds) {
      return adds
          ? new Tally(additions + 1, deletions, place, deleted)
          : new Tally(additions, deletions + 1, added, place);
    }
  }

  /** One distinct line. */
  public static final class History {
    private Tally ours = Tally.NONE;
    private Tally theirs = Tally.NONE;
    private int inBase;

    public Tally of(Side side) {
      return side == Side.OURS ? ours : theirs;
    }

    public Tally ours() {
      return ours;
    }

    public Tally theirs() {
      return theirs;
    }

    private void record(Side side, Place place, boolean adds) {
      if (side == Side.OURS) {
        ours = ours.with(place, adds);
      } else {
        theirs = theirs.with(place, adds);
      }
    }
  }

  private final Span base;
  private final LineInterner interner;
  private final List<History> byId = new ArrayList<>();
  private final List<History> contested = new ArrayList<>();
  private boolean baseCounted;

  LineChanges(LineMerge lines) {
    base = lines.extent().base();
    interner = new LineInterner(changedLines(lines, Side.OURS) + changedLines(lines, Side.THEIRS));
    record(lines, Side.OURS);
    record(lines, Side.THEIRS);
    for (History history : byId) {
      if (!history.ours.is(0, 0) && !history.theirs.is(0, 0)) {
        contested.add(history);
      }
    }
  }

  /** The lines that both sides added or deleted somewhere. */
  public List<History> contested() {
    return contested;
  }

  /** The history of any line's text, or null if no side touched such a line. */
  public @Nullable History of(Lines lines, int line) {
    int start = lines.textStart(line);
    int id = interner.find(lines.bytes(), start, Math.max(start, lines.textEnd(line)));
    return id < 0 ? null : byId.get(id);
  }

  /** How often the base has a line. Only this reads the whole file, and few merges get to ask. */
  public int countInBase(History history) {

    for (int line = base.from(); !baseCounted && line < base.to(); line++) {
      History other = of(base.lines(), line);
      if (other != null) {
        other.inBase++;
      }
    }
    baseCounted = true;
    return history.inBase;
  }

  private static int changedLines(LineMerge lines, Side side) {
    return lines.edits(side).stream().mapToInt(edit -> edit.oldLength() + edit.newLength()).sum();
  }

  private void record(LineMerge lines, Side side) {
    for (Edit edit : lines.edits(side)) {
      Interrupts.check();
      for (int line = edit.oldStart(); line < edit.oldEnd(); line++) {
        History history = create(base.lines(), line);
        if (history != null) {
          history.record(side, new Place(line, edit), false);
        }
      }
      for (int line = edit.newStart(); line < edit.newEnd(); line++) {
        History history = create(lines.extent().get(side).lines(), line);
        if (history != null) {
          history.record(side, new Place(line, edit), true);
        }
      }
    }
  }

  private @Nullable History create(Lines lines, int line) {
    int start = lines.textStart(line);
    int end = lines.textEnd(line);
    if (!Words.any(lines.bytes(), start, end)) {
      return null;
    }
    int id = interner.intern(lines.bytes(), start, end);
    if (id == byId.size()) {
      byId.add(new History());
    }
    return byId.get(id);
  }
}
