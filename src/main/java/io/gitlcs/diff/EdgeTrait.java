package io.gitlcs.diff;

/**
 * What may be true at an edge of a block, and how much better that makes it read at the top and at
 * the bottom. "Above" and "below" are the nearest lines that are not blank.
 *
 * <p>The weights are hundredths of log-odds, fitted by {@code PlacementFit}: see
 * docs/performance.md.
 */
enum EdgeTrait {
  FILE_EDGE(67, 73),
  AFTER_BLANK(260, 322),
  BEFORE_BLANK(-18, -1),
  AMID_BLANKS(-20, -20),
  INDENTS(2, -17),
  OUTDENTS(-44, -67),
  OUTDENTS_ACROSS_BLANK(-27, -37),
  MORE_INDENTED_THAN_NEEDED(-265, -292),
  IN_MORE_BRACKETS_THAN_NEEDED(-108, -108),
  CLOSER_BELOW(-118, -81),
  COMMENT_BELOW(49, 46),
  HEAD_BELOW(87, 11),
  CLOSER_ABOVE(156, 110),
  PARTS_A_UNIT(-121, -98),
  LOWEST(134, 134);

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
