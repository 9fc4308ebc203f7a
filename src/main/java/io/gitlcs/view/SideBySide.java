package io.gitlcs.view;

import io.gitlcs.diff.Diff;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.text.Columns;
import io.gitlcs.text.Graphemes;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style.MoveMode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The old text on the left and the new on the right. Long lines wrap, so nothing is cut off. */
public final class SideBySide implements View {
  private static final String DIVIDER = " │ ";

  /** Room for the widest character, however narrow the terminal is. */
  private static final int NARROWEST_TEXT = 4;

  private final Style style;
  private final Palette palette;
  private final int width;
  private final OutputStream out;
  private final LinePainter oldPainter;
  private final LinePainter newPainter;
  private boolean started;

  /** The columns that line numbers and text take on either side. */
  private record Layout(int digits, int text) {}

  public SideBySide(Style style, int width, OutputStream out) {
    this.style = style;
    this.palette = style.palette();
    this.width = width;
    this.out = out;
    oldPainter = new LinePainter(style);
    newPainter = new LinePainter(style);
  }

  @Override
  public void write(List<FilePatch> patches) throws IOException {
    Changeset changes =
        new Changeset(patches, palette.isColored() ? style.moveMode() : MoveMode.NO);
    for (int file = 0; file < patches.size(); file++) {
      FilePatch patch = patches.get(file);
      FileSummary summary = FileSummary.of(patch);
      String remark = summary.remark().isEmpty() ? "" : " (" + summary.remark() + ")";
      print(
          (started ? "\n" : "") + palette.paint(Part.META, Printable.of(summary.name()) + remark));
      started = true;
      Diff diff = patch.diff();
      if (diff != null) {
        writeHunks(changes, file, patch.hunks(), diff);
      }
    }
  }

  private void writeHunks(Changeset changes, int file, List<Hunk> hunks, Diff diff)
      throws IOException {
    int oldCount = diff.oldLines().count();
    int newCount = diff.newLines().count();
    int digits = Integer.toString(Math.max(oldCount, newCount)).length();
    boolean oneSided = oldCount == 0 || newCount == 0;
    int side = oneSided ? width : (width - DIVIDER.length()) / 2;
    Layout layout = new Layout(digits, Math.max(NARROWEST_TEXT, side - digits - 3));
    for (Hunk hunk : hunks) {
      String title = Printable.keepingTabs(hunk.title());
      print(StyledPatch.heading(palette, hunk.ranges(), title, changes.note(file, hunk)));
      for (Block block : changes.blocks(file, hunk)) {
        for (Block.Row row : block.rows()) {
          List<String> left = wrap(row.left(), oldPainter, layout, !oneSided);
          List<String> right = wrap(row.right(), newPainter, layout, false);
          if (oneSided) {
            print(String.join("\n", oldCount == 0 ? right : left));
          } else {
            writeRow(left, right, layout);
          }
        }
      }
    }
  }

  private void writeRow(List<String> left, List<String> right, Layout layout) throws IOException {
    for (int i = 0; i < Math.max(left.size(), right.size()); i++) {
      String divider = i < right.size() ? DIVIDER : DIVIDER.stripTrailing();
      print(
          (i < left.size() ? left.get(i) : " ".repeat(layout.digits() + 3 + layout.text()))
              + palette.paint(Part.LINE_NUMBER, divider)
              + (i < right.size() ? right.get(i) : ""));
    }
  }

  /** The rows of the screen that a line takes, each with its margin. */
  private List<String> wrap(
      @Nullable ShownLine line, LinePainter painter, Layout layout, boolean padded) {
    if (line == null) {
      return List.of();
    }
    String base = painter.next(line);
    String number = Integer.toString(line.line() + 1);
    Wrapper wrapper = new Wrapper(layout, padded);
    wrapper.row.append(" ".repeat(layout.digits() - number.length()));
    wrapper.row.append(palette.paint(Part.LINE_NUMBER, number)).append(' ');
    wrapper.row.append(palette.paint(painter.signEscape(line, base), line.kind().sign)).append(' ');
    for (Segment segment : Segment.forColumn(line, painter.errors(line))) {
      wrapper.add(segment.text(), painter.escape(line, base, segment.mark()));
    }
    wrapper.endRow();
    return wrapper.rows;
  }

  private void print(String line) throws IOException {
    out.write(RawStrings.encode(line + "\n"));
  }

  /** Fills rows character by character, and expands tabs. */
  private final class Wrapper {
    final List<String> rows = new ArrayList<>();
    final StringBuilder row = new StringBuilder();
    private final Layout layout;
    private final boolean padded;
    private final StringBuilder run = new StringBuilder();
    private String escape = "";
    private int used;
    private int column;

    Wrapper(Layout layout, boolean padded) {
      this.layout = layout;
      this.padded = padded;
    }

    void add(String text, String textEscape) {
      endRun();
      escape = textEscape;
      byte[] bytes = RawStrings.encode(text);
      int tabWidth = style.whitespaceErrors().tabWidth();
      for (int at = 0, end; at < bytes.length; at = end) {
        end = Graphemes.end(bytes, at, bytes.length);
        if (bytes[at] == '\t') {
          do {
            put(" ", 1);
          } while (column % tabWidth != 0);
        } else {
          put(RawStrings.decode(bytes, at, end), Columns.ofCharacter(bytes, at, end));
        }
      }
    }

    void endRow() {
      endRun();
      rows.add(row + (padded ? " ".repeat(Math.max(0, layout.text() - used)) : ""));
      row.setLength(0);
      used = 0;
    }

    private void put(String character, int columns) {
      if (used + columns > layout.text()) {
        endRow();
        row.append(" ".repeat(layout.digits() + 1));
        row.append(palette.paint(Part.LINE_NUMBER, "…")).append(' ');
      }
      run.append(character);
      used += columns;
      column += columns;
    }

    private void endRun() {
      row.append(palette.paint(escape, run.toString()));
      run.setLength(0);
    }
  }
}
