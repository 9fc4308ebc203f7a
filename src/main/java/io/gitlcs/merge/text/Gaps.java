package io.gitlcs.merge.text;

import io.gitlcs.diff.Edit;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.ThreeWay;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The white space of a {@link TokenMerge}. Each method gives null rather than guess where a guess
 * could change the meaning: indentation outside free-form code, and line breaks near a sign that
 * may start a comment or a string.
 */
final class Gaps {
  private static final String LINE_BOUND_SIGNS = "#/%\\\"'`";

  private final TokenMerge merge;
  private final WordList base;
  private final boolean freeForm;

  /** For each side, what it last did to each indentation of the base. */
  private final Map<Rewording, Map<String, String>> indents = new HashMap<>();

  private final Set<Rewording> rewrapping = new HashSet<>();

  Gaps(TokenMerge merge, boolean freeForm) {
    this.merge = merge;
    this.base = merge.base;
    this.freeForm = freeForm;
    for (Rewording side : new Rewording[] {merge.ours, merge.theirs}) {
      Map<String, String> map = new HashMap<>();
      boolean rewrapped = false;
      for (int at = 0; at < base.count(); at++) {
        String gap = side.gapFor(at);
        if (gap != null && base.startsLine(at) && breaks(gap)) {
          map.merge(indent(base.gap(at)), indent(gap), (a, b) -> a.equals(b) ? a : "?");
        }
        rewrapped |= gap != null && breaks(gap) != base.startsLine(at);
      }
      indents.put(side, map);
      if (rewrapped) {
        rewrapping.add(side);
      }
    }
  }

  @Nullable String merged(String old, @Nullable String ours, @Nullable String theirs) {
    if (ours == null || theirs == null) {
      return null;
    }
    String gap = pick(old, ours, theirs);
    if (gap == null && breaks(old) && breaks(ours) && breaks(theirs)) {
      String ends = pick(lineEnds(old), lineEnds(ours), lineEnds(theirs));
      String indent = pick(indent(old), indent(ours), indent(theirs));
      gap = ends == null || indent == null ? null : ends + indent;
    }
    if (gap == null && freeForm && merge.ours.edits.isEmpty() != merge.theirs.edits.isEmpty()) {
      return merge.ours.edits.isEmpty() ? theirs : ours;
    }
    return gap;
  }

  /** An edit that both sides made, with the gaps before and after it. */
  @Nullable String aroundSharedEdit(Edit a, Edit b) {
    StringBuilder out = new StringBuilder();
    for (int k = 0; k <= a.newLength(); k++) {
      String old = k == 0 ? base.gap(a.oldStart()) : k == a.newLength() ? base.gap(a.oldEnd()) : "";
      String gap =
          pick(
              old,
              merge.ours.tokens.gap(a.newStart() + k),
              merge.theirs.tokens.gap(b.newStart() + k));
      if (gap == null) {
        return null;
      }
      out.append(gap).append(k < a.newLength() ? merge.ours.tokens.token(a.newStart() + k) : "");
    }
    return out.toString();
  }

  /** One side's edit with the gaps before and after it, laid out as the other side lays out. */
  @Nullable String aroundEdit(Edit edit, Rewording side, Rewording other) {
    WordList tokens = side.tokens;
    String signs =
        base.text(edit.oldStart(), edit.oldEnd())
            + " "
            + tokens.text(edit.newStart(), edit.newEnd());
    if (rewrapping.contains(other)
        && (LineText.hasAnyOf(signs, LINE_BOUND_SIGNS) || signs.contains("--"))) {
      return null;
    }
    for (int at = edit.oldStart(); !freeForm && at <= edit.oldEnd(); at++) {
      String gap = other.gapFor(at);
      boolean carried =
          at == edit.oldStart()
              && edit.newLength() > 0
              && edit.oldLength() > 0
              && base.gap(at).equals(tokens.gap(edit.newStart()));
      if (gap != null
          && !carried
          && at < base.count()
          && breaks(gap)
          && base.startsLine(at)
          && !indent(gap).equals(indent(base.gap(at)))) {
        return null;
      }
    }
    StringBuilder out = new StringBuilder();
    for (int at = edit.newStart(); at <= edit.newEnd(); at++) {
      String gap = tokens.gap(at);
      boolean last = at == edit.newEnd() && gap.equals(base.gap(edit.oldEnd()));
      boolean first =
          at == edit.newStart()
              && gap.equals(base.gap(edit.oldStart()))
              && (edit.oldLength() > 0 || !tokens.gap(edit.newEnd()).equals(gap));
      String theirs =
          last ? other.gapFor(edit.oldEnd()) : first ? other.gapFor(edit.oldStart()) : null;
      // A gap that is closed or unbroken beside new tokens could glue them to their neighbours.
      if (theirs != null
          && !theirs.isEmpty()
          && breaks(theirs) == breaks(gap)
          && (edit.oldLength() > 0 || (!gap.isEmpty() && !breaks(gap)))) {
        gap = theirs;
      } else if (breaks(gap) && at < tokens.count()) {
        String indent = reindented(indent(gap), indents.getOrDefault(other, Map.of()));
        if (indent == null || (!freeForm && !indent.equals(indent(gap)))) {
          return null;
        }
        gap = lineEnds(theirs != null && breaks(theirs) ? theirs : gap) + indent;
      } else if (theirs != null && (breaks(theirs) || !gap.isEmpty() == !theirs.isEmpty())) {
        gap = theirs;
      }
      out.append(gap).append(at < edit.newEnd() ? tokens.token(at) : "");
    }
    return out.toString();
  }

  /** Indentation that the base lacks keeps its distance from the deepest that the base has. */
  private @Nullable String reindented(String indent, Map<String, String> map) {
    for (int length = indent.length(); length >= 0; length--) {
      String known = map.get(indent.substring(0, length));
      if (known != null) {
        return known.equals("?") ? freeForm ? indent : null : known + indent.substring(length);
      }
    }
    return indent;
  }

  private static @Nullable String pick(String old, String ours, String theirs) {
    return new ThreeWay<>(old, ours, theirs).trivialMerge();
  }

  private static boolean breaks(String gap) {
    return gap.indexOf('\n') >= 0;
  }

  private static String lineEnds(String gap) {
    return gap.substring(0, gap.lastIndexOf('\n') + 1);
  }

  static String indent(String gap) {
    return gap.substring(gap.lastIndexOf('\n') + 1);
  }
}
