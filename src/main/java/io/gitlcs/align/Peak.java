package io.gitlcs.align;

/** The node of the table with the best score so far. The first one offered wins a tie. */
final class Peak {
  double score;
  int i;
  int j;

  void offer(double score, int i, int j) {
    if (score > this.score) {
      this.score = score;
      this.i = i;
      this.j = j;
    }
  }
}
