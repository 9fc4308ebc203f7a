package io.gitlcs.merge;

import java.util.List;

/** Tells, by its punctuation alone, where a statement of code goes on in the next line. */
final class Statements {
  private static final List<String> OPEN_ENDS = List.of("(", "=", "&&", "||", " +", " ?");
  private static final List<String> CONTINUATIONS =
      List.of(".", "->", "&&", "||", "+ ", "? ", ": ", "throws ", "extends ", "implements ");

  private Statements() {}

  /** Whether a line is part of the same statement as the one above it. */
  static boolean continues(Span text, int line) {
    String above = text.line(line - 1).trim();
    String below = text.line(line).trim();
    for (String start : CONTINUATIONS) {
      if (below.startsWith(start)) {
        return true;
      }
    }
    for (String end : OPEN_ENDS) {
      if (above.endsWith(end)) {
        return true;
      }
    }
    // Arguments go on after a comma, but the items of a list or a table stand alone.
    return above.endsWith(",") && (LineText.nesting(above) > 0 || LineText.nesting(below) < 0);
  }
}
