package io.gitlcs.view;

import io.gitlcs.patch.ColorCodes;
import io.gitlcs.text.Printable;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style.Feature;
import io.gitlcs.view.Style.WordMode;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws hunks in one column, in two or as a word diff, and counts those that are folded. */
final class HunkPainter {
  /**
   * How a hunk is spelled, in text that is printable.
   *
   * @param margin what starts each row, such as the lanes of a graph
   * @param ranges empty for a hunk without a first line
   * @param signs what stood before each line, if the hunk must stay as it was read
   * @param noNewline the words that follow a line without an end
   */
  record Spelling(
      String margin,
      String ranges,
      String title,
      String lineEnd,
      @Nullable List<String> signs,
      String noNewline) {
    Spelling(String ranges, String title) {
      this("", ranges, title, "\n", null, "\\ No newline at end of file");
    }
  }

  private final Style style;
  private final int width;
  private final Pen pen;
  private int folded;
  private String foldedMargin = "";

  /** The width is the room for two columns, or 0 for one. */
  HunkPainter(Style style, int width, Pen pen) {
    this.style = style;
    this.width = width;
    this.pen = pen;
  }

  /** One row for all of a file's header. hooks/lib/pager.sh has less search for its first sign. */
  void writeSummary(FileSummary file) throws IOException {
    pen.fill(Part.FILE);
    pen.write(Part.FILE, style.palette().isColored() ? "■ " : "");
    pen.link(
        Part.FILE,
        Printable.of(file.name()),
        file.newSide().exists() ? file.newSide().path() : "",
        1);
    pen.line(
        Part.BEFORE_PATH, file.remark().isEmpty() ? "" : Printable.of(" (" + file.remark() + ")"));
  }

  /** The first line of git's header. On a tint the name stands out once, after the last prefix. */
  void writeFirstLine(String line) {
    boolean hasPrefix = pen.isTinted(Part.FILE) && line.startsWith("diff --git ");
    int slash = hasPrefix ? line.lastIndexOf('/') : -1;
    while (slash > 0 && line.charAt(slash - 2) != ' ') {
      slash = line.lastIndexOf('/', slash - 1);
    }
    pen.fill(Part.FILE);
    pen.write(Part.BEFORE_PATH, line.substring(0, slash + 1));
    pen.write(Part.FILE, line.substring(slash + 1));
  }

  void write(ShownHunk hunk, Spelling spelling, int digits) throws IOException {
    String margin = spelling.margin();
    if (spelling.signs() == null && hunk.isFolded()) {
      folded++;
      foldedMargin = margin;
      return;
    }
    if (!spelling.ranges().isEmpty()) {
      writeHeading(hunk, spelling);
    }
    if (width > 0 && spelling.signs() == null) {
      int room = width - ColorCodes.strip(margin).length();
      ColumnLines columns = new ColumnLines(style, hunk.hunk, room, digits);
      for (ShownHunk.Row row : hunk.rows(true)) {
        columns.write(row, margin, pen);
      }
    } else if (style.wordMode() != WordMode.NONE) {
      new WordPatch(style, pen).write(hunk.diff(), hunk.hunk);
    } else {
      writeLines(hunk, spelling, digits);
    }
  }

  /** Tells how many of a file's hunks were left out. */
  void endFile() throws IOException {
    if (folded > 0) {
      pen.write(Part.NONE, foldedMargin);
      pen.line(Part.NOTE, "[" + foldedNote(folded) + "]");
    }
    folded = 0;
  }

  static String foldedNote(int hunks) {
    return DiffStat.plural(hunks, "hunk") + " folded: only layout";
  }

  private void writeHeading(ShownHunk hunk, Spelling spelling) throws IOException {
    pen.write(Part.NONE, spelling.margin());
    pen.fill(Part.RANGE);
    pen.write(Part.RANGE, spelling.ranges());
    if (style.palette().isColored()) {
      pen.reset();
      pen.write(Part.NONE, ColorCodes.OWN_HUNK);
    }
    pen.spaces(
        pen.isTinted(Part.RANGE) ? Part.RANGE : Part.NONE, spelling.title().isEmpty() ? 0 : 1);
    pen.write(Part.TITLE, spelling.title());
    FileText text = hunk.after;
    if (style.links().areOn() && !hunk.hunk.edits().isEmpty() && text.lines.has(0)) {
      int line = text.number(hunk.hunk.edits().get(0).newStart());
      pen.spaces(Part.RANGE, 1);
      pen.link(Part.RANGE, Printable.of(text.path) + ":" + line, text.path, line);
    }
    boolean isNoted = spelling.signs() == null && (style.forPerson() || width > 0);
    String note = isNoted ? Printable.of(hunk.noteWithMoves()) : "";
    // The driver's own output has its note already.
    if (!note.isEmpty() && !spelling.title().endsWith("[" + note + "]")) {
      pen.spaces(Part.NONE, 1);
      pen.write(Part.NOTE, "[" + note + "]");
    }
    pen.endLine(spelling.lineEnd());
  }

  private void writeLines(ShownHunk hunk, Spelling spelling, int digits) throws IOException {
    int index = 0;
    for (ShownHunk.Row row : hunk.rows(false)) {
      ShownLine line = row.line();
      pen.write(Part.NONE, spelling.margin());
      if (style.has(Feature.LINE_NUMBERS)) {
        writeNumber(hunk.isCombined ? null : row.left(), digits, "");
        writeNumber(row.right(), digits, line.text.path);
      }
      pen.fill(line.part);
      String signs = spelling.signs() == null ? line.kind.sign : spelling.signs().get(index++);
      for (int at = 0; at < signs.length(); at++) {
        pen.sign(line, signs.charAt(at));
      }
      BitSet errors = style.whitespaceErrors().in(line);
      for (Segment segment : Segment.of(line, errors, !style.palette().isColored())) {
        pen.write(segment.part(line), segment, segment.from(), segment.to());
      }
      pen.endLine(line.lines.endsInCrLf(line.line) && !line.oddEnd ? "\r\n" : "\n");
      if (!line.lines.hasLineEnd(line.line)) {
        pen.write(Part.NONE, spelling.margin());
        pen.line(Part.CONTEXT, spelling.noNewline());
      }
    }
  }

  private void writeNumber(@Nullable ShownLine line, int digits, String path) {
    if (line == null) {
      pen.spaces(Part.NONE, digits + 1);
    } else {
      pen.number(line.number(), digits, path);
    }
  }
}
