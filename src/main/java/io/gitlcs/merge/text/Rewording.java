package io.gitlcs.merge.text;

import io.gitlcs.diff.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One side's words, and how they differ from the base's. */
final class Rewording {
  final WordList tokens;
  final List<Edit> edits;

  /** For each token of the base its place here, or -1. */
  final int[] places;

  Rewording(WordList base, WordList tokens) {
    this.tokens = tokens;
    edits = Edit.between(base.ids(), tokens.ids());
    places = Edit.places(edits, base.count(), -1);
  }

  /** What became of a gap of the base, or null if an edit of tokens took it. */
  @Nullable String gapFor(int baseGap) {
    int before = baseGap == 0 ? -1 : places[baseGap - 1];
    int after = baseGap == places.length ? tokens.count() : places[baseGap];
    return (before >= 0 || baseGap == 0) && after == before + 1 ? tokens.gap(after) : null;
  }
}
