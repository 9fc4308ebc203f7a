package io.gitlcs.view;

import io.gitlcs.patch.FilePatch;
import io.gitlcs.text.Printable;
import io.gitlcs.view.Palette.Part;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** A list of what changed in each file: its functions, types, keys or packages. */
public record MemberList(Style style, OutputStream out) implements View {
  @Override
  public void write(List<FilePatch> patches) throws IOException {
    List<ShownFile> files = ShownFile.of(patches, style);
    MemberChanges.find(files, style);
    Pen pen = new Pen(style, out);
    for (ShownFile file : files) {
      FileSummary summary = FileSummary.of(file.patch);
      new HunkPainter(style, 0, pen).writeSummary(summary);
      for (MemberChanges.Entry entry : file.members) {
        write(entry, entry.newLine() > 0 ? summary.newSide().path() : "", pen);
      }
      if (file.members.isEmpty() && summary.added() + summary.removed() > 0) {
        pen.line(Part.NONE, "  lines: +" + summary.added() + " -" + summary.removed());
      }
    }
  }

  private static void write(MemberChanges.Entry entry, String path, Pen pen) throws IOException {
    Part part =
        switch (entry.change()) {
          case "added" -> Part.NEW_SIGN;
          case "removed" -> Part.OLD_SIGN;
          case "reformatted" -> Part.DETAIL;
          default -> Part.NOTE;
        };
    pen.write(part, "  %-11s".formatted(entry.change()));
    pen.write(Part.LINE_NUMBER, " %-9s ".formatted(entry.kind()));
    pen.link(Part.NONE, Printable.of(entry.name()), path, entry.newLine());
    pen.line(Part.NONE, entry.detail().isEmpty() ? "" : "  " + Printable.of(entry.detail()));
  }
}
