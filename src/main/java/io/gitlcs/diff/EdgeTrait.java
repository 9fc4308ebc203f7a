package io.gitlcs.diff;

/**
 * What may be true at an edge of a block, and how much better that makes it read at the top and at
 * the bottom. "Above" and "below" are the nearest lines that are not blank.
 *
 * <p>The weights are hundredths of log-odds, fitted by {@code PlacementFit}: see
 * docs/performance.md.
 */
enum EdgeTrait {
  FILE_EDGE(87, 98),
  AFTER_BLANK(249, 306),
  BEFORE_BLANK(-27, -16),
  AMID_BLANKS(-25, -27),
  INDENTS(-26, -44),
  OUTDENTS(-50, -83),
  OUTDENTS_ACROSS_BLANK(-39, -55),
  MORE_INDENTED_THAN_NEEDED(-260, -288),
  IN_MORE_BRACKETS_THAN_NEEDED(-106, -106),
  CLOSER_BELOW(-91, -52),
  COMMENT_BELOW(37, 38),
  HEAD_BELOW(112, 28),
  CLOSER_ABOVE(144, 106),
  PARTS_A_UNIT(-116, -91),
  DESCRIPTION_ABOVE(-76, -41),
  LOWEST(142, 142);

  final int atTop;
  final int atBottom;

  EdgeTrait(int atTop, int atBottom) {
    this.atTop = atTop;
    this.atBottom = atBottom;
  }

  /** This trait's bit in a set of traits, if it holds. */
  @SuppressWarnings("EnumOrdinal") // The sets never leave one run.
  int when(boolean holds) {
    return holds ? 1 << ordinal() : 0;
  }
}
