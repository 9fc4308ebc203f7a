package io.gitlcs.view;

import io.gitlcs.patch.FilePatch;
import io.gitlcs.text.Printable;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style.Feature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A patch for people: colours, changed words and moves in one column or two, or a word diff. */
public final class StyledPatch implements View {
  private final Style style;
  private final boolean hasColumns;
  private final Pen pen;
  private final HunkPainter painter;
  private boolean started;

  /** The width is the room for two columns, or 0 for one. */
  public StyledPatch(Style style, int width, OutputStream out) {
    this.style = style;
    hasColumns = width > 0;
    pen = new Pen(style, out);
    painter = new HunkPainter(style, width, pen);
  }

  /** Draws only the lines of a patch's hunks, with no header and no line of ranges. */
  public void writeLines(FilePatch patch) throws IOException {
    for (ShownHunk hunk : ShownFile.of(List.of(patch), style).get(0).hunks) {
      painter.write(hunk, new HunkPainter.Spelling("", ""), hunk.digits());
    }
  }

  @Override
  public void write(List<FilePatch> patches) throws IOException {
    List<ShownFile> files =
        ShownFile.of(patches.stream().filter(patch -> !patch.isEmpty()).toList(), style);
    ShownFile.markMoves(files, style.shownMoves());
    for (ShownFile file : files) {
      writeHeader(file.patch);
      for (ShownHunk hunk : file.hunks) {
        int digits = file.hunks.get(file.hunks.size() - 1).digits();
        painter.write(
            hunk, new HunkPainter.Spelling(hunk.hunk.ranges(), safe(hunk.hunk.title())), digits);
      }
      painter.endFile();
    }
  }

  private void writeHeader(FilePatch patch) throws IOException {
    pen.endLine(hasColumns && started ? "\n" : "");
    started = true;
    if (hasColumns || style.has(Feature.SHORT_HEADERS)) {
      painter.writeSummary(FileSummary.of(patch));
      return;
    }
    List<String> lines = patch.header().lines();
    lines.addAll(patch.hunks().isEmpty() ? List.of() : patch.header().labels());
    painter.writeFirstLine(safe(lines.get(0)));
    pen.endLine("\n");
    for (String line : lines.subList(1, lines.size())) {
      pen.line(Part.DETAIL, safe(line));
    }
    if (patch.diff() == null) {
      pen.line(Part.NONE, safe(patch.header().binaryNotice()));
    }
  }

  private String safe(String line) {
    return style.forPerson() || hasColumns ? Printable.keepingTabs(line) : line;
  }
}
