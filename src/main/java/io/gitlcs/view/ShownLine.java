package io.gitlcs.view;

import io.gitlcs.text.Lines;
import java.util.List;

/**
 * A line of a hunk, with all that a view may say about it.
 *
 * @param words what differs from its other self; empty if it has none, or they are too unlike
 * @param move the index of its move in the {@link Changeset}, or {@link #NOT_MOVED}
 * @param oddEnd whether its line end is not that of its other self, or not the file's usual one
 */
record ShownLine(
    LineKind kind,
    Excerpt.Text text,
    SyntaxRoles roles,
    int line,
    boolean paired,
    List<Span> words,
    int move,
    boolean oddEnd) {
  static final int NOT_MOVED = -1;

  /** A half-open range of offsets into the text. */
  record Span(int start, int end) {}

  static ShownLine context(Excerpt.Text text, SyntaxRoles roles, int line) {
    return new ShownLine(LineKind.CONTEXT, text, roles, line, true, List.of(), NOT_MOVED, false);
  }

  Lines lines() {
    return text.lines;
  }

  int number() {
    return text.number(line);
  }

  boolean isMoved() {
    return move != NOT_MOVED;
  }

  boolean lacksLineEnd() {
    return !lines().hasLineEnd(line);
  }
}
