package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.patch.Hunk;
import io.gitlcs.text.Columns;
import io.gitlcs.text.Graphemes;
import io.gitlcs.view.Palette.Part;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws old lines on the left and new ones on the right. Long lines wrap, so nothing is cut off. A
 * hunk that only adds or only removes lines is shown in one version, in the whole width.
 */
final class ColumnLines {
  private static final String DIVIDER = " │ ";

  /** Room for the widest character, however narrow the terminal is. */
  private static final int NARROWEST_TEXT = 4;

  private final Style style;
  private final boolean showsOld;
  private final boolean showsNew;
  private final int digits;
  private final int textWidth;
  private final ByteArrayOutputStream drawn = new ByteArrayOutputStream();
  private final Pen cell;

  /** For one hunk, with so many columns in all and for a line's number. */
  ColumnLines(Style style, Hunk hunk, int width, int digits) {
    this.style = style;
    this.digits = digits;
    cell = new Pen(style, drawn);
    boolean removes = hunk.edits().stream().anyMatch(edit -> edit.oldLength() > 0);
    boolean adds = hunk.edits().stream().anyMatch(edit -> edit.newLength() > 0);
    showsOld = removes || !adds;
    showsNew = adds || !removes;
    int side = removes == adds ? (width - DIVIDER.length()) / 2 : width;
    textWidth = Math.max(NARROWEST_TEXT, side - digits - 3);
  }

  /** The margin starts each row of the screen, as the lanes of a graph do. */
  void write(ShownHunk.Row row, String margin, Pen pen) throws IOException {
    List<String> left = showsOld ? wrap(row.left(), false) : List.of();
    List<String> right = showsNew ? wrap(row.right(), true) : List.of();
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      pen.write(Part.NONE, margin + (i < left.size() ? left.get(i) : ""));
      if (showsOld && showsNew) {
        pen.spaces(Part.NONE, i < left.size() ? 0 : digits + 3 + textWidth);
        pen.write(Part.LINE_NUMBER, i < right.size() ? DIVIDER : DIVIDER.stripTrailing());
      }
      pen.line(Part.NONE, i < right.size() ? right.get(i) : "");
    }
  }

  /** The rows of the screen that a line takes, each with its number or a sign that it goes on. */
  private List<String> wrap(@Nullable ShownLine line, boolean isRight) throws IOException {
    if (line == null) {
      return List.of();
    }
    boolean tinted = cell.isTinted(line.part);
    boolean padded = tinted || (!isRight && showsNew);
    Part blank = tinted ? line.part : Part.NONE;
    drawn.reset();
    cell.number(line.number(), digits, isRight ? line.text.path : "");
    cell.sign(line, line.kind.sign.charAt(0));
    cell.spaces(blank, 1);
    int used = 0;
    int column = 0;
    for (Segment segment : Segment.forColumn(line, style.whitespaceErrors().in(line))) {
      for (int at = segment.from(); at < segment.to(); ) {
        int end = Graphemes.end(segment.bytes(), at, segment.to());
        boolean isTab = segment.bytes()[at] == '\t';
        int columns = isTab ? 1 : Columns.ofCharacter(segment.bytes(), at, end);
        if (used + columns > textWidth) {
          cell.spaces(blank, padded ? textWidth - used : 0);
          cell.endLine("\n");
          cell.spaces(Part.NONE, digits + 1);
          cell.write(tinted ? blank : Part.LINE_NUMBER, "…");
          cell.spaces(blank, 1);
          used = 0;
        }
        used += columns;
        column += columns;
        if (isTab) {
          cell.spaces(segment.part(line), 1);
        } else {
          cell.write(segment.part(line), segment, at, end);
        }
        // A tab is drawn one space at a time, up to the next tab stop.
        at = isTab && column % style.whitespaceErrors().tabWidth() != 0 ? at : end;
      }
    }
    cell.spaces(blank, padded ? textWidth - used : 0);
    cell.endLine("");
    return List.of(drawn.toString(UTF_8).split("\n", -1));
  }
}
