package io.gitlcs.syntax;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.lcs.Changes;
import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Lines;
import org.jspecify.annotations.Nullable;
import org.treesitter.TSInputEdit;
import org.treesitter.TSPoint;
import org.treesitter.TSTree;

/** The tree of a text without errors, whose unchanged parts another version need not parse. */
record SoundTree(Grammar grammar, Lines lines, TSTree tree) {
  /** A copy that knows where another text differs, for the caller to close; null if of no use. */
  @Nullable TSTree editedTo(Lines other) {
    LineInterner ids = new LineInterner(lines.count());
    Changes changes =
        Algorithm.AUTO.compare(
            ids.intern(lines, 0, lines.count()), ids.intern(other, 0, other.count()));
    if (2 * changes.commonLength() <= other.count()) {
      return null;
    }
    TSTree copy = tree.copy();
    for (int i = 0, j = 0; i < lines.count() || j < other.count(); i++, j++) {
      int oldFrom = i;
      int newFrom = j;
      while (i < lines.count() && changes.isDeleted(i)) {
        i++;
      }
      while (j < other.count() && changes.isInserted(j)) {
        j++;
      }
      if (i > oldFrom || j > newFrom) {
        // The edits above have moved the old lines to where the new ones are.
        int start = other.start(newFrom);
        copy.edit(
            new TSInputEdit(
                start,
                start + lines.start(i) - lines.start(oldFrom),
                other.start(j),
                new TSPoint(newFrom, 0),
                end(lines, oldFrom, i, newFrom),
                end(other, newFrom, j, newFrom)));
      }
    }
    return copy;
  }

  /** Where some lines end if they start in a row. */
  private static TSPoint end(Lines text, int from, int to, int row) {
    return from == to || text.hasLineEnd(to - 1)
        ? new TSPoint(row + to - from, 0)
        : new TSPoint(row + to - from - 1, text.start(to) - text.start(to - 1));
  }
}
