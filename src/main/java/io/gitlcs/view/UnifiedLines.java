package io.gitlcs.view;

import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette.Part;

/** Draws the lines of hunks one below the other, as a patch has them. */
final class UnifiedLines {
  static final String NO_NEWLINE = "\\ No newline at end of file";

  private final Style style;
  private final Pen pen;
  private final LinePainter oldPainter;
  private final LinePainter newPainter;

  UnifiedLines(Style style, Pen pen) {
    this.style = style;
    this.pen = pen;
    oldPainter = new LinePainter(style);
    newPainter = new LinePainter(style);
  }

  /**
   * @param margin what starts each row, such as the lanes of a graph
   * @param signs what stands before the text: one sign, or more in a combined diff
   * @param noNewline the words that follow a line without an end
   */
  void write(ShownLine line, byte[] margin, String signs, String noNewline) {
    LinePainter painter = line.kind() == LineKind.OLD ? oldPainter : newPainter;
    Look base = painter.next(line);
    pen.write(margin);
    if (style.fillsRows()) {
      pen.fill(base);
    }
    for (int i = 0; i < signs.length(); i++) {
      painter.writeSign(line, base, signs.charAt(i), pen);
    }
    for (Segment segment : Segment.of(line, painter.errors(line), !style.palette().isColored())) {
      Look look = painter.look(line, base, segment.mark());
      pen.write(look, look.ink(segment.role()), segment.bytes(), segment.from(), segment.to());
    }
    pen.endLine(line.lines().endsInCrLf(line.line()) && !line.oddEnd());
    if (line.lacksLineEnd()) {
      pen.write(margin);
      pen.write(RawStrings.encode(style.palette().paint(Part.CONTEXT, noNewline)));
      pen.endLine(false);
    }
  }
}
