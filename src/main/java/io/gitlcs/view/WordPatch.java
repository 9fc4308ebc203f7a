package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.WordDiff;
import io.gitlcs.patch.Hunk;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style.WordMode;
import java.io.IOException;

/**
 * The body of a hunk in git's {@code --word-diff} layout. White space between words is not
 * compared, and is shown as the new text has it.
 */
final class WordPatch {
  private final Style style;
  private final boolean porcelain;
  private final Pen pen;
  private boolean atLineStart = true;

  WordPatch(Style style, Pen pen) {
    this.style = style;
    this.porcelain = style.wordMode() == WordMode.PORCELAIN;
    this.pen = pen;
  }

  void write(Diff diff, Hunk hunk) throws IOException {
    int context = hunk.newStart();
    for (Edit edit : hunk.edits()) {
      writeContext(diff.newLines(), context, edit.newStart());
      writeEdit(diff.oldLines(), diff.newLines(), edit);
      context = edit.newEnd();
    }
    writeContext(diff.newLines(), context, hunk.newEnd());
  }

  private void writeContext(Lines lines, int from, int to) throws IOException {
    for (int line = from; line < to; line++) {
      if (porcelain && lines.end(line) - lines.start(line) == 1 && lines.hasLineEnd(line)) {
        pen.line(Part.NONE, " ");
      }
      write(LineKind.CONTEXT, lines.bytes(), lines.start(line), lines.end(line));
    }
    finishLine();
  }

  private void writeEdit(Lines oldLines, Lines newLines, Edit edit) throws IOException {
    byte[] oldText = oldLines.bytes();
    byte[] newText = newLines.bytes();
    int oldFrom = oldLines.start(edit.oldStart());
    int oldTo = oldLines.start(edit.oldEnd());
    int at = newLines.start(edit.newStart());
    int newTo = newLines.start(edit.newEnd());
    if (at == newTo) {
      write(LineKind.OLD, oldText, oldFrom, oldTo);
      finishLine();
      return;
    }
    int[] oldWords = WordDiff.words(oldText, oldFrom, oldTo, style.wordRegex());
    int[] newWords = WordDiff.words(newText, at, newTo, style.wordRegex());
    for (Edit change : WordDiff.ofTokens(oldText, oldWords, newText, newWords)) {
      int newEnd = change.newEnd() == 0 ? at : newWords[2 * change.newEnd() - 1];
      int newStart = change.newLength() == 0 ? newEnd : newWords[2 * change.newStart()];
      write(LineKind.CONTEXT, newText, at, newStart);
      if (change.oldLength() > 0) {
        int oldEnd = oldWords[2 * change.oldEnd() - 1];
        write(LineKind.OLD, oldText, oldWords[2 * change.oldStart()], oldEnd);
      }
      write(LineKind.NEW, newText, newStart, newEnd);
      at = newEnd;
    }
    write(LineKind.CONTEXT, newText, at, newTo);
    finishLine();
  }

  private void write(LineKind kind, byte[] text, int from, int to) throws IOException {
    for (int start = from; start < to; ) {
      int end = start;
      while (end < to && text[end] != '\n') {
        end++;
      }
      boolean hidesCr = style.forPerson() && end < to && end > start && text[end - 1] == '\r';
      writeRun(kind, text, start, hidesCr ? end - 1 : end);
      atLineStart = false;
      if (end < to) {
        finishLine();
      }
      start = end + 1;
    }
  }

  private void writeRun(LineKind kind, byte[] text, int from, int to) throws IOException {
    if (from == to) {
      return;
    }
    String run =
        style.forPerson()
            ? RawStrings.decode(Printable.content(text, from, to))
            : RawStrings.decode(text, from, to);
    if (porcelain) {
      run = kind.sign + run;
    } else if (style.wordMode() == WordMode.PLAIN && kind != LineKind.CONTEXT) {
      run = kind == LineKind.OLD ? "[-" + run + "-]" : "{+" + run + "+}";
    }
    Part changed = kind == LineKind.OLD ? Part.OLD_SIGN : Part.NEW_SIGN;
    pen.write(kind == LineKind.CONTEXT ? Part.CONTEXT : changed, run);
    pen.endLine(porcelain ? "\n" : "");
  }

  private void finishLine() throws IOException {
    if (!atLineStart) {
      pen.line(Part.NONE, porcelain ? "~" : "");
      atLineStart = true;
    }
  }
}
