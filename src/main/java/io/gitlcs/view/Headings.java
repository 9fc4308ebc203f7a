package io.gitlcs.view;

import io.gitlcs.patch.ColorCodes;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette.Part;

/**
 * Draws what stands above a file and above a hunk, from text that is printable, up to the line end.
 */
record Headings(Style style, Pen pen) {
  void file(String line) {
    Look band = band(Part.FILE);
    int path = band.tinted ? startOfNewPath(line) : 0;
    pen.write(style.palette().look(Part.BEFORE_PATH), line.substring(0, path));
    pen.write(band, line.substring(path));
  }

  /** After the last prefix such as {@code b/}, so that the name stands out once; or else 0. */
  private static int startOfNewPath(String line) {
    int slash = line.startsWith("diff --git ") ? line.lastIndexOf('/') : -1;
    while (slash > 0 && line.charAt(slash - 2) != ' ') {
      slash = line.lastIndexOf('/', slash - 1);
    }
    return slash + 1;
  }

  void detail(String line) {
    pen.write(style.palette().look(Part.DETAIL), line);
  }

  void hunk(String ranges, String title, String note) {
    Palette palette = style.palette();
    Look band = band(Part.RANGE);
    pen.write(band, ranges);
    if (palette.isColored()) {
      pen.reset();
      pen.write(RawStrings.encode(ColorCodes.OWN_HUNK));
    }
    if (!title.isEmpty()) {
      pen.spaces(band.tinted ? band : Look.NONE, 1);
      pen.write(palette.look(Part.TITLE), title);
    }
    if (!note.isEmpty()) {
      pen.spaces(Look.NONE, 1);
      pen.write(palette.look(Part.NOTE), "[" + Printable.of(note) + "]");
    }
  }

  private Look band(Part part) {
    Look look = style.palette().look(part);
    if (style.fillsRows()) {
      pen.fill(look);
    }
    return look;
  }
}
