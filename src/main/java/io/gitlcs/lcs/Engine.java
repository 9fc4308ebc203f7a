package io.gitlcs.lcs;

/** A way to mark a common subsequence in a grid. */
interface Engine {
  void solve(Grid grid);
}
