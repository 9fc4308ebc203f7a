package io.gitlcs.align;

import java.util.Arrays;

/**
 * The subquadratic sweep: O(n² / log n) time over a fixed alphabet, in O(n) space. Both sequences
 * are cut into segments of √(n log n) symbols, and each segment into LZ78 phrases. Scores are
 * computed only on the borders of the blocks that the phrases make, and the {@link BlockPaths} of
 * one pair of segments are dropped before the next.
 */
record BlockSweep(Scores scores, Meter meter) implements Sweep {
  /** Keeps the paths under 100 MB an array where no phrase repeats. Reached at n = 235,000. */
  private static final int MAX_SEGMENT = 2048;

  @Override
  public double[] lastRow(int[] a, int[] b) {
    return Arrays.copyOf(new Pass(a, b, false, false).border, b.length + 1);
  }

  @Override
  public Peak peak(int[] a, int[] b, boolean startAnywhere) {
    return new Pass(a, b, true, startAnywhere).peak;
  }

  private static int segmentLength(int n) {
    double length = Math.sqrt(n * StrictMath.log(n + 1) / StrictMath.log(2));
    return (int) Math.max(1, Math.min(MAX_SEGMENT, length));
  }

  /** One sweep. As a matrix, it is the current block: an output a row, and an input a column. */
  private final class Pass implements Smawk.Matrix {
    /** The score of the last node reached on each diagonal; (i, j) is at j - i + a.length. */
    final double[] border;

    final Peak peak = new Peak();
    private final int height;
    private final boolean endAnywhere;
    private final boolean startAnywhere;
    private final BlockPaths paths;
    private final Smawk smawk;
    private final double[] input;

    /** For each output, where its paths from input 0 on would be in {@code paths.toCorner}. */
    private final int[] pathsTo;

    /** For each output, the block whose corner it is. */
    private final int[] cornerOf;

    private int rows;
    private int columns;

    Pass(int[] a, int[] b, boolean endAnywhere, boolean startAnywhere) {
      this.endAnywhere = endAnywhere;
      this.startAnywhere = startAnywhere;
      height = a.length;
      int segment = segmentLength(Math.max(a.length, b.length));
      paths = new BlockPaths(scores, endAnywhere, startAnywhere);
      input = new double[2 * segment + 1];
      pathsTo = new int[input.length];
      cornerOf = new int[input.length];
      smawk = new Smawk(input.length);
      border = new double[a.length + b.length + 1];
      double[] top = scores.edge(b, startAnywhere);
      System.arraycopy(top, 0, border, height, top.length);
      double[] left = scores.edge(a, startAnywhere);
      for (int i = 0; i <= a.length; i++) {
        border[height - i] = left[i];
      }
      peak.offerEdges(top, left);
      Phrases[] across = parse(b, segment);
      for (int i = 0; i < a.length; i += segment) {
        Phrases down = new Phrases(a, i, Math.min(a.length, i + segment));
        for (int k = 0; k < across.length; k++) {
          crossSegments(down, across[k], i, k * segment);
        }
      }
    }

    private static Phrases[] parse(int[] sequence, int segment) {
      Phrases[] segments = new Phrases[(sequence.length + segment - 1) / segment];
      Arrays.setAll(
          segments,
          k -> new Phrases(sequence, k * segment, Math.min(sequence.length, (k + 1) * segment)));
      return segments;
    }

    private void crossSegments(Phrases down, Phrases across, int top, int left) {
      paths.build(down, across);
      int i = top;
      for (int p : down.parse) {
        rows = down.length[p];
        int j = left;
        for (int q : across.parse) {
          columns = across.length[q];
          int first = j - (i + rows) + height;
          if (endAnywhere) {
            paths.offerBest(peak, p, q, i, j, border, first);
          }
          findOutputs(down, p, across, q);
          propagate(first);
          j += columns;
        }
        meter.cover((long) rows * (j - left));
        i += rows;
      }
    }

    /** Outputs are numbered from the bottom left corner to the right and then up. */
    private void findOutputs(Phrases down, int p, Phrases across, int q) {
      for (int k = columns, prefix = q; k >= 0; k--, prefix = across.parent[prefix]) {
        pathsTo[k] = paths.inputs(p, prefix);
        cornerOf[k] = paths.block(p, prefix);
      }
      for (int k = 1, prefix = down.parent[p]; k <= rows; k++, prefix = down.parent[prefix]) {
        pathsTo[columns + k] = paths.inputs(prefix, q) - k;
        cornerOf[columns + k] = paths.block(prefix, q);
      }
    }

    /** Input k and output k lie on one diagonal, so the outputs take the inputs' places. */
    private void propagate(int first) {
      int size = rows + columns + 1;
      System.arraycopy(border, first, input, 0, size);
      int[] best = smawk.bestColumns(this, size);
      for (int output = 0; output < size; output++) {
        double score = through(best[output], output);
        border[first + output] =
            startAnywhere ? Math.max(score, paths.fromAnywhere[cornerOf[output]]) : score;
      }
    }

    private double through(int from, int output) {
      return input[from] + paths.toCorner[pathsTo[output] + from];
    }

    /**
     * Paths that cross can trade ends, which makes the matrix totally monotone. It stays so if an
     * input below an output loses to all later ones, and one to its right to all earlier ones.
     */
    @Override
    public boolean beats(int output, int later, int earlier) {
      return earlier < output - columns
          || (later <= output + rows && through(later, output) > through(earlier, output));
    }
  }
}
