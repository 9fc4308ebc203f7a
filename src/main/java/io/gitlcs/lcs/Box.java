package io.gitlcs.lcs;

/** A part of a {@link Grid}: a half-open range of each sequence. */
record Box(int aFrom, int aTo, int bFrom, int bTo) {
  int aLength() {
    return aTo - aFrom;
  }

  int bLength() {
    return bTo - bFrom;
  }

  boolean isEmpty() {
    return aFrom == aTo || bFrom == bTo;
  }

  Box before(int i, int j) {
    return new Box(aFrom, i, bFrom, j);
  }

  Box after(int i, int j) {
    return new Box(i, aTo, j, bTo);
  }
}
