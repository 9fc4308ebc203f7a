package io.gitlcs.align;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Hirschberg's recovery of a best global alignment in linear space: a {@link Sweep} from each end
 * shows where the path crosses the middle row, which leaves two parts of half the area in all.
 */
final class Traceback {
  /** A part this small is cheaper to solve with its whole table. */
  private static final int TABLE_CELLS = 1024;

  private record Part(int aFrom, int aTo, int bFrom, int bTo) {}

  private final int[] a;
  private final int[] b;
  private final Scores scores;
  private final Sweep sweep;

  /** The columns found so far, which fill both arrays from their ends. */
  private final int[] inA;

  private final int[] inB;
  private int first;

  Traceback(Numbered pair, Scores scores, Sweep sweep) {
    a = pair.a();
    b = pair.b();
    this.scores = scores;
    this.sweep = sweep;
    first = a.length + b.length;
    inA = new int[first];
    inB = new int[first];
  }

  Alignment between(int aFrom, int aTo, int bFrom, int bTo) {
    Deque<Part> pending = new ArrayDeque<>();
    pending.push(new Part(aFrom, aTo, bFrom, bTo));
    while (!pending.isEmpty()) {
      Part part = pending.pop();
      int rows = part.aTo - part.aFrom;
      int columns = part.bTo - part.bFrom;
      if (Math.min(rows, columns) <= 1 || (long) rows * columns <= TABLE_CELLS) {
        solveByTable(part, rows, columns);
      } else {
        int middle = part.aFrom + rows / 2;
        int cut = crossing(part, middle);
        pending.push(new Part(part.aFrom, middle, part.bFrom, cut));
        pending.push(new Part(middle, part.aTo, cut, part.bTo));
      }
    }
    double score = 0;
    for (int k = first; k < inA.length; k++) {
      if (inA[k] == Alignment.GAP) {
        score += scores.gap(b[inB[k]]);
      } else {
        score +=
            inB[k] == Alignment.GAP ? scores.gap(a[inA[k]]) : scores.pair(a[inA[k]], b[inB[k]]);
      }
    }
    int[] columnsA = Arrays.copyOfRange(inA, first, inA.length);
    int[] columnsB = Arrays.copyOfRange(inB, first, inB.length);
    return new Alignment(score, aFrom, bFrom, columnsA, columnsB);
  }

  private int crossing(Part part, int middle) {
    double[] before =
        sweep.lastRow(
            Arrays.copyOfRange(a, part.aFrom, middle), Arrays.copyOfRange(b, part.bFrom, part.bTo));
    double[] after =
        sweep.lastRow(reversed(a, middle, part.aTo), reversed(b, part.bFrom, part.bTo));
    int last = before.length - 1;
    int best = 0;
    for (int j = 1; j <= last; j++) {
      if (before[j] + after[last - j] > before[best] + after[last - best]) {
        best = j;
      }
    }
    return part.bFrom + best;
  }

  private void solveByTable(Part part, int rows, int columns) {
    int width = columns + 1;
    double[] table = new double[(rows + 1) * width];
    for (int cell = 1; cell < table.length; cell++) {
      double best = Math.max(step(part, table, cell, 1, 0), step(part, table, cell, 0, 1));
      table[cell] = Math.max(best, step(part, table, cell, 1, 1));
    }
    for (int cell = table.length - 1; cell > 0; ) {
      boolean paired = table[cell] == step(part, table, cell, 1, 1);
      // Going backwards, insertions come first so that deletions precede them as in a diff.
      boolean usesB = paired || table[cell] == step(part, table, cell, 0, 1);
      boolean usesA = paired || !usesB;
      first--;
      inA[first] = usesA ? part.aFrom + cell / width - 1 : Alignment.GAP;
      inB[first] = usesB ? part.bFrom + cell % width - 1 : Alignment.GAP;
      cell -= (usesA ? width : 0) + (usesB ? 1 : 0);
    }
  }

  /** The score of reaching a cell by a step of so many rows down and columns across. */
  private double step(Part part, double[] table, int cell, int down, int across) {
    int width = part.bTo - part.bFrom + 1;
    int i = cell / width - down;
    int j = cell % width - across;
    if (i < 0 || j < 0) {
      return Double.NEGATIVE_INFINITY;
    }
    double from = table[i * width + j];
    if (down == across) {
      return from + scores.pair(a[part.aFrom + i], b[part.bFrom + j]);
    }
    return from + scores.gap(down == 1 ? a[part.aFrom + i] : b[part.bFrom + j]);
  }

  static int[] reversed(int[] sequence, int from, int to) {
    int[] result = new int[to - from];
    Arrays.setAll(result, i -> sequence[to - 1 - i]);
    return result;
  }
}
