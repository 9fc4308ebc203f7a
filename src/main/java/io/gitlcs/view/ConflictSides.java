package io.gitlcs.view;

import io.gitlcs.diff.Edit;
import io.gitlcs.diff.HunkWords;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.view.Palette.Part;
import java.util.BitSet;
import java.util.List;

/** Tells apart the sides of the conflicts in a combined diff, and marks what each has changed. */
final class ConflictSides {
  private ConflictSides() {}

  /** Takes a hunk's new text, and all the lines of it. */
  static void mark(FileText text, List<ShownLine> lines) {
    // An attribute may lengthen the markers, and those within a base are longer still.
    int size = Integer.MAX_VALUE;
    for (ShownLine line : lines) {
      int start = text.lines.start(line.line);
      int length = 0;
      while (start + length < text.lines.end(line.line)
          && text.lines.bytes()[start + length] == '<') {
        length++;
      }
      boolean opens = line.kind == LineKind.NEW && length >= ConflictMarkers.DEFAULT_SIZE;
      size = opens ? Math.min(size, length) : size;
    }
    for (MarkedText.Conflict conflict : MarkedText.parse(text.lines.bytes(), size).conflicts()) {
      if (lines.get(conflict.open()).kind == LineKind.NEW) {
        markSides(lines, conflict.open(), conflict.base(), conflict.middle(), conflict.close());
      }
    }
  }

  /** Each side is compared with the base, or without one with the other side. */
  private static void markSides(List<ShownLine> lines, int open, int base, int middle, int close) {
    for (int index = open; index <= close; index++) {
      boolean isMarker = index == open || index == base || index == middle || index == close;
      Part side = index < base ? Part.OURS : index < middle ? Part.BASE : Part.THEIRS;
      lines.get(index).part = isMarker ? Part.TITLE : side;
      lines.get(index).words = new BitSet(0);
    }
    if (base == middle) {
      compare(lines, new Edit(open + 1, base, middle + 1, close));
    } else {
      compare(lines, new Edit(base + 1, middle, open + 1, base));
      compare(lines, new Edit(base + 1, middle, middle + 1, close));
    }
  }

  private static void compare(List<ShownLine> lines, Edit sides) {
    HunkWords words = ShownHunk.compare(lines.get(0).text, lines.get(0).text, List.of(sides));
    for (ShownLine line : lines.subList(sides.oldStart(), sides.oldEnd())) {
      line.words.or(words.before.highlights(line.line));
    }
    for (ShownLine line : lines.subList(sides.newStart(), sides.newEnd())) {
      line.words.or(words.after.highlights(line.line));
    }
  }
}
