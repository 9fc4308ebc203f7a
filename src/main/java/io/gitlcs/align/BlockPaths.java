package io.gitlcs.align;

/**
 * The best paths through the block of every two phrases of a pair of segments, after Crochemore,
 * Landau and Ziv-Ukelson. A block of r rows and c columns has r + c + 1 inputs, numbered from its
 * bottom left corner up and then to the right. Each block stores only the paths to its bottom right
 * corner: any other node is that corner of a block with shorter phrases.
 */
final class BlockPaths {
  private final Scores scores;
  private final boolean endAnywhere;
  private final boolean startAnywhere;
  private Phrases down = new Phrases(new int[0], 0, 0);
  private Phrases across = down;

  /** For each block and input, the best path to the corner: one column of the paper's DIST. */
  double[] toCorner = new double[0];

  /** For each block and input, the best path to any node: the paper's E. */
  private double[] toAnywhere = new double[0];

  /** For each block, the best path from any node to the corner: one entry of the paper's S. */
  double[] fromAnywhere = new double[0];

  /** For each block, the best path between any two nodes: the paper's C. */
  private double[] inside = new double[0];

  BlockPaths(Scores scores, boolean endAnywhere, boolean startAnywhere) {
    this.scores = scores;
    this.endAnywhere = endAnywhere;
    this.startAnywhere = startAnywhere;
  }

  /** The number of the block of phrase p down and phrase q across. */
  int block(int p, int q) {
    return p * across.count + q;
  }

  /** Where a block's inputs start in the arrays that have an entry for each. */
  int inputs(int p, int q) {
    return down.lengthBefore[p] * across.count
        + p * (across.lengthBefore[across.count] + across.count)
        + q * (down.length[p] + 1)
        + across.lengthBefore[q];
  }

  /** Replaces the last pair of segments, in time and space linear in the sum of the borders. */
  void build(Phrases down, Phrases across) {
    this.down = down;
    this.across = across;
    int size = inputs(down.count, 0);
    toCorner = atLeast(toCorner, size);
    toAnywhere = atLeast(toAnywhere, endAnywhere ? size : 0);
    fromAnywhere = atLeast(fromAnywhere, startAnywhere ? block(down.count, 0) : 0);
    inside = atLeast(inside, fromAnywhere.length);
    for (int p = 0; p < down.count; p++) {
      for (int q = p == 0 ? 1 : 0; q < across.count; q++) {
        extend(p, q);
      }
    }
  }

  private static double[] atLeast(double[] array, int size) {
    return array.length >= size ? array : new double[size];
  }

  /** The corner is reached from the left, from above or along the diagonal. */
  private void extend(int p, int q) {
    int shorterP = down.parent[p];
    int shorterQ = across.parent[q];
    double never = Double.NEGATIVE_INFINITY;
    double stepDown = p == 0 ? never : scores.gap(down.lastSymbol[p]);
    double stepAcross = q == 0 ? never : scores.gap(across.lastSymbol[q]);
    double stepBoth =
        p == 0 || q == 0 ? never : scores.pair(down.lastSymbol[p], across.lastSymbol[q]);
    int last = down.length[p] + across.length[q];
    int here = inputs(p, q);
    int left = inputs(p, shorterQ);
    // A block with one row fewer lacks the lowest input, so its numbers are one less.
    int above = inputs(shorterP, q) - 1;
    int diagonal = inputs(shorterP, shorterQ) - 1;
    double[] paths = toCorner;
    paths[here] = q == 0 ? 0 : paths[left] + stepAcross;
    paths[here + last] = p == 0 ? 0 : paths[above + last] + stepDown;
    for (int i = 1; i < last; i++) {
      double straight = Math.max(paths[left + i] + stepAcross, paths[above + i] + stepDown);
      paths[here + i] = Math.max(straight, paths[diagonal + i] + stepBoth);
    }
    for (int i = 0; endAnywhere && i <= last; i++) {
      double inLeft = q > 0 && i < last ? toAnywhere[left + i] : never;
      double inAbove = p > 0 && i > 0 ? toAnywhere[above + i] : never;
      toAnywhere[here + i] = Math.max(paths[here + i], Math.max(inLeft, inAbove));
    }
    if (startAnywhere) {
      int leftBlock = block(p, shorterQ);
      int aboveBlock = block(shorterP, q);
      double straight =
          Math.max(fromAnywhere[leftBlock] + stepAcross, fromAnywhere[aboveBlock] + stepDown);
      double best =
          Math.max(0, Math.max(straight, fromAnywhere[block(shorterP, shorterQ)] + stepBoth));
      fromAnywhere[block(p, q)] = best;
      double inLeft = q > 0 ? inside[leftBlock] : never;
      double inAbove = p > 0 ? inside[aboveBlock] : never;
      inside[block(p, q)] = Math.max(best, Math.max(inLeft, inAbove));
    }
  }

  /**
   * Offers the best node of the block whose top left node is (i, j), given the scores of its inputs
   * from {@code border[first]} on. A better one is located by shortening the phrases while its
   * score stays within reach, which spares storing a position beside every score.
   */
  void offerBest(Peak peak, int p, int q, int i, int j, double[] border, int first) {
    int from = inputs(p, q);
    double best = startAnywhere ? inside[block(p, q)] : Double.NEGATIVE_INFINITY;
    int input = -1;
    for (int k = 0; k <= down.length[p] + across.length[q]; k++) {
      if (border[first + k] + toAnywhere[from + k] > best) {
        best = border[first + k] + toAnywhere[from + k];
        input = k;
      }
    }
    if (best <= peak.score) {
      return;
    }
    while (true) {
      double goal = reach(p, q, input);
      boolean inLeft = q > 0 && input < down.length[p] + across.length[q];
      if (p > 0 && input != 0 && reach(down.parent[p], q, input - 1) == goal) {
        p = down.parent[p];
        input--;
      } else if (inLeft && reach(p, across.parent[q], input) == goal) {
        q = across.parent[q];
      } else {
        peak.offer(best, i + down.length[p], j + across.length[q]);
        return;
      }
    }
  }

  /** The best path from an input to any node, or for a negative input between any two. */
  private double reach(int p, int q, int input) {
    return input < 0 ? inside[block(p, q)] : toAnywhere[inputs(p, q) + input];
  }
}
