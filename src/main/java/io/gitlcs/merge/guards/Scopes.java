package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Draft;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Trait;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Margins;
import java.util.IdentityHashMap;
import java.util.List;

/** Tells which block or section a line is in, by its indentation and by section headings. */
final class Scopes {
  static final int TOP = -1;

  /** The scope of a line whose block the side added itself. */
  static final int NEW = -2;

  private final ThreeWay texts;
  private final Language language;
  private final IdentityHashMap<Lines, int[]> parents = new IdentityHashMap<>(4);

  Scopes(Draft draft) {
    texts = draft.texts();
    language = draft.language();
  }

  /** The line that opens the scope of a line of the base. */
  int inBase(int line) {
    return parentsIn(texts.base())[line];
  }

  /** The line of the base that opens the scope of a side's line. */
  int inSide(Diff side, int line) {
    int parent = parentsIn(side.newLines())[line];
    if (parent == TOP) {
      return TOP;
    }
    Edit before = editBefore(side, parent);
    return parent < before.newEnd() ? NEW : parent - before.newEnd() + before.oldEnd();
  }

  /** Whether a new line of ours and one of theirs may be in one block, however it is indented. */
  boolean mayBeSiblings(int ourLine, int theirLine) {
    List<Integer> ours = originsOf(texts.ours(), ourLine);
    List<Integer> theirs = originsOf(texts.theirs(), theirLine);
    if (ours.isEmpty() || theirs.isEmpty()) {
      return false;
    }
    boolean overlap =
        ours.get(0) <= theirs.get(theirs.size() - 1) && theirs.get(0) <= ours.get(ours.size() - 1);
    return overlap || (isFreeForm() && !areParted(ourLine, theirLine));
  }

  /** Whether a block closes between two new lines, or one of them is deeper than the other. */
  private boolean areParted(int ourLine, int theirLine) {
    int indent = indent(texts.ours().newLines(), ourLine);
    if (indent != indent(texts.theirs().newLines(), theirLine)) {
      return true;
    }
    int one = editBefore(texts.ours(), ourLine).oldStart();
    int other = editBefore(texts.theirs(), theirLine).oldStart();
    Lines base = texts.base();
    for (int line = Math.min(one, other); line < Math.max(one, other); line++) {
      if (indent(base, line) < indent && closes(Span.of(base).line(line).strip())) {
        return true;
      }
    }
    return false;
  }

  private static boolean closes(String line) {
    return line.equals("end")
        || line.startsWith("}")
        || line.startsWith(")")
        || line.startsWith("]");
  }

  private static int indent(Lines lines, int line) {
    return Margins.textStart(lines, line) - lines.start(line);
  }

  /**
   * Like {@link #inSide}, but for a rewritten opening line the first and last line that it may have
   * been.
   */
  private List<Integer> originsOf(Diff side, int line) {
    int scope = inSide(side, line);
    if (scope != NEW) {
      return List.of(scope);
    }
    Edit edit = editBefore(side, parentsIn(side.newLines())[line]);
    return edit.oldLength() == 0 ? List.of() : List.of(edit.oldStart(), edit.oldEnd() - 1);
  }

  /** The last edit that starts at or before a side's line. */
  private static Edit editBefore(Diff side, int line) {
    List<Edit> edits = side.edits();
    int low = 0;
    int high = edits.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (edits.get(middle).newStart() <= line) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low == 0 ? new Edit(0, 0, 0, 0) : edits.get(low - 1);
  }

  private int[] parentsIn(Lines lines) {
    int[] known = parents.get(lines);
    if (known == null) {
      known = findParents(lines);
      parents.put(lines, known);
    }
    return known;
  }

  private int[] findParents(Lines lines) {
    int[] parents = new int[lines.count()];
    int[] depths = new int[lines.count()];
    int last = TOP;
    for (int line = 0; line < parents.length; line++) {
      int start = Margins.textStart(lines, line);
      parents[line] = last;
      if (start == lines.contentEnd(line)) {
        continue;
      }
      byte first = lines.bytes()[start];
      boolean flush = start == lines.start(line);
      if (flush && first == '#' && language.family() != Family.PROSE && last != TOP) {
        // Comments and preprocessor lines keep to the margin without closing a block.
        parents[line] = isFreeForm() ? TOP : last;
        continue;
      }
      depths[line] = flush && opensSection(lines, line) ? -1 : start - lines.start(line);
      while (last != TOP && depths[last] >= depths[line]) {
        last = parents[last];
      }
      parents[line] = last;
      last = line;
    }
    return parents;
  }

  private boolean isFreeForm() {
    return language.family() != Family.SETTINGS && language.has(Trait.FREE_INDENT);
  }

  private boolean opensSection(Lines lines, int line) {
    byte[] bytes = lines.bytes();
    int start = lines.start(line);
    boolean rule =
        lines.contentEnd(line) - start >= 3
            && (bytes[start] == '-' || bytes[start] == '=')
            && bytes[start + 1] == bytes[start]
            && bytes[start + 2] == bytes[start];
    return !isFreeForm()
        && (rule || bytes[start] == (language.family() == Family.PROSE ? '#' : '['));
  }
}
