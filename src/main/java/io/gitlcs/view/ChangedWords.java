package io.gitlcs.view;

import io.gitlcs.diff.Edit;
import io.gitlcs.diff.WordDiff;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import io.gitlcs.text.Whitespace;
import io.gitlcs.view.ShownLine.Span;
import java.util.ArrayList;
import java.util.List;

/** What to highlight in an old line and in its new self. */
record ChangedWords(List<Span> before, List<Span> after, boolean lineEndDiffers) {
  /** When more than this share of both lines changed, highlights are noise. */
  private static final double MOST_CHANGED = 0.7;

  /** A moved line is expected to have a new indentation, which is then not highlighted. */
  static ChangedWords of(Lines oldLines, int oldLine, Lines newLines, int newLine, boolean moved) {
    byte[] oldText = oldLines.bytes();
    byte[] newText = newLines.bytes();
    int oldStart = moved ? Margins.textStart(oldLines, oldLine) : oldLines.start(oldLine);
    int newStart = moved ? Margins.textStart(newLines, newLine) : newLines.start(newLine);
    int oldEnd = oldLines.contentEnd(oldLine);
    int newEnd = newLines.contentEnd(newLine);
    List<Span> before = new ArrayList<>();
    List<Span> after = new ArrayList<>();
    for (Edit edit : WordDiff.highlights(oldText, oldStart, oldEnd, newText, newStart, newEnd)) {
      int shared = 0;
      while (shared < Math.min(edit.oldLength(), edit.newLength())
          && isSameSpace(oldText[edit.oldStart() + shared], newText[edit.newStart() + shared])) {
        shared++;
      }
      int trailing = 0;
      while (shared + trailing < Math.min(edit.oldLength(), edit.newLength())
          && isSameSpace(
              oldText[edit.oldEnd() - 1 - trailing], newText[edit.newEnd() - 1 - trailing])) {
        trailing++;
      }
      add(before, edit.oldStart() + shared, edit.oldEnd() - trailing);
      add(after, edit.newStart() + shared, edit.newEnd() - trailing);
    }
    boolean lineEndDiffers = oldLines.end(oldLine) - oldEnd != newLines.end(newLine) - newEnd;
    return isMostOf(before, oldText, oldStart, oldEnd) && isMostOf(after, newText, newStart, newEnd)
        ? new ChangedWords(List.of(), List.of(), lineEndDiffers)
        : new ChangedWords(before, after, lineEndDiffers);
  }

  private static boolean isSameSpace(byte before, byte after) {
    return before == after && Whitespace.isSpace(before);
  }

  private static void add(List<Span> spans, int start, int end) {
    if (start < end) {
      spans.add(new Span(start, end));
    }
  }

  private static boolean isMostOf(List<Span> spans, byte[] text, int from, int to) {
    int changed = 0;
    for (Span span : spans) {
      changed += visible(text, span.start(), span.end());
    }
    return changed > MOST_CHANGED * visible(text, from, to);
  }

  private static int visible(byte[] text, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      count += Whitespace.isSpace(text[at]) ? 0 : 1;
    }
    return count;
  }
}
