package io.gitlcs.view;

import io.gitlcs.text.Lines;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style.MoveMode;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Chooses the colours of one side's lines, which must come in order. */
final class LinePainter {
  private final Style style;
  private @Nullable ShownLine previous;
  private boolean alternative;
  private @Nullable Lines measured;
  private int blankTailStart;

  LinePainter(Style style) {
    this.style = style;
  }

  /** The colour of a line as a whole. Moved blocks that touch take turns, as git's zebra does. */
  String next(ShownLine line) {
    boolean touches =
        previous != null
            && previous.isMoved()
            && previous.lines() == line.lines()
            && previous.line() + 1 == line.line();
    if (previous == null || previous.move() != line.move()) {
      alternative = touches && !alternative;
    }
    previous = line;
    return style.palette().escape(part(line));
  }

  /** The colour of a piece of a line whose own colour is {@code base}. */
  String escape(ShownLine line, String base, Segment.Mark mark) {
    Palette palette = style.palette();
    return switch (mark) {
      case NONE -> base;
      case WHITESPACE_ERROR -> palette.escape(Part.WHITESPACE);
      case CHANGED ->
          line.kind() == LineKind.OLD
              ? palette.escape(Part.OLD) + palette.escape(Part.OLD_WORD)
              : palette.escape(Part.NEW) + palette.escape(Part.NEW_WORD);
    };
  }

  BitSet errors(ShownLine line) {
    return isChecked(line) ? style.whitespaceErrors().in(line.lines(), line.line()) : new BitSet(0);
  }

  /** The colour of a line's sign, which is all there is to mark of a blank line at the end. */
  String signEscape(ShownLine line, String base) {
    if (line.kind() != LineKind.NEW
        || !isChecked(line)
        || !style.whitespaceErrors().forbidsBlankLinesAtEnd()) {
      return base;
    }
    if (measured != line.lines()) {
      measured = line.lines();
      blankTailStart = measured.count();
      while (blankTailStart > 0 && measured.isBlank(blankTailStart - 1)) {
        blankTailStart--;
      }
    }
    return line.line() >= blankTailStart ? style.palette().escape(Part.WHITESPACE) : base;
  }

  private boolean isChecked(ShownLine line) {
    return style.checkedLines().contains(line.kind());
  }

  private Part part(ShownLine line) {
    boolean old = line.kind() == LineKind.OLD;
    if (!line.isMoved()) {
      return line.kind() == LineKind.CONTEXT ? Part.CONTEXT : old ? Part.OLD : Part.NEW;
    }
    MoveMode mode = style.moveMode();
    if (alternative && (mode == MoveMode.ZEBRA || mode == MoveMode.DIMMED_ZEBRA)) {
      return old ? Part.OLD_MOVED_ALTERNATIVE : Part.NEW_MOVED_ALTERNATIVE;
    }
    if (mode == MoveMode.DIMMED_ZEBRA) {
      return old ? Part.OLD_MOVED_DIMMED : Part.NEW_MOVED_DIMMED;
    }
    return old ? Part.OLD_MOVED : Part.NEW_MOVED;
  }
}
