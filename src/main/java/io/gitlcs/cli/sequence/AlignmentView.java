package io.gitlcs.cli.sequence;

import io.gitlcs.align.Alignment;
import io.gitlcs.cli.sequence.Vocabulary.Unit;
import io.gitlcs.process.Invocation;
import io.gitlcs.text.Columns;
import io.gitlcs.text.Printable;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Prints an alignment: words and characters across the page, and lines down it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record AlignmentView(
    Invocation call, Vocabulary vocabulary, @Nullable Matrix matrix, int[] a, int[] b) {
  void print(Alignment alignment, boolean local) throws IOException {
    call.print("score " + Decimals.of(alignment.score()));
    if (local && alignment.length() > 0) {
      call.print(", A " + (alignment.aStart() + 1) + "-" + alignment.aEnd());
      call.print(", B " + (alignment.bStart() + 1) + "-" + alignment.bEnd());
    }
    call.print("\n");
    if (vocabulary.unit == Unit.LINE) {
      printDown(alignment);
    } else {
      for (int column = 0; column < alignment.length(); ) {
        call.print(column == 0 ? "" : "\n");
        column = printAcross(alignment, column);
      }
    }
  }

  private void printDown(Alignment alignment) throws IOException {
    for (int column = 0; column < alignment.length(); column++) {
      int i = alignment.aIndex(column);
      int j = alignment.bIndex(column);
      if (j == Alignment.GAP) {
        printLine("- ", a[i]);
      } else if (i == Alignment.GAP) {
        printLine("+ ", b[j]);
      } else if (match(a[i], b[j])) {
        printLine("  ", a[i]);
      } else {
        printLine("< ", a[i]);
        printLine("> ", b[j]);
      }
    }
  }

  private void printLine(String mark, int symbol) throws IOException {
    byte[] line = RawStrings.encode(mark + vocabulary.spell(new int[] {symbol}));
    call.out().write(call.outIsTerminal() ? Printable.content(line, 0, line.length) : line);
  }

  /** Prints three rows as wide as the terminal, if there is one, and returns the next column. */
  private int printAcross(Alignment alignment, int from) throws IOException {
    StringBuilder upper = new StringBuilder();
    StringBuilder marks = new StringBuilder();
    StringBuilder lower = new StringBuilder();
    int column = from;
    for (; column < alignment.length(); column++) {
      int i = alignment.aIndex(column);
      int j = alignment.bIndex(column);
      String top = i == Alignment.GAP ? "" : shown(a[i]);
      String bottom = j == Alignment.GAP ? "" : shown(b[j]);
      int width = Math.max(Columns.of(top), Columns.of(bottom));
      String space = vocabulary.unit == Unit.WORD && column > from ? " " : "";
      int end = marks.length() + space.length() + width;
      if (call.outIsTerminal() && column > from && end > call.columns()) {
        break;
      }
      String mark = top.isEmpty() || bottom.isEmpty() ? " " : match(a[i], b[j]) ? "|" : ".";
      upper.append(space).append(padded(top, width));
      marks.append(space).append(mark.repeat(width));
      lower.append(space).append(padded(bottom, width));
    }
    call.print(upper + "\n" + marks.toString().stripTrailing() + "\n" + lower + "\n");
    return column;
  }

  private boolean match(int x, int y) {
    return x == y
        || (matrix != null && matrix.label(vocabulary, x).equals(matrix.label(vocabulary, y)));
  }

  /** An accent gets a dotted circle to sit on, since its letter is in another column. */
  private String shown(int symbol) {
    String text = Printable.of(vocabulary.spell(symbol));
    return Columns.of(text) == 0 ? "\u25CC" + text : text;
  }

  private static String padded(String text, int width) {
    return text.isEmpty() ? "-".repeat(width) : text + " ".repeat(width - Columns.of(text));
  }
}
