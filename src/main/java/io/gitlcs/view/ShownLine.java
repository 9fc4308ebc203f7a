package io.gitlcs.view;

import io.gitlcs.diff.HunkWords;
import io.gitlcs.diff.WordMarks;
import io.gitlcs.text.Lines;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style.MoveMode;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A line of a hunk, with all that a view may say about it. It starts out as context. */
final class ShownLine {
  final FileText text;
  final Lines lines;
  final SyntaxRoles roles;
  final int line;
  LineKind kind = LineKind.CONTEXT;

  /** Its colour. */
  Part part = Part.CONTEXT;

  /** The bytes that get the strong tint, counted from the start of the line. */
  BitSet words = new BitSet(0);

  MovedBlock.@Nullable Line moved;

  /** Whether the other version has a line in its place. */
  boolean paired = true;

  /** Whether its line end is not that of its other self, or not the file's usual one. */
  boolean oddEnd;

  ShownLine(FileText text, SyntaxRoles roles, int line) {
    this.text = text;
    this.lines = text.lines;
    this.roles = roles;
    this.line = line;
  }

  /** Makes it a removed or an added line of a file whose lines end in CRLF, or do not. */
  void change(LineKind newKind, HunkWords inHunk, @Nullable ShownLine beside, boolean usesCrLf) {
    boolean old = newKind == LineKind.OLD;
    int start = lines.start(line);
    kind = newKind;
    part = old ? Part.OLD : Part.NEW;
    moved = text.moved.get(line);
    paired = moved != null || beside != null;
    HunkWords compared = moved == null ? inHunk : moved.block().words();
    WordMarks marks = old ? compared.before : compared.after;
    words = marks.highlights(line);
    if (moved != null) {
      Lines other = (old ? moved.block().to().after : moved.block().from().before).lines;
      oddEnd = endsUnlike(other, old ? moved.pair().newLine() : moved.pair().oldLine());
      // A moved line is expected to have a new indentation.
      words.clear(0, lines.textStart(line) - start);
      return;
    }
    oddEnd =
        beside == null ? lines.endsInCrLf(line) != usesCrLf : endsUnlike(beside.lines, beside.line);
    if (marks.isIntact(line)) {
      part = old ? Part.OLD_INTACT : Part.NEW_INTACT;
      // Trailing space means nothing here, but would be invisible.
      words.set(lines.textEnd(line) - start, lines.contentEnd(line) - start);
    }
  }

  private boolean endsUnlike(Lines other, int its) {
    return lines.end(line) - lines.contentEnd(line) != other.end(its) - other.contentEnd(its);
  }

  /** Colours the moved lines of one side. Blocks that touch take turns, as git's zebra does. */
  static void colorMoves(List<ShownLine> side, MoveMode mode) {
    boolean isZebra = mode == MoveMode.ZEBRA || mode == MoveMode.DIMMED_ZEBRA;
    boolean alternative = false;
    int previous = -1;
    for (ShownLine line : side) {
      int block = line.moved == null ? -1 : line.moved.block().index();
      alternative = block == previous ? alternative : isZebra && previous >= 0 && !alternative;
      previous = block;
      boolean old = line.kind == LineKind.OLD;
      if (block >= 0 && alternative) {
        line.part = old ? Part.OLD_MOVED_ALTERNATIVE : Part.NEW_MOVED_ALTERNATIVE;
      } else if (block >= 0 && mode == MoveMode.DIMMED_ZEBRA) {
        line.part = old ? Part.OLD_MOVED_DIMMED : Part.NEW_MOVED_DIMMED;
      } else if (block >= 0) {
        line.part = old ? Part.OLD_MOVED : Part.NEW_MOVED;
      }
    }
  }

  int number() {
    return text.number(line);
  }
}
