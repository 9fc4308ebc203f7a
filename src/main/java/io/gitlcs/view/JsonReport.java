package io.gitlcs.view;

import io.gitlcs.diff.Edit;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.view.Style.Feature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A diff as one JSON object, for programs. docs/diffs.md lists its fields. */
public final class JsonReport implements View {
  /** Goes up when a field is removed or changes its meaning; new fields may come at any time. */
  private static final int VERSION = 1;

  private final Style style;
  private final JsonWriter json;
  private final List<Move> moves = new ArrayList<>();
  private int filesBefore;

  /** A moved block, and the indices of its files. */
  private record Move(int oldFile, int newFile, Edit range) {}

  public JsonReport(Style style, OutputStream out) throws IOException {
    this.style = style;
    json = new JsonWriter(out);
    json.open(null, '{');
    json.number("version", VERSION);
    json.open("files", '[');
  }

  @Override
  public void write(List<FilePatch> patches) throws IOException {
    List<ShownFile> files = ShownFile.of(patches, style);
    List<MovedBlock> blocks = ShownFile.markMoves(files, style.moveMode());
    MemberChanges members = new MemberChanges(files, style);
    Map<FileText, Integer> indices = new HashMap<>();
    for (ShownFile file : files) {
      indices.put(file.before(), filesBefore++);
      FileSummary summary = FileSummary.of(file.patch());
      json.open(null, '{');
      json.text("status", summary.status());
      writeSide("old", summary.oldSide());
      writeSide("new", summary.newSide());
      json.literal("binary", Boolean.toString(summary.binary()));
      json.number("added", summary.added());
      json.number("removed", summary.removed());
      if (style.has(Feature.MEMBERS)) {
        writeMembers(members.in(file));
      }
      json.open("hunks", '[');
      for (ShownHunk hunk : file.unfolded()) {
        writeHunk(hunk);
      }
      json.close(']');
      json.number("foldedHunks", (long) file.hunks().size() - file.unfolded().size());
      json.close('}');
    }
    for (MovedBlock block : blocks) {
      int from = indices.getOrDefault(block.from().before, 0);
      moves.add(new Move(from, indices.getOrDefault(block.to().before, 0), block.range()));
    }
  }

  @Override
  public void finish() throws IOException {
    json.close(']');
    json.open("moves", '[');
    for (Move move : moves) {
      json.open(null, '{');
      json.number("oldFile", move.oldFile());
      json.number("newFile", move.newFile());
      writeRanges(move.range());
      json.close('}');
    }
    json.close(']');
    json.close('}');
    json.finish();
  }

  private void writeSide(String name, FileHeader.TreeEntry side) throws IOException {
    if (side.exists()) {
      json.text(name + "Path", side.path());
      json.text(name + "Mode", Integer.toOctalString(side.mode()));
    } else {
      json.literal(name + "Path", "null");
      json.literal(name + "Mode", "null");
    }
  }

  private void writeMembers(List<MemberChanges.Entry> entries) throws IOException {
    json.open("members", '[');
    for (MemberChanges.Entry entry : entries) {
      json.open(null, '{');
      json.text("change", entry.change());
      json.text("kind", entry.kind());
      json.text("name", entry.name());
      json.text("oldName", entry.oldName());
      json.text("otherPath", entry.otherPath());
      json.text("before", entry.before());
      json.text("after", entry.after());
      json.literal("edited", Boolean.toString(entry.isEdited()));
      json.literal("oldLine", entry.oldLine() == 0 ? "null" : Integer.toString(entry.oldLine()));
      json.literal("newLine", entry.newLine() == 0 ? "null" : Integer.toString(entry.newLine()));
      json.close('}');
    }
    json.close(']');
  }

  private void writeHunk(ShownHunk shown) throws IOException {
    Hunk hunk = shown.hunk;
    json.open(null, '{');
    writeRanges(new Edit(hunk.oldStart(), hunk.oldEnd(), hunk.newStart(), hunk.newEnd()));
    json.text("title", hunk.title());
    json.text("note", InvisibleChange.describe(shown));
    json.literal("layout", Boolean.toString(shown.words().isLayout()));
    json.open("lines", '[');
    for (ShownHunk.Row row : shown.rows(false)) {
      json.open(null, '{');
      writeLine(row);
      json.close('}');
    }
    json.close(']');
    json.close('}');
  }

  private void writeLine(ShownHunk.Row row) throws IOException {
    ShownLine line = row.line();
    String change = line.kind == LineKind.OLD ? "removed" : "added";
    json.text("kind", line.kind == LineKind.CONTEXT ? "context" : change);
    if (row.left() != null) {
      json.number("oldLine", row.left().number());
    }
    if (row.right() != null) {
      json.number("newLine", row.right().number());
    }
    json.text("text", line.lines.copy(line.line, line.line + 1));
    if (!line.words.isEmpty()) {
      json.open("words", '[');
      for (int at = line.words.nextSetBit(0), end; at >= 0; at = line.words.nextSetBit(end)) {
        end = line.words.nextClearBit(at);
        json.literal(null, "[" + at + "," + end + "]");
      }
      json.close(']');
    }
    if (line.moved != null) {
      json.number("move", (long) moves.size() + line.moved.block().index());
    }
  }

  private void writeRanges(Edit range) throws IOException {
    json.number("oldStart", range.oldStart() + 1L);
    json.number("oldCount", range.oldLength());
    json.number("newStart", range.newStart() + 1L);
    json.number("newCount", range.newLength());
  }
}
