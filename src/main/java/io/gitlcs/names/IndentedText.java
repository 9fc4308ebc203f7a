package io.gitlcs.names;

import io.gitlcs.syntax.Language;
import io.gitlcs.text.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads some lines of a text from the top down, and of the others only their headers. */
public final class IndentedText {
  private final Language language;
  private final Lines lines;
  private @Nullable IndentedLine last;
  private int next;

  public IndentedText(Language language, Lines lines) {
    this.language = language;
    this.lines = lines;
  }

  /** The lines of code in a range, which lies below all that were asked for before. */
  public List<IndentedLine> read(int from, int to) {
    List<IndentedLine> read = new ArrayList<>();
    if (from < to) {
      skipTo(from);
      while (next < to) {
        IndentedLine line = readNext();
        if (line != null) {
          read.add(line);
        }
      }
    }
    return read;
  }

  /** Null for a blank line or a comment. */
  private @Nullable IndentedLine readNext() {
    IndentedLine line = IndentedLine.after(last, language, lines, next++);
    last = line == null || line.isDirective() ? last : line;
    return line;
  }

  /**
   * Reads each line that is indented less than all up to the target, and those that continue it.
   */
  private void skipTo(int target) {
    Deque<Integer> headers = new ArrayDeque<>();
    headers.push(target);
    int least = Integer.MAX_VALUE;
    for (int number = target - 1; number >= next && least > 0; number--) {
      IndentedLine line =
          startsWithin(number, least) ? IndentedLine.after(null, language, lines, number) : null;
      if (line != null && line.mayBeHeader && line.indent < least) {
        least = line.indent;
        headers.push(number);
      }
    }
    // The lines right below the last one read may continue that.
    next = least > 0 ? next : headers.pop();
    for (int header : headers) {
      while (next < header) {
        IndentedLine line = readNext();
        next = line != null && line.opensBody() ? header : next;
      }
    }
  }

  private boolean startsWithin(int number, int columns) {
    byte[] bytes = lines.bytes();
    int start = lines.start(number);
    int end = start + Math.min(columns, lines.end(number) - start);
    for (int at = start; at < end; at++) {
      if (bytes[at] != ' ' && bytes[at] != '\t') {
        return true;
      }
    }
    return false;
  }
}
