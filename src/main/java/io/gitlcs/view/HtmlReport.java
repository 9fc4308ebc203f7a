package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style.Feature;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A diff as one page that needs no other file. Users' text reaches it only through {@link #text},
 * and never inside a tag. The page has no script, and its policy would forbid one.
 */
public final class HtmlReport implements View {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta name="generator" content="git-lcs">
      """;
  private static final String THEMES =
      """
      <div class="themes" role="radiogroup" aria-label="Theme">
      <label><input type="radio" name="theme" id="auto" checked>Auto</label>
      <label><input type="radio" name="theme" id="light">Light</label>
      <label><input type="radio" name="theme" id="dark">Dark</label>
      </div>
      """;

  private static final String EMPTY_SIDE = "<td class=\"none\" colspan=\"2\"></td>";

  private final Style style;
  private final String title;
  private final OutputStream out;
  private final List<FileSummary> files = new ArrayList<>();
  private final StringBuilder contents = new StringBuilder();

  private int movesBefore;

  public HtmlReport(Style style, String title, OutputStream out) {
    this.style = style;
    this.title = title;
    this.out = out;
  }

  @Override
  public void write(List<FilePatch> patches) throws IOException {
    start();
    List<ShownFile> shown = ShownFile.of(patches, style);
    int moves = ShownFile.markMoves(shown, style.moveMode()).size();
    MemberChanges.find(shown, style);
    for (ShownFile file : shown) {
      FileSummary summary = FileSummary.of(file.patch);
      String id = "file" + files.size();
      files.add(summary);
      print("<details open id=\"" + id + "\"><summary>" + label(summary) + "</summary>\n");
      contents.append("<a href=\"#" + id + "\">" + label(summary) + "</a>\n");
      list(file, id);
      if (!file.hunks.isEmpty()) {
        writeTable(file, id);
      }
      print("</details>\n");
    }
    movesBefore += moves;
  }

  /** The list of files is known last; the style sheet lifts it to the top. */
  @Override
  public void finish() throws IOException {
    start();
    print("</main>\n<nav>\n<p>" + (files.isEmpty() ? "No changes" : DiffStat.totals(files)));
    print("</p>\n");
    print(files.size() > 1 || style.has(Feature.MEMBERS) ? contents.toString() : "");
    print("</nav>\n</body>\n</html>\n");
  }

  private void start() throws IOException {
    if (!files.isEmpty()) {
      return;
    }
    print(HEAD + "<title>" + name(title) + "</title>\n<style>\n");
    try (InputStream sheet = HtmlReport.class.getResourceAsStream("report.css")) {
      Objects.requireNonNull(sheet).transferTo(out);
    }
    print("table { tab-size: " + style.whitespaceErrors().tabWidth() + "; }\n");
    print("</style>\n</head>\n<body>\n<header>\n<h1>" + name(title) + "</h1>\n");
    print(THEMES + "</header>\n<main>\n");
  }

  /** Adds to the table of contents a link to the first hunk at or below each member. */
  private void list(ShownFile file, String id) {
    TreeMap<Integer, String> byOldEnd = new TreeMap<>();
    TreeMap<Integer, String> byNewEnd = new TreeMap<>();
    String last = id;
    for (Hunk hunk : file.patch.hunks()) {
      last = id + "-" + hunk.oldStart();
      byOldEnd.putIfAbsent(hunk.oldEnd(), last);
      byNewEnd.putIfAbsent(hunk.newEnd(), last);
    }
    for (MemberChanges.Entry entry : file.members) {
      Map.Entry<Integer, String> below =
          entry.newLine() == 0
              ? byOldEnd.ceilingEntry(entry.oldLine())
              : byNewEnd.ceilingEntry(entry.newLine());
      contents
          .append(
              "<a class=\"member\" href=\"#" + (below == null ? last : below.getValue()) + "\">")
          .append(span("change " + entry.change(), entry.change()) + span("kind", entry.kind()))
          .append(
              span("path", name(entry.name())) + span("detail", name(entry.detail())) + "</a>\n");
    }
  }

  private static String label(FileSummary file) {
    return span("path", name(file.name()))
        + span("remark", file.remark())
        + span("plus", file.added() == 0 ? "" : "+" + file.added())
        + span("minus", file.removed() == 0 ? "" : "−" + file.removed());
  }

  private void writeTable(ShownFile file, String id) throws IOException {
    boolean split = file.before.lines.has(0) && file.after.lines.has(0);
    print("<table>" + "<col class=\"number\"><col>".repeat(split ? 2 : 1) + "\n");
    for (ShownHunk shown : file.unfolded()) {
      Hunk hunk = shown.hunk;
      String anchor = "<span id=\"" + id + "-" + hunk.oldStart() + "\"></span>";
      String heading =
          hunk.ranges() + " " + span("title", text(Printable.keepingTabs(hunk.title())));
      writeBand(anchor + heading + " " + span("remark", shown.note()), split);
      for (ShownHunk.Row row : shown.rows(true)) {
        String from = moveLink(row.left());
        String to = moveLink(row.right());
        if (!from.equals(EMPTY_SIDE) || !to.equals(EMPTY_SIDE)) {
          writeRow(row, split, from, to);
        }
        writeRow(row, split, cells(row.left()), cells(row.right()));
      }
    }
    if (file.folded() > 0) {
      writeBand(span("remark", HunkPainter.foldedNote(file.folded())), split);
    }
    print("</table>\n");
  }

  private void writeBand(String html, boolean split) throws IOException {
    print("<tr class=\"hunk\"><td colspan=\"" + (split ? 4 : 2) + "\">" + html + "</td></tr>\n");
  }

  private void writeRow(ShownHunk.Row row, boolean split, String left, String right)
      throws IOException {
    print("<tr>" + (split ? left + right : row.left() == null ? right : left) + "</tr>\n");
  }

  private static String classes(ShownLine line) {
    String kind = line.kind == LineKind.CONTEXT ? "same" : end(line.kind == LineKind.OLD);
    boolean isIntact = line.part == Part.OLD_INTACT || line.part == Part.NEW_INTACT;
    return " class=\"" + kind + (line.moved != null ? " moved" : isIntact ? " intact" : "") + "\"";
  }

  private static String cells(@Nullable ShownLine line) {
    if (line == null) {
      return EMPTY_SIDE;
    }
    StringBuilder html = new StringBuilder("<th" + classes(line) + ">" + line.number());
    html.append("</th><td").append(classes(line)).append("><code>");
    String tag = line.kind == LineKind.OLD ? "del>" : "ins>";
    boolean marked = false;
    for (Segment segment : Segment.forColumn(line, new BitSet(0))) {
      if (marked != (segment.mark() != Segment.Mark.NONE)) {
        marked = !marked;
        html.append(marked ? "<" : "</").append(tag);
      }
      String content = text(RawStrings.decode(segment.bytes(), segment.from(), segment.to()));
      Role role = segment.role();
      html.append(
          role == Role.PLAIN ? content : span(role.name().toLowerCase(Locale.ROOT), content));
    }
    html.append(marked ? "</" + tag : "");
    return html.append("</code></td>").toString();
  }

  /** The cells above a line. On the first line of a moved block, they link to its other end. */
  private String moveLink(@Nullable ShownLine line) {
    if (line == null
        || line.moved == null
        || line.moved.pair().oldLine() != line.moved.block().range().oldStart()) {
      return EMPTY_SIDE;
    }
    boolean old = line.kind == LineKind.OLD;
    int number = movesBefore + line.moved.block().index();
    String link = "<a id=\"" + end(old) + number + "\" href=\"#" + end(!old) + number + "\">";
    link += name(line.moved.otherEnd(old)) + "</a>";
    return "<th" + classes(line) + "></th><td" + classes(line) + ">" + link + "</td>";
  }

  private static String end(boolean old) {
    return old ? "old" : "new";
  }

  private static String span(String className, String html) {
    return html.isEmpty() ? "" : "<span class=\"" + className + "\">" + html + "</span>";
  }

  private static String name(String raw) {
    return text(Printable.of(raw));
  }

  private static String text(String printable) {
    return printable.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private void print(String html) throws IOException {
    out.write(html.getBytes(UTF_8));
  }
}
