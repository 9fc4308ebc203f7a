package io.gitlcs.cli.explain;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.driver.diff.DiffFlag;
import io.gitlcs.driver.diff.DiffFlags.Use;
import io.gitlcs.driver.diff.ViewSettings;
import io.gitlcs.git.GitConfig;
import io.gitlcs.merge.Span;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.FileHeader.TreeEntry;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.Hunk;
import io.gitlcs.process.Invocation;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style;
import io.gitlcs.view.StyledPatch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;

/** Prints messages, and small diffs as the pager draws them, for the commands about conflicts. */
public record Screen(Invocation call, Style style) {
  private static final String MARGIN = "    ";
  private static final int CONTEXT = 2;

  /** Of a long run of removed lines, so many are shown at each end. */
  private static final int ENDS = 3;

  /**
   * The screen that the settings and the terminal ask for.
   *
   * @param color the value of {@code --color}, or empty
   */
  public static Screen of(Invocation call, GitConfig config, String color) {
    List<Use> flags = color.isEmpty() ? List.of() : List.of(new Use(DiffFlag.COLOR, color, false));
    return new Screen(call, new ViewSettings(flags).resolve(config, call, call.outIsTerminal()));
  }

  public void print(Part part, String text) throws IOException {
    call.print(style.palette().paint(part, Printable.of(text)));
  }

  public void line(Part part, String text) throws IOException {
    print(part, text);
    call.print("\n");
  }

  /** Some lines of a file as they are. */
  public void lines(String path, Span lines) throws IOException {
    Hunk hunk = new Hunk(lines.from(), lines.to(), lines.from(), lines.to(), List.of(), "");
    draw(path, lines, lines, hunk);
  }

  /** What became of some lines of a file. Lines far from any change are left out. */
  public void diff(String path, Span before, Span after) throws IOException {
    List<Edit> edits = Differ.DEFAULT.diff(before.toBytes(), after.toBytes()).edits();
    int shown = 0;
    for (int at = 0; at < edits.size(); at++) {
      Edit edit = edits.get(at);
      int above = Math.min(CONTEXT, edit.oldStart() - shown);
      int next = at + 1 < edits.size() ? edits.get(at + 1).oldStart() : before.count();
      int below = Math.min(CONTEXT, next - edit.oldEnd());
      if (at > 0 && edit.oldStart() - above > shown) {
        line(Part.LINE_NUMBER, MARGIN + "...");
      }
      int oldStart = before.from() + edit.oldStart();
      int oldEnd = before.from() + edit.oldEnd();
      int newStart = after.from() + edit.newStart();
      int hidden = edit.oldLength() - 2 * ENDS;
      if (hidden > 2) {
        Edit first = new Edit(oldStart, oldStart + ENDS, newStart, newStart);
        draw(path, before, after, around(first, above, 0));
        line(Part.OLD_SIGN, MARGIN + "... " + MergeNotes.count(hidden, "more removed line"));
        oldStart = oldEnd - ENDS;
        above = 0;
      }
      Edit rest = new Edit(oldStart, oldEnd, newStart, after.from() + edit.newEnd());
      draw(path, before, after, around(rest, above, below));
      shown = edit.oldEnd() + below;
    }
  }

  private static Hunk around(Edit edit, int above, int below) {
    return new Hunk(
        edit.oldStart() - above,
        edit.oldEnd() + below,
        edit.newStart() - above,
        edit.newEnd() + below,
        List.of(edit),
        "");
  }

  private void draw(String path, Span before, Span after, Hunk hunk) throws IOException {
    TreeEntry file = new TreeEntry(path, TreeEntry.FILE);
    FileHeader header = new FileHeader(file, file, List.of(), FileHeader.Naming.DEFAULT);
    Diff diff = new Diff(before.lines(), after.lines(), hunk.edits());
    ByteArrayOutputStream drawn = new ByteArrayOutputStream();
    new StyledPatch(style, 0, drawn).writeLines(new FilePatch(header, diff, List.of(hunk)));
    List<String> rows = List.of(RawStrings.decode(drawn.toByteArray()).split("\n", -1));
    for (String row : rows.subList(0, rows.size() - 1)) {
      call.print(MARGIN + row + "\n");
    }
  }
}
