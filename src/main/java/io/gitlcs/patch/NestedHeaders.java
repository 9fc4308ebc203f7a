package io.gitlcs.patch;

import static io.gitlcs.syntax.Tokens.Type.COMMENT;
import static io.gitlcs.syntax.Tokens.Type.STRING;

import io.gitlcs.diff.Edit;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.TitleStyle;
import io.gitlcs.syntax.Titles;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Names a hunk by the innermost declaration that holds its first change. Indentation tells which
 * lines are open there, which is quick and survives code that does not compile. The outliner is
 * asked only about those few lines.
 */
record NestedHeaders(Language language) implements HunkHeaders {
  private static final int TAB_WIDTH = 8;
  private static final int LONGEST_DECLARATION = 300;
  private static final int DEEPEST_SEARCH = 40;

  /** The depth of a line that says nothing about nesting, such as a blank one. */
  private static final int ANY_DEPTH = -1;

  /** A longer text would take more memory as tokens than its titles are worth. */
  private static final int MOST_BYTES_SCANNED = 8 << 20;

  @Override
  public boolean startsSection(Lines lines, int line) {
    byte[] bytes = lines.bytes();
    int start = lines.textStart(line);
    int end = Math.min(lines.textEnd(line), start + LONGEST_DECLARATION);
    if (start >= end || language.titles() == TitleStyle.DECLARATIONS) {
      return start < end && bytes[start] != '*' && Titles.declares(language, bytes, start, end);
    }
    Tokens tokens = Tokens.of(language, bytes, start, end);
    if (tokens.count() == 0 || tokens.type(0) == COMMENT) {
      return false;
    }
    return switch (language.titles()) {
      case FIRST_COLUMN -> start == lines.start(line) && ";)}".indexOf(bytes[start]) < 0;
      case STYLE_SHEET -> bytes[end - 1] == '{' && end - start > 1;
      default ->
          language.family() == Family.MARKUP
              ? bytes[start] == '<' && "/!".indexOf(tokens.sign(1)) < 0
              : tokens.nesting(0) == 0 && ":{[|>".indexOf(bytes[end - 1]) >= 0;
    };
  }

  @Override
  public Finder in(Lines oldLines, Lines newLines, int oldEnd) {
    int stop = Math.min(oldLines.count(), oldEnd + DEEPEST_SEARCH + 1);
    return new OpenLines(new Nesting(oldLines, 0, stop), newLines);
  }

  /** The depths of some lines. */
  private final class Nesting {
    final Lines lines;
    final Tokens literals;

    Nesting(Lines lines, int from, int to) {
      this.lines = lines;
      int start = lines.start(from);
      int end = start + Math.min(lines.start(to) - start, MOST_BYTES_SCANNED);
      literals = Tokens.literals(language, lines.bytes(), start, end);
    }

    /** Whether a line starts in a string or a docstring, whose indentation is free. */
    boolean isInText(int line) {
      int start = lines.start(line);
      return literals.isInside(start, STRING)
          || literals.isInside(start + 1, STRING)
          || (language.hasDocstrings() && literals.isInside(start, COMMENT));
    }

    /**
     * Twice a line's indentation. It is one more for a bracket or an {@code end}, which belongs to
     * the block of the line that it is level with.
     */
    int depth(int line) {
      byte[] bytes = lines.bytes();
      int start = lines.textStart(line);
      int end = lines.textEnd(line);
      if (start >= end || isInText(line) || literals.isInside(start + 1, COMMENT)) {
        return ANY_DEPTH;
      }
      int columns = columns(lines, line);
      boolean closes =
          switch (bytes[start]) {
            case '{', '}', ')', ']' -> true;
            case '<' -> end - start > 1 && bytes[start + 1] == '/';
            case 'e', 'w' ->
                end - start <= 5 && List.of("end", "where").contains(Bytes.text(bytes, start, end));
            default -> false;
          };
      // A directive, a label or a stray statement at the margin does not end a function.
      boolean stray =
          columns <= 1
              && !closes
              && (bytes[end - 1] == ':' || bytes[end - 1] == ';')
              && language.isCode()
              && language.hasFreeIndent();
      return stray || (bytes[start] == '#' && language.hasPreprocessor())
          ? ANY_DEPTH
          : 2 * columns + (closes ? 1 : 0);
    }

    int firstDepth(int from, int to) {
      int depth = ANY_DEPTH;
      for (int line = from; line < Math.min(to, lines.count()) && depth == ANY_DEPTH; line++) {
        depth = depth(line);
      }
      return depth;
    }
  }

  private static int columns(Lines lines, int line) {
    int columns = 0;
    for (int at = lines.start(line), end = lines.textStart(line); at < end; at++) {
      columns += lines.bytes()[at] == '\t' ? TAB_WIDTH - columns % TAB_WIDTH : 1;
    }
    return columns;
  }

  /** Its title is kept once known, since a long line may be open at any number of hunks. */
  private static final class OpenLine {
    final int line;
    final int depth;
    byte @Nullable [] title;

    OpenLine(int line, int depth) {
      this.line = line;
      this.depth = depth;
    }
  }

  /** The lines that are open at some point of the old text, outermost first. */
  private final class OpenLines implements Finder {
    private final Nesting old;
    private final Lines newLines;
    private final List<OpenLine> open = new ArrayList<>();
    private int next;

    OpenLines(Nesting old, Lines newLines) {
      this.old = old;
      this.newLines = newLines;
    }

    @Override
    public byte[] title(int hunkOldStart, Edit edit) {
      moveTo(edit.oldStart());
      int depth = depthOf(edit);
      for (int i = open.size() - 1; i >= Math.max(0, open.size() - DEEPEST_SEARCH); i--) {
        if (open.get(i).depth < depth && titleOf(open.get(i)).length > 0) {
          return titleOf(open.get(i));
        }
      }
      return new byte[0];
    }

    /** Reads upwards, and no further than to the first column or to the last hunk. */
    private void moveTo(int stop) {
      List<OpenLine> found = new ArrayList<>();
      int least = Integer.MAX_VALUE;
      for (int line = stop - 1; line >= next && least > 0; line--) {
        int depth = 2 * columns(old.lines, line) < least ? old.depth(line) : ANY_DEPTH;
        if (depth != ANY_DEPTH && depth < least) {
          found.add(new OpenLine(line, depth));
          least = depth;
        }
      }
      while (!open.isEmpty() && open.get(open.size() - 1).depth >= least) {
        open.remove(open.size() - 1);
      }
      Collections.reverse(found);
      open.addAll(found);
      next = Math.max(next, stop);
    }

    private byte[] titleOf(OpenLine each) {
      Lines lines = old.lines;
      if (each.title == null) {
        boolean outermost = each.depth == 0 && NearestHeaders.startsWithName(lines, each.line);
        each.title =
            outermost || startsSection(lines, each.line)
                ? Finder.cut(lines.bytes(), lines.textStart(each.line), lines.end(each.line))
                : new byte[0];
      }
      return each.title;
    }

    /** That of the first line of code that the edit removes, or else adds, or else stands above. */
    private int depthOf(Edit edit) {
      if (old.isInText(edit.oldStart())) {
        return Integer.MAX_VALUE;
      }
      int depth = old.firstDepth(edit.oldStart(), edit.oldEnd());
      if (depth == ANY_DEPTH && !old.literals.isInside(old.lines.start(edit.oldStart()), COMMENT)) {
        depth =
            new Nesting(newLines, edit.newStart(), edit.newEnd())
                .firstDepth(edit.newStart(), edit.newEnd());
      }
      if (depth == ANY_DEPTH) {
        depth = old.firstDepth(edit.oldEnd(), edit.oldEnd() + DEEPEST_SEARCH);
      }
      // Deep in a long comment, whose stars stand one column further in.
      return depth != ANY_DEPTH
          ? depth
          : 2
                  * (edit.oldLength() > 0
                      ? columns(old.lines, edit.oldStart())
                      : columns(newLines, edit.newStart()))
              - 2;
    }
  }
}
