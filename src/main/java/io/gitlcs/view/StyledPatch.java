package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style.MoveMode;
import io.gitlcs.view.Style.WordMode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A patch for people: colours, changed words and moves, or a word diff. */
public final class StyledPatch implements View {
  private final Style style;
  private final Palette palette;
  private final OutputStream out;
  private final LinePainter oldPainter;
  private final LinePainter newPainter;

  public StyledPatch(Style style, OutputStream out) {
    this.style = style;
    this.palette = style.palette();
    this.out = out;
    oldPainter = new LinePainter(style);
    newPainter = new LinePainter(style);
  }

  public void write(FilePatch patch) throws IOException {
    write(List.of(patch));
  }

  @Override
  public void write(List<FilePatch> patches) throws IOException {
    boolean showsMoves = palette.isColored() && style.wordMode() == WordMode.NONE;
    Changeset changes = new Changeset(patches, showsMoves ? style.moveMode() : MoveMode.NO);
    for (int file = 0; file < patches.size(); file++) {
      if (!patches.get(file).isEmpty()) {
        writeFile(changes, file, patches.get(file));
      }
    }
  }

  private void writeFile(Changeset changes, int file, FilePatch patch) throws IOException {
    writeMeta(patch.header().lines());
    Diff diff = patch.diff();
    if (diff == null) {
      print(safe(patch.header().binaryNotice()) + "\n");
      return;
    }
    writeMeta(patch.hunks().isEmpty() ? List.of() : patch.header().labels());
    for (Hunk hunk : patch.hunks()) {
      String note = style.forPerson() ? changes.note(file, hunk) : "";
      print(heading(palette, hunk.ranges(), safe(hunk.title()), note) + "\n");
      if (style.wordMode() != WordMode.NONE) {
        new WordPatch(style, out).write(diff, hunk);
        continue;
      }
      for (Block block : changes.blocks(file, hunk)) {
        for (ShownLine line : block.unified()) {
          writeLine(line);
        }
      }
    }
  }

  /** A hunk's first line, given a title that is safe to print. */
  static String heading(Palette palette, String ranges, String title, String note) {
    return palette.paint(Part.RANGE, ranges)
        + (title.isEmpty() ? "" : " " + palette.paint(Part.TITLE, title))
        + (note.isEmpty() ? "" : " " + palette.paint(Part.NOTE, "[" + Printable.of(note) + "]"));
  }

  private void writeMeta(List<String> lines) throws IOException {
    for (String line : lines) {
      print(palette.paint(Part.META, safe(line)) + "\n");
    }
  }

  private void writeLine(ShownLine line) throws IOException {
    LinePainter painter = line.kind() == LineKind.OLD ? oldPainter : newPainter;
    String base = painter.next(line);
    String escape = painter.signEscape(line, base);
    String run = line.kind().sign;
    for (Segment segment : Segment.of(line, painter.errors(line), !palette.isColored())) {
      String next = painter.escape(line, base, segment.mark());
      if (next.equals(escape) && run.length() == 1) {
        run += segment.text();
      } else {
        print(palette.paint(escape, run));
        run = segment.text();
        escape = next;
      }
    }
    print(palette.paint(escape, run));
    print(line.lines().endsInCrLf(line.line()) && !line.oddEnd() ? "\r\n" : "\n");
    if (line.lacksLineEnd()) {
      print(palette.paint(Part.CONTEXT, "\\ No newline at end of file") + "\n");
    }
  }

  private String safe(String line) {
    return style.forPerson() ? Printable.keepingTabs(line) : line;
  }

  private void print(String text) throws IOException {
    out.write(RawStrings.encode(text));
  }
}
