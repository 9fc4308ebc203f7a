package io.gitlcs.lcs;

/** A band that follows a chain of anchors, with an area linear in the length of the sequences. */
final class Corridor implements Band {
  /** How far the corridor reaches past its anchors, so that a wrong one does little harm. */
  private static final int MARGIN = 256;

  /** How far it reaches from the straight line across a gap too large to cover whole. */
  private static final int RADIUS = 1024;

  private static final int WIDEST_COVERED_GAP = 4 * RADIUS;

  private final int[] from;
  private final int[] to;

  Corridor(Box whole, Anchors anchors) {
    from = new int[whole.aTo()];
    to = new int[whole.aTo()];
    for (int index = 0; index <= anchors.inA().length; index++) {
      Box gap = anchors.gapBefore(index, whole);
      boolean covered = Math.min(gap.aLength(), gap.bLength()) <= WIDEST_COVERED_GAP;
      for (int i = gap.aFrom(); i < gap.aTo(); i++) {
        int low = covered ? gap.bFrom() : Math.max(gap.bFrom(), across(gap, i) - RADIUS);
        int high = covered ? gap.bTo() : Math.min(gap.bTo(), across(gap, i + 1) + RADIUS);
        cover(i, low, high);
      }
      if (index < anchors.inA().length) {
        cover(gap.aTo(), gap.bTo(), gap.bTo() + 1);
      }
    }
  }

  private static int across(Box gap, int i) {
    return gap.bFrom() + (int) ((long) (i - gap.aFrom()) * gap.bLength() / gap.aLength());
  }

  private void cover(int i, int low, int high) {
    from[i] = low - MARGIN;
    to[i] = high + MARGIN;
  }

  @Override
  public int from(int i) {
    return from[i];
  }

  @Override
  public int to(int i) {
    return to[i];
  }
}
