package io.gitlcs.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.diff.Edit;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import java.util.Arrays;

/**
 * Names a hunk by the innermost declaration that holds its first change. Nesting is read from the
 * indentation, which needs no parser and survives code that does not compile.
 */
final class NestedHeaders implements HunkHeaders {
  private static final int TAB_WIDTH = 8;
  private static final int LONGEST_DECLARATION = 300;
  private static final int DEEPEST_SEARCH = 40;

  /** The depth of a line that says nothing about nesting, such as a blank one. */
  private static final int ANY_DEPTH = -1;

  private final Syntax syntax;

  NestedHeaders(Syntax syntax) {
    this.syntax = syntax;
  }

  @Override
  public boolean startsSection(Lines lines, int line) {
    int start = Margins.textStart(lines, line);
    int end = Math.min(Margins.textEnd(lines, line), start + LONGEST_DECLARATION);
    return start < end
        && !isRemark(lines, line, start)
        && syntax.declares(
            new String(lines.bytes(), start, end - start, ISO_8859_1), start == lines.start(line));
  }

  @Override
  public Finder in(Lines oldLines, Lines newLines) {
    return new Outline(oldLines, newLines);
  }

  /**
   * Twice a line's indentation. It is one more for a bracket or an {@code end}, which belongs to
   * the block of the line that it is level with.
   */
  private static int depth(Lines lines, int line) {
    byte[] bytes = lines.bytes();
    int start = Margins.textStart(lines, line);
    int end = Margins.textEnd(lines, line);
    if (start >= end) {
      return ANY_DEPTH;
    }
    int columns = 0;
    for (int at = lines.start(line); at < start; at++) {
      columns += bytes[at] == '\t' ? TAB_WIDTH - columns % TAB_WIDTH : 1;
    }
    boolean closes =
        "{})]".indexOf(bytes[start]) >= 0
            || (bytes[start] == '<' && end - start > 1 && bytes[start + 1] == '/')
            || isWord(bytes, start, end, "end")
            || isWord(bytes, start, end, "where");
    return 2 * columns + (closes ? 1 : 0);
  }

  private static boolean isWord(byte[] bytes, int start, int end, String word) {
    return end - start == word.length()
        && word.equals(new String(bytes, start, end - start, ISO_8859_1));
  }

  /** Comments, preprocessor lines and labels are often not indented with the code around them. */
  private boolean isRemark(Lines lines, int line, int start) {
    byte[] bytes = lines.bytes();
    int end = Margins.textEnd(lines, line);
    boolean label = syntax == Syntax.C && bytes[end - 1] == ':' && start - lines.start(line) <= 1;
    boolean hashOrStar = bytes[start] == '#' || bytes[start] == '*';
    return label || bytes[start] == '/' || (hashOrStar && syntax != Syntax.STYLE_SHEET);
  }

  /** The lines that are open at some point of the old text, outermost first. */
  private final class Outline implements Finder {
    private final Lines oldLines;
    private final Lines newLines;
    private int[] openLines = new int[16];
    private int[] depths = new int[16];
    private int size;
    private int next;
    private boolean inLongString;

    Outline(Lines oldLines, Lines newLines) {
      this.oldLines = oldLines;
      this.newLines = newLines;
    }

    @Override
    public byte[] title(int hunkOldStart, Edit edit) {
      while (next < edit.oldStart()) {
        read(next++);
      }
      int depth = inLongString ? Integer.MAX_VALUE : depthOf(edit);
      for (int i = size - 1; i >= Math.max(0, size - DEEPEST_SEARCH); i--) {
        int line = openLines[i];
        boolean outermost = depths[i] == 0 && GitHeaders.startsWithName(oldLines, line);
        if (depths[i] < depth && (outermost || startsSection(oldLines, line))) {
          return Finder.cut(
              oldLines.bytes(), Margins.textStart(oldLines, line), oldLines.end(line));
        }
      }
      return new byte[0];
    }

    private int depthOf(Edit edit) {
      int depth = firstDepth(oldLines, edit.oldStart(), edit.oldEnd());
      if (depth == ANY_DEPTH) {
        depth = firstDepth(newLines, edit.newStart(), edit.newEnd());
      }
      if (depth == ANY_DEPTH) {
        int end = Math.min(oldLines.count(), edit.oldEnd() + DEEPEST_SEARCH);
        depth = firstDepth(oldLines, edit.oldEnd(), end);
      }
      return depth;
    }

    private int firstDepth(Lines lines, int from, int to) {
      for (int line = from; line < to; line++) {
        int depth = codeDepth(lines, line);
        if (depth != ANY_DEPTH) {
          return depth;
        }
      }
      return ANY_DEPTH;
    }

    private int codeDepth(Lines lines, int line) {
      int depth = depth(lines, line);
      return depth == ANY_DEPTH || isRemark(lines, line, Margins.textStart(lines, line))
          ? ANY_DEPTH
          : depth;
    }

    private void read(int line) {
      int depth = inLongString ? ANY_DEPTH : codeDepth(oldLines, line);
      if (syntax == Syntax.PYTHON) {
        followLongStrings(line);
      }
      if (depth == ANY_DEPTH) {
        return;
      }
      while (size > 0 && depths[size - 1] >= depth) {
        size--;
      }
      if (size == depths.length) {
        depths = Arrays.copyOf(depths, 2 * size);
        openLines = Arrays.copyOf(openLines, 2 * size);
      }
      depths[size] = depth;
      openLines[size++] = line;
    }

    private void followLongStrings(int line) {
      byte[] bytes = oldLines.bytes();
      for (int at = oldLines.start(line), quotes = 0; at < oldLines.end(line); at++) {
        quotes = bytes[at] == '"' ? quotes + 1 : 0;
        inLongString ^= quotes > 0 && quotes % 3 == 0;
      }
    }
  }
}
