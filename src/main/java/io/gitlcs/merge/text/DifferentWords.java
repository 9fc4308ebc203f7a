package io.gitlcs.merge.text;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Span;
import io.gitlcs.merge.ThreeWay;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Language;
import io.gitlcs.text.Words;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Merges edits to different words of the same lines. Two edits of one expression stay a conflict,
 * since two fixes for one bug make a new one.
 */
final class DifferentWords {
  /** What parts two expressions. A semicolon does not, for the sake of a loop's header. */
  private static final Set<String> SEPARATORS =
      Set.of(",", "(", ")", "{", "}", "=", ":=", ":", "=>", "|", "\"", "'", "`");

  private static final Set<String> OPERATORS =
      Set.of(
          "+", "-", "%", "^", "~", "!", "<", ">", "<=", ">=", "==", "!=", "===", "!==", "<>", "<<",
          ">>", "&&", "||", "++", "+=", "-=", "not", "and", "or", "NOT", "AND", "OR");

  /** An edit that only one side made. */
  private record Step(Edit edit, Rewording side, String before, String after) {}

  private DifferentWords() {}

  static @Nullable Span resolve(ThreeWay<Span> spans, Language language) {
    TokenMerge merge = new TokenMerge(spans, language);
    Span merged = merge.merge();
    if (merged == null || merge.ours.edits.isEmpty() || merge.theirs.edits.isEmpty()) {
      return null;
    }
    List<Step> steps = steps(merge);
    boolean prose = language.family() == Family.PROSE;
    for (Step step : steps) {
      // A whole new line has no sure place among words, and is for the rules about lines to judge.
      WordList tokens = step.side().tokens;
      Edit edit = step.edit();
      boolean wholeLine =
          edit.oldLength() == 0
              && tokens.startsLine(edit.newStart())
              && tokens.startsLine(edit.newEnd());
      if (wholeLine || step.after().indexOf('\n') != step.after().lastIndexOf('\n')) {
        return null;
      }
    }
    for (int i = 1; i < steps.size(); i++) {
      Step first = steps.get(i - 1);
      Step second = steps.get(i);
      if (first.side() != second.side() && interfere(merge.base, first, second, prose)) {
        return null;
      }
    }
    return clashInNames(steps, merge.ours) ? null : merged;
  }

  private static List<Step> steps(TokenMerge merge) {
    Map<Integer, Step> steps = new TreeMap<>();
    for (Rewording side : List.of(merge.ours, merge.theirs)) {
      for (Edit edit : side.edits) {
        String before = merge.base.text(edit.oldStart(), edit.oldEnd());
        Step step = new Step(edit, side, before, side.tokens.text(edit.newStart(), edit.newEnd()));
        // The merge went through, so two edits with one start are the same edit, and both go.
        steps.merge(edit.oldStart(), step, (ours, theirs) -> null);
      }
    }
    return List.copyOf(steps.values());
  }

  /** Whether both sides bring in one name, or one brings in a name that the other takes out. */
  private static boolean clashInNames(List<Step> steps, Rewording ours) {
    Set<String> ourNew = new HashSet<>();
    Set<String> ourOld = new HashSet<>();
    Set<String> theirNew = new HashSet<>();
    Set<String> theirOld = new HashSet<>();
    for (Step step : steps) {
      (step.side() == ours ? ourNew : theirNew).addAll(Words.in(step.after()));
      (step.side() == ours ? ourOld : theirOld).addAll(Words.in(step.before()));
    }
    return !Collections.disjoint(ourNew, theirNew)
        || !Collections.disjoint(ourNew, theirOld)
        || !Collections.disjoint(ourOld, theirNew);
  }

  private static boolean interfere(WordList base, Step first, Step second, boolean prose) {
    int from = first.edit().oldEnd();
    int to = second.edit().oldStart();
    boolean parted = false;
    boolean comma = false;
    boolean assigned = false;
    for (int at = from; at < to; at++) {
      if (at > from && base.startsLine(at)) {
        return false;
      }
      comma |= base.token(at).equals(",");
      assigned |= base.token(at).equals("=");
      parted |= SEPARATORS.contains(base.token(at)) || isAmongWords(base, at);
    }
    boolean firstComputes = !prose && computes(base, first);
    boolean secondComputes = !prose && computes(base, second);
    if (firstComputes && secondComputes) {
      return true;
    }
    return (firstComputes || secondComputes) ? !comma && !assigned : !parted;
  }

  /** Words side by side are a sentence or a declaration, not an expression. */
  private static boolean isAmongWords(WordList base, int at) {
    return isWord(base, at) && (isWord(base, at - 1) || isWord(base, at + 1));
  }

  private static boolean isWord(WordList tokens, int at) {
    return at >= 0
        && at < tokens.count()
        && LineText.hasName(tokens.token(at))
        && !OPERATORS.contains(tokens.token(at));
  }

  /** Whether an edit changes an operator, or one number. */
  private static boolean computes(WordList base, Step step) {
    Edit edit = step.edit();
    return computes(base, edit.oldStart(), edit.oldEnd())
        || computes(step.side().tokens, edit.newStart(), edit.newEnd());
  }

  private static boolean computes(WordList tokens, int from, int to) {
    for (int at = from; at < to; at++) {
      String token = tokens.token(at);
      if (OPERATORS.contains(token)
          || (to - from <= 2
              && LineText.isDigit(token.charAt(0))
              && !tokens.token(from).equals(",")
              && !tokens.token(to - 1).equals(","))) {
        return true;
      }
    }
    return false;
  }
}
