package io.gitlcs.lcs;

/**
 * The LCS length of the suffixes of any number of sequences, wherever an LCS of the wholes can lead
 * and a lower bound elsewhere. A place is an index into each sequence.
 *
 * <p>A first guess at the LCS bounds how much each sequence can lose, and so how far the others can
 * run ahead of the first or behind it. The table has one layer for each index into the first
 * sequence, which holds only that window of each other one.
 */
final class SuffixTable {
  /** A guess that takes more steps than this is of sequences too unlike for the table. */
  private static final long GUESS_STEPS = 1L << 29;

  final Core core;
  final int[][] sequences;

  private final int[] first;
  private final int[] widths;
  private final int[] strides;
  private final int layerSize;

  /** The most symbols of the first sequence that an LCS leaves out. */
  private final int slack;

  /** How many symbols of the first sequence's suffix its LCS leaves out, up to slack + 1. */
  private final char[] losses;

  SuffixTable(int[]... wholes) {
    core = Core.of(wholes);
    sequences = core.middles().toArray(int[][]::new);
    first = sequences[0];
    int guess = guessLength(wholes.length);
    slack = first.length - guess;
    widths = new int[sequences.length];
    strides = new int[sequences.length];
    long size = 1;
    // If all of the shortest sequence is common, nothing is ever looked up.
    for (int t = 1; t < sequences.length && slack > 0; t++) {
      widths[t] = Math.min(sequences[t].length, slack + sequences[t].length - guess) + 1;
      strides[t] = (int) size;
      size *= widths[t];
      if (size > TableLimit.STORED.cells / (first.length + 1)) {
        throw refusal(wholes.length);
      }
    }
    layerSize = (int) size;
    losses = new char[slack > 0 ? layerSize * (first.length + 1) : 0];
    Budget interrupts = Budget.unlimited();
    for (int i = first.length - 1; i >= 0 && slack > 0; i--) {
      fillLayer(i, interrupts);
    }
  }

  private WorkLimitException refusal(int count) {
    return TableLimit.STORED.refusal("a table of the subsequences of " + count + " such sequences");
  }

  /** The length of some common subsequence: that of the first two, then of it and the third. */
  private int guessLength(int count) {
    Engine briefly =
        grid -> {
          if (!Hirschberg.solveWithin(grid, new Budget(GUESS_STEPS))) {
            throw refusal(count);
          }
        };
    int[] common = first;
    for (int t = 1; t < sequences.length; t++) {
      common = ExactPair.kept(common, Reduction.compare(common, sequences[t], null, briefly));
    }
    return common.length;
  }

  /** Whether the shortest sequence is itself the one LCS, which leaves nothing to look up. */
  boolean isTrivial() {
    return slack == 0;
  }

  int lengthFrom(int[] place) {
    int cell = cell(place);
    return cell < 0 || losses[cell] > slack ? 0 : first.length - place[0] - losses[cell];
  }

  /** A number that is unique to a place, or -1 if the table does not hold it. */
  int cell(int[] place) {
    int cell = place[0] * layerSize;
    for (int t = 1; t < place.length; t++) {
      int offset = place[t] - windowStart(t, place[0]);
      if (offset < 0 || offset >= widths[t]) {
        return -1;
      }
      cell += offset * strides[t];
    }
    return cell;
  }

  private int windowStart(int t, int i) {
    return Math.max(0, Math.min(i - slack, sequences[t].length + 1 - widths[t]));
  }

  private void fillLayer(int i, Budget interrupts) {
    int count = sequences.length;
    int[] starts = new int[count];
    int[] shifts = new int[count];
    int[] offsets = new int[count];
    int below = layerSize;
    int diagonal = 0;
    for (int t = 1; t < count; t++) {
      starts[t] = windowStart(t, i);
      shifts[t] = windowStart(t, i + 1) - starts[t];
      offsets[t] = widths[t] - 1;
      below -= shifts[t] * strides[t];
      diagonal += strides[t];
    }
    for (int cell = (i + 1) * layerSize - 1; cell >= i * layerSize; cell--) {
      int loss = Math.min(slack + 1, first.length - i);
      boolean hasBelow = true;
      boolean matches = true;
      for (int t = 1; t < count; t++) {
        int offset = offsets[t];
        int j = starts[t] + offset;
        hasBelow &= offset >= shifts[t];
        matches &= offset + 1 - shifts[t] < widths[t] && j < sequences[t].length;
        matches = matches && sequences[t][j] == first[i];
        if (offset + 1 < widths[t]) {
          loss = Math.min(loss, losses[cell + strides[t]]);
        }
      }
      loss = hasBelow ? Math.min(loss, losses[cell + below] + 1) : loss;
      losses[cell] = (char) (matches ? Math.min(loss, losses[cell + below + diagonal]) : loss);
      for (int t = 1; t < count && --offsets[t] < 0; t++) {
        offsets[t] = widths[t] - 1;
      }
      interrupts.spend(count);
    }
  }
}
