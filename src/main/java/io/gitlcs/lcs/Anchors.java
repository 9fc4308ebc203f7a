package io.gitlcs.lcs;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Positions in two sequences that belong together, rising in both. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Anchors(int[] inA, int[] inB) {
  static final Anchors NONE = new Anchors(new int[0], new int[0]);

  /** One run in this many is looked at, chosen by its content so that both sides choose alike. */
  private static final int SAMPLING_BITS = 4;

  private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  /** The longest chain of symbols that occur just once in each sequence. */
  static Anchors onUniqueSymbols(int[] a, int[] b, int alphabet) {
    int[] countsA = Grid.counts(a, alphabet);
    int[] countsB = Grid.counts(b, alphabet);
    int[] uniqueInA = positions(a.length, i -> countsA[a[i]] == 1 && countsB[a[i]] == 1);
    int[] uniqueInB = positions(b.length, j -> countsA[b[j]] == 1 && countsB[b[j]] == 1);
    Grid unique = new Grid(pick(a, uniqueInA), pick(b, uniqueInB), alphabet, null);
    HuntSzymanski.solve(unique);
    return new Anchors(kept(uniqueInA, unique.keptA), kept(uniqueInB, unique.keptB));
  }

  /**
   * A long chain of runs that seem to occur just once in each sequence, for where no single symbol
   * does. Runs are compared by hash, so these anchors are a guide and need not be matches.
   */
  static Anchors onUniqueRuns(int[] a, int[] b, int runLength) {
    int[] hashesA = runHashes(a, runLength);
    int[] hashesB = runHashes(b, runLength);
    int[] sampleA = sampledPositions(hashesA);
    int[] sampleB = sampledPositions(hashesB);
    int[] runsA = pick(hashesA, sampleA);
    int[] runsB = pick(hashesB, sampleB);
    Anchors chain = onUniqueSymbols(runsA, runsB, Reduction.rank(runsA, runsB));
    return new Anchors(pick(sampleA, chain.inA), pick(sampleB, chain.inB));
  }

  /** The box between an anchor and the one before; index may be one past the last anchor. */
  Box gapBefore(int index, Box whole) {
    Box rest = index == 0 ? whole : whole.after(inA[index - 1] + 1, inB[index - 1] + 1);
    return index == inA.length ? rest : rest.before(inA[index], inB[index]);
  }

  private static int[] runHashes(int[] symbols, int runLength) {
    long leaving = 1;
    for (int i = 0; i < runLength; i++) {
      leaving *= MULTIPLIER;
    }
    int[] hashes = new int[Math.max(0, symbols.length - runLength + 1)];
    long hash = 0;
    for (int i = 0; i < symbols.length; i++) {
      hash =
          hash * MULTIPLIER + symbols[i] - (i < runLength ? 0 : leaving * symbols[i - runLength]);
      if (i >= runLength - 1) {
        hashes[i - runLength + 1] = (int) ((hash * MULTIPLIER) >>> Integer.SIZE);
      }
    }
    return hashes;
  }

  private static int[] sampledPositions(int[] hashes) {
    return positions(hashes.length, i -> hashes[i] >>> (Integer.SIZE - SAMPLING_BITS) == 0);
  }

  private static int[] kept(int[] positions, boolean[] flags) {
    return pick(positions, positions(flags.length, i -> flags[i]));
  }

  private static int[] positions(int length, IntPredicate wanted) {
    int[] positions = new int[length];
    int count = 0;
    for (int i = 0; i < length; i++) {
      if (wanted.test(i)) {
        positions[count++] = i;
      }
    }
    return Arrays.copyOf(positions, count);
  }

  private static int[] pick(int[] values, int[] positions) {
    int[] picked = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      picked[i] = values[positions[i]];
    }
    return picked;
  }
}
