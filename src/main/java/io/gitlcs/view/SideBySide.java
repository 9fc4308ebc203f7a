package io.gitlcs.view;

import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.text.Printable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** The old text on the left and the new on the right. */
public final class SideBySide implements View {
  private static final byte[] NO_MARGIN = {};

  private final Style style;
  private final int width;
  private final OutputStream out;
  private final Pen pen = new Pen();
  private final Headings headings;
  private final ColumnLines columns;
  private boolean started;

  public SideBySide(Style style, int width, OutputStream out) {
    this.style = style;
    this.width = width;
    this.out = out;
    headings = new Headings(style, pen);
    columns = new ColumnLines(style, pen);
  }

  @Override
  public void write(List<FilePatch> patches) throws IOException {
    Changeset changes = Changeset.of(patches, style.shownMoves(), style.shownLanguages());
    for (int file = 0; file < patches.size(); file++) {
      FileSummary summary = FileSummary.of(patches.get(file));
      if (started) {
        pen.endLine(false);
      }
      started = true;
      String remark = summary.remark().isEmpty() ? "" : " (" + summary.remark() + ")";
      headings.file(Printable.of(summary.name()) + remark);
      pen.endLine(false);
      writeHunks(changes, file, patches.get(file).hunks());
      pen.drainTo(out);
    }
  }

  private void writeHunks(Changeset changes, int file, List<Hunk> hunks) throws IOException {
    ColumnLines.Layout layout = ColumnLines.Layout.of(changes.excerpt(file), width, 1);
    for (Hunk hunk : hunks) {
      headings.hunk(hunk.ranges(), Printable.keepingTabs(hunk.title()), changes.note(file, hunk));
      pen.endLine(false);
      for (Block block : changes.blocks(file, hunk)) {
        for (Block.Row row : block.rows()) {
          columns.write(row, layout, NO_MARGIN);
          pen.drainTo(out);
        }
      }
    }
  }
}
