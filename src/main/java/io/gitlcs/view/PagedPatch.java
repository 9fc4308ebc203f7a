package io.gitlcs.view;

import io.gitlcs.diff.Differ;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.HunkHeading;
import io.gitlcs.patch.PatchPart;
import io.gitlcs.patch.PatchPart.Kind;
import io.gitlcs.patch.PatchPart.Line;
import io.gitlcs.patch.PatchReader;
import io.gitlcs.patch.ReadHeader;
import io.gitlcs.patch.ReadHunk;
import io.gitlcs.text.Printable;
import io.gitlcs.view.Palette.Part;
import io.gitlcs.view.Style.Feature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows a stream of patches and the text between them. It holds back the files of one commit, to
 * find the moves among them.
 */
public final class PagedPatch extends Page {
  /** Keeps the columns of most files in line from one hunk to the next. */
  private static final int LEAST_DIGITS = 4;

  /**
   * How the stream is read and laid out.
   *
   * @param differ diffs again each hunk that git has coloured; with none, all stays line for line
   * @param needsColors whether a patch without git's colours is stored text, as in a message
   * @param width the room for two columns, or 0 for one
   */
  public record Options(@Nullable Differ differ, boolean needsColors, int width, OldFiles files) {}

  /** Where the whole of a file's old version may be found. */
  public interface OldFiles {
    /** By its abbreviated object id, which may be empty, or its path. Null if it is not there. */
    byte @Nullable [] read(String id, String path);
  }

  private final Options options;
  private final HunkPainter painter;
  private final PatchReader reader;
  private final List<PatchPart> held = new ArrayList<>();
  private int heldSize;

  public PagedPatch(Style style, Options options, OutputStream out) {
    super(style, out);
    this.options = options;
    painter = new HunkPainter(style, options.width(), pen);
    reader = new PatchReader(this::hold, options.needsColors());
  }

  @Override
  void read(String line, boolean whole) throws IOException {
    reader.read(line, whole);
  }

  @Override
  void release(boolean ended) throws IOException {
    if (ended) {
      reader.finish();
      show();
      painter.endFile();
    } else {
      reader.pause();
      show();
    }
  }

  private void hold(PatchPart part) throws IOException {
    held.add(part);
    heldSize += part.size();
    boolean endsCommit =
        part instanceof Line line && line.kind() != Kind.REMARK && line.kind() != Kind.DETAIL;
    if (endsCommit || heldSize > MOST_HELD) {
      show();
    }
  }

  private void show() throws IOException {
    List<ShownHunk> hunks = new ReadHunks(style, options).of(held);
    MovedBlock.mark(hunks, style.shownMoves());
    Iterator<ShownHunk> next = hunks.iterator();
    for (PatchPart part : held) {
      if (part instanceof ReadHunk read) {
        write(read, next.next());
        continue;
      }
      painter.endFile();
      if (part instanceof ReadHeader header) {
        write(header);
      } else {
        write((Line) part);
      }
    }
    held.clear();
    heldSize = 0;
  }

  private void write(ReadHunk read, ShownHunk hunk) throws IOException {
    HunkHeading heading = read.heading;
    HunkPainter.Spelling spelling =
        new HunkPainter.Spelling(
            harmless(heading.margin(), true),
            heading.ranges(),
            Printable.keepingTabs(heading.title()),
            heading.lineEnd(),
            options.differ() == null || !read.isUnified() ? read.signs : null,
            Printable.of(read.noNewline()));
    painter.write(hunk, spelling, Math.max(LEAST_DIGITS, hunk.digits()));
  }

  private void write(ReadHeader read) throws IOException {
    if (style.has(Feature.SHORT_HEADERS) && !read.header().newSide().path().isEmpty()) {
      pen.write(Part.NONE, harmless(read.lines.get(0).margin(), true));
      painter.writeSummary(FileSummary.of(new FilePatch(read.header(), null, List.of(), null)));
    } else {
      for (Line line : read.lines) {
        write(line);
      }
    }
  }

  private void write(Line line) throws IOException {
    pen.write(Part.NONE, harmless(line.margin(), true));
    String text = content(line.text());
    switch (line.kind()) {
      case OTHER, REMARK, LITERAL ->
          pen.write(Part.NONE, harmless(text, line.kind() != Kind.LITERAL));
      case COMMIT -> pen.write(Part.COMMIT, Printable.keepingTabs(text));
      case STAT -> writeStat(Printable.keepingTabs(text));
      case FILE -> painter.writeFirstLine(Printable.keepingTabs(text));
      case DETAIL -> pen.write(Part.DETAIL, Printable.keepingTabs(text));
    }
    pen.endLine(line.text().substring(text.length()));
  }

  private void writeStat(String line) {
    int bar = line.lastIndexOf(' ') + 1;
    int minus = (line + '-').indexOf('-', bar);
    pen.write(Part.NONE, line.substring(0, bar));
    pen.write(Part.NEW_SIGN, line.substring(bar, minus));
    pen.write(Part.OLD_SIGN, line.substring(minus));
  }
}
