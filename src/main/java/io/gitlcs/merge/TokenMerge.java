package io.gitlcs.merge;

import io.gitlcs.diff.Edit;
import io.gitlcs.text.LineInterner;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A three-way merge of tokens, and of the gaps between them. */
final class TokenMerge {
  /** One side's tokens, and how they differ from the base's. */
  static final class Side {
    final Tokens tokens;
    final List<Edit> edits;

    /** For each token of the base its place here, or -1. */
    final int[] places;

    Side(Tokens base, Tokens tokens) {
      this.tokens = tokens;
      edits = Containment.edits(base.ids(), tokens.ids());
      places = new int[base.count()];
      Arrays.fill(places, -1);
      int i = 0;
      int j = 0;
      for (Edit edit : edits) {
        while (i < edit.oldStart()) {
          places[i++] = j++;
        }
        i = edit.oldEnd();
        j = edit.newEnd();
      }
      while (i < places.length) {
        places[i++] = j++;
      }
    }

    /** What became of a gap of the base, or null if an edit of tokens took it. */
    @Nullable String gapFor(int baseGap) {
      int before = baseGap == 0 ? -1 : places[baseGap - 1];
      int after = baseGap == places.length ? tokens.count() : places[baseGap];
      return (before >= 0 || baseGap == 0) && after == before + 1 ? tokens.gap(after) : null;
    }
  }

  final Tokens base;
  final Side ours;
  final Side theirs;
  private final Clash clash;

  TokenMerge(Clash clash) {
    this.clash = clash;
    LineInterner interner = new LineInterner(64);
    base = new Tokens(clash.base(), interner);
    ours = new Side(base, new Tokens(clash.ours(), interner));
    theirs = new Side(base, new Tokens(clash.theirs(), interner));
  }

  /** Both sides' edits applied, or null if two that differ overlap or touch, or gaps collide. */
  @Nullable Span merge() {
    Gaps gaps = new Gaps(this, clash.file().isFreeForm());
    StringBuilder out = new StringBuilder();
    int i = 0;
    int j = 0;
    for (int at = 0; at <= base.count(); at++) {
      Edit a =
          i < ours.edits.size() && ours.edits.get(i).oldStart() == at ? ours.edits.get(i++) : null;
      Edit b =
          j < theirs.edits.size() && theirs.edits.get(j).oldStart() == at
              ? theirs.edits.get(j++)
              : null;
      Edit edit = a != null ? a : b;
      String text;
      if (edit == null) {
        text = gaps.merged(base.gap(at), ours.gapFor(at), theirs.gapFor(at));
      } else if (a != null && b != null) {
        text = isSame(a, b) ? gaps.aroundSharedEdit(a, b) : null;
      } else if (a != null ? startsBy(theirs, j, a.oldEnd()) : startsBy(ours, i, edit.oldEnd())) {
        text = null;
      } else {
        text = a != null ? gaps.aroundEdit(a, ours, theirs) : gaps.aroundEdit(edit, theirs, ours);
      }
      if (text == null) {
        return null;
      }
      at = edit == null ? at : edit.oldEnd();
      out.append(text).append(at < base.count() ? base.token(at) : "");
    }
    return out.length() > 0 && out.charAt(0) == '\n' ? Span.of(out.substring(1)) : null;
  }

  boolean isSame(Edit a, Edit b) {
    return a.oldStart() == b.oldStart()
        && a.oldEnd() == b.oldEnd()
        && ours.tokens.same(a.newStart(), a.newEnd(), theirs.tokens, b.newStart(), b.newEnd());
  }

  private static boolean startsBy(Side side, int index, int token) {
    return index < side.edits.size() && side.edits.get(index).oldStart() <= token;
  }
}
