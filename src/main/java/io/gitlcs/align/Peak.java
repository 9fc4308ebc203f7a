package io.gitlcs.align;

/** The node of the table with the best score so far. The first one offered wins a tie. */
final class Peak {
  double score;
  int i;
  int j;

  void offerEdges(double[] top, double[] left) {
    for (int column = 0; column < top.length; column++) {
      offer(top[column], 0, column);
    }
    for (int row = 0; row < left.length; row++) {
      offer(left[row], row, 0);
    }
  }

  void offer(double score, int i, int j) {
    if (score > this.score) {
      this.score = score;
      this.i = i;
      this.j = j;
    }
  }
}
