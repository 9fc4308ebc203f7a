package io.gitlcs.lcs;

/** The part of a grid in which matches are looked for. Neither bound falls as i grows. */
interface Band {
  /** The first element of b that element i of a may match. It may lie outside the grid. */
  int from(int i);

  /** The end of the elements of b that element i of a may match. It may lie outside the grid. */
  int to(int i);

  /** The diagonals that hold every path through a box with at most this many changes. */
  static Band holding(Box box, int distance) {
    int lengthGap = box.aLength() - box.bLength();
    int shift = box.bFrom() - box.aFrom();
    return new Diagonals(
        shift - (distance + lengthGap) / 2, shift + (distance - lengthGap) / 2 + 1);
  }

  /** A band of constant width. */
  record Diagonals(int lowest, int end) implements Band {
    @Override
    public int from(int i) {
      return i + lowest;
    }

    @Override
    public int to(int i) {
      return i + end;
    }
  }
}
