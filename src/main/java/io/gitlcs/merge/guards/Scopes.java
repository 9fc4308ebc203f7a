package io.gitlcs.merge.guards;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;
import io.gitlcs.merge.Draft;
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
    List<Edit> edits = side.edits();
    int low = 0;
    int high = edits.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (edits.get(middle).newStart() <= parent) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    Edit before = low == 0 ? new Edit(0, 0, 0, 0) : edits.get(low - 1);
    return parent < before.newEnd() ? NEW : parent - before.newEnd() + before.oldEnd();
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
