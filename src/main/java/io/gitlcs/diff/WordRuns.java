package io.gitlcs.diff;

import io.gitlcs.lcs.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Compares two lists of words by their runs of three words first, and by single words between the
 * runs that match. A plain LCS would give up a true match for enough brackets and short words.
 */
final class WordRuns {
  /** So many words are always compared exactly. */
  static final int MOST_EXACT = 100_000;

  /** The engines need no more than a few megabytes for so many words, whatever they are. */
  private static final int PIECE = 20_000;

  private static final int RUN = 3;

  private WordRuns() {}

  /** The edits between two lists of the ids of words. They may touch. */
  static List<Edit> edits(int[] before, int[] after) {
    int[] runs = number(before, after);
    int[] newRuns = Arrays.copyOfRange(runs, before.length, runs.length);
    List<Edit> edits = new ArrayList<>();
    for (Edit gap : Edit.between(Arrays.copyOf(runs, before.length), newRuns)) {
      // In a long stretch that shares no run, only words in about the same place can be related.
      int longer = Math.max(gap.oldLength(), gap.newLength());
      long pieces = longer > MOST_EXACT ? longer / PIECE : 1;
      for (int index = 0; index < pieces; index++) {
        Edit piece =
            new Edit(
                gap.oldStart() + (int) ((long) gap.oldLength() * index / pieces),
                gap.oldStart() + (int) (gap.oldLength() * (index + 1L) / pieces),
                gap.newStart() + (int) ((long) gap.newLength() * index / pieces),
                gap.newStart() + (int) (gap.newLength() * (index + 1L) / pieces));
        int[] oldIds = Arrays.copyOfRange(before, piece.oldStart(), piece.oldEnd());
        int[] newIds = Arrays.copyOfRange(after, piece.newStart(), piece.newEnd());
        edits.addAll(piece.split(Algorithm.AUTO.compare(oldIds, newIds)));
      }
    }
    return edits;
  }

  /**
   * For each word of both lists, a number for the run that it starts. Nearly all runs differ, so an
   * interner would take several times the memory of this table of positions.
   */
  private static int[] number(int[] before, int[] after) {
    int[] ids = Arrays.copyOf(before, before.length + after.length);
    System.arraycopy(after, 0, ids, before.length, after.length);
    IntUnaryOperator ends =
        at -> Math.min(at + RUN, at < before.length ? before.length : ids.length);
    int[] runs = new int[ids.length];
    int[] firstSeen = new int[2 * ids.length];
    Arrays.fill(firstSeen, -1);
    for (int word = 0, count = 0; word < ids.length; word++) {
      int end = ends.applyAsInt(word);
      long hash = 0;
      for (int at = word; at < end; at++) {
        hash = (hash + ids[at] + 1) * 0x9E3779B97F4A7C15L;
        hash ^= hash >>> 29;
      }
      int slot = (int) (((hash >>> 32) * firstSeen.length) >>> 32);
      int first;
      while ((first = firstSeen[slot]) >= 0
          && !Arrays.equals(ids, word, end, ids, first, ends.applyAsInt(first))) {
        slot = (slot + 1) % firstSeen.length;
      }
      firstSeen[slot] = first < 0 ? word : first;
      runs[word] = first < 0 ? count++ : runs[first];
    }
    return runs;
  }
}
