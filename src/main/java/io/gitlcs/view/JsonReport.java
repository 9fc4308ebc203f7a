package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.diff.Edit;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.view.Style.Feature;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A diff as one JSON object, for programs. docs/diffs.md lists its fields. */
public final class JsonReport implements View {
  /** Goes up when a field is removed or changes its meaning; new fields may come at any time. */
  private static final int VERSION = 1;

  private final Style style;
  private final Writer out;
  private final List<Json> moves = new ArrayList<>();
  private int fileCount;

  public JsonReport(Style style, OutputStream target) throws IOException {
    this.style = style;
    out = new BufferedWriter(new OutputStreamWriter(target, UTF_8));
    out.write("{\"version\":" + VERSION + ",\"files\":[");
  }

  @Override
  public void write(List<FilePatch> patches) throws IOException {
    List<ShownFile> files = ShownFile.of(patches, style);
    List<MovedBlock> blocks = ShownFile.markMoves(files, style.moveMode());
    MemberChanges.find(files, style);
    Map<FileText, Integer> indices = new HashMap<>();
    for (ShownFile file : files) {
      out.write(fileCount > 0 ? "," : "");
      indices.put(file.before, fileCount++);
      Json.write(file(file), out);
    }
    for (MovedBlock block : blocks) {
      Json move =
          Json.of(
              "oldFile",
              indices.get(block.from().before),
              "newFile",
              indices.get(block.to().before));
      moves.add(withRanges(move, block.range()));
    }
  }

  @Override
  public void finish() throws IOException {
    out.write("],\"moves\":");
    Json.write(moves.stream(), out);
    out.append("}\n").flush();
  }

  private Json file(ShownFile file) {
    FileSummary summary = FileSummary.of(file.patch);
    Json json = Json.of("status", summary.status());
    for (String name : List.of("old", "new")) {
      TreeEntry side = name.equals("old") ? summary.oldSide() : summary.newSide();
      json.with(name + "Path", side.exists() ? side.path() : null);
      json.with(name + "Mode", side.exists() ? Integer.toOctalString(side.mode()) : null);
    }
    json.with("binary", summary.binary(), "added", summary.added(), "removed", summary.removed());
    if (style.has(Feature.MEMBERS)) {
      json.with("members", file.members.stream().map(JsonReport::member));
    }
    return json.with("hunks", file.unfolded().stream().map(this::hunk))
        .with("foldedHunks", file.folded());
  }

  private static Json member(MemberChanges.Entry entry) {
    return Json.of("change", entry.change(), "kind", entry.kind(), "name", entry.name())
        .with("oldName", entry.oldName(), "otherPath", entry.otherPath())
        .with("before", entry.before(), "after", entry.after(), "edited", entry.isEdited())
        .with("oldLine", entry.oldLine() == 0 ? null : entry.oldLine())
        .with("newLine", entry.newLine() == 0 ? null : entry.newLine());
  }

  private Json hunk(ShownHunk shown) {
    Hunk hunk = shown.hunk;
    Edit range = new Edit(hunk.oldStart(), hunk.oldEnd(), hunk.newStart(), hunk.newEnd());
    return withRanges(Json.of(), range)
        .with("title", hunk.title(), "note", InvisibleChange.describe(shown))
        .with("layout", shown.words().isLayout())
        .with("lines", shown.rows(false).stream().map(this::line));
  }

  private Json line(ShownHunk.Row row) {
    ShownLine line = row.line();
    String change = line.kind == LineKind.OLD ? "removed" : "added";
    Json json = Json.of("kind", line.kind == LineKind.CONTEXT ? "context" : change);
    if (row.left() != null) {
      json.with("oldLine", row.left().number());
    }
    if (row.right() != null) {
      json.with("newLine", row.right().number());
    }
    json.with("text", line.lines.copy(line.line, line.line + 1));
    BitSet words = line.words;
    if (!words.isEmpty()) {
      IntStream starts = words.stream().filter(at -> at == 0 || !words.get(at - 1));
      json.with("words", starts.mapToObj(at -> Stream.of(at, words.nextClearBit(at))));
    }
    return line.moved == null ? json : json.with("move", moves.size() + line.moved.block().index());
  }

  private static Json withRanges(Json json, Edit range) {
    return json.with("oldStart", range.oldStart() + 1, "oldCount", range.oldLength())
        .with("newStart", range.newStart() + 1, "newCount", range.newLength());
  }
}
