package io.gitlcs.merge.text;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Side;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.LineInterner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the side that made all of the other's changes and more, as after a cherry-pick. */
final class Contained {
  private Contained() {}

  static @Nullable Span byLines(ThreeWay<Span> spans) {
    LineInterner interner = new LineInterner(spans.base().count() + spans.ours().count());
    ThreeWay<int[]> ids = spans.map(span -> interner.intern(span.lines(), span.from(), span.to()));
    Side larger = larger(ids);
    if (larger == null) {
      return null;
    }
    // Further changes among the lines that both sides have may be another edit of one of them.
    int[] small = ids.get(larger.other());
    boolean atEnds =
        spans.base().isEmpty()
            || Edit.between(small, ids.get(larger)).stream()
                .allMatch(edit -> edit.oldStart() == 0 || edit.oldEnd() == small.length);
    return atEnds ? spans.get(larger) : null;
  }

  static @Nullable Span byWords(ThreeWay<Span> spans, Language language) {
    // Of two drafts of the same new lines, the one with more words need not be the later.
    if (spans.base().isEmpty()) {
      return null;
    }
    TokenMerge merge = new TokenMerge(spans, language);
    Side larger =
        larger(
            new ThreeWay<>(merge.base, merge.ours.tokens, merge.theirs.tokens).map(WordList::ids));
    if (larger == null
        || merge.changesMeaningBySpace(larger == Side.OURS ? merge.theirs : merge.ours)) {
      return null;
    }
    List<String> small = indents(spans.get(larger.other()));
    boolean keepsIndents =
        language.hasFreeIndent()
            || small.equals(indents(spans.get(larger)))
            || small.equals(indents(spans.base()));
    return keepsIndents ? spans.get(larger) : null;
  }

  /**
   * The side that has the other on a shortest way from the base to itself, or null. Unlike a
   * comparison of the two lists of edits, this does not depend on where a diff puts each edit.
   */
  private static @Nullable Side larger(ThreeWay<int[]> ids) {
    if (addsItsOwn(ids, Side.OURS) && addsItsOwn(ids, Side.THEIRS)) {
      return null;
    }
    ThreeWay<List<Edit>> edits = ids.map(side -> Edit.between(ids.base(), side));
    ThreeWay<Integer> distances = edits.map(Contained::distance);
    Side larger = distances.ours() > distances.theirs() ? Side.OURS : Side.THEIRS;
    int further = distances.get(larger) - distances.get(larger.other());
    return further > 0
            && distances.get(larger.other()) > 0
            && distance(Edit.between(ids.get(larger.other()), ids.get(larger))) == further
            && !replacesWhatWasDeleted(edits.get(larger.other()), edits.get(larger))
        ? larger
        : null;
  }

  /** A quick way to rule most conflicts out. */
  private static boolean addsItsOwn(ThreeWay<int[]> ids, Side side) {
    BitSet elsewhere = new BitSet();
    Arrays.stream(ids.base()).forEach(elsewhere::set);
    Arrays.stream(ids.get(side.other())).forEach(elsewhere::set);
    return !Arrays.stream(ids.get(side)).allMatch(elsewhere::get);
  }

  /** If so, one side wanted something gone and the other wanted it changed. */
  private static boolean replacesWhatWasDeleted(List<Edit> small, List<Edit> large) {
    BitSet deleted = new BitSet();
    small.stream()
        .filter(edit -> edit.newLength() == 0)
        .forEach(edit -> deleted.set(edit.oldStart(), edit.oldEnd()));
    return large.stream()
        .anyMatch(
            edit -> edit.newLength() > 0 && !deleted.get(edit.oldStart(), edit.oldEnd()).isEmpty());
  }

  private static int distance(List<Edit> edits) {
    return edits.stream().mapToInt(edit -> edit.oldLength() + edit.newLength()).sum();
  }

  private static List<String> indents(Span span) {
    List<String> indents = new ArrayList<>();
    for (String line : span.lineList()) {
      String indent = LineText.indent(line);
      if (!line.isBlank()
          && (indents.isEmpty() || !indent.equals(indents.get(indents.size() - 1)))) {
        indents.add(indent);
      }
    }
    return indents;
  }
}
