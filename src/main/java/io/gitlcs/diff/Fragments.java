package io.gitlcs.diff;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins the fragments of a rewrite. An engine keeps whichever stray braces and blank lines it meets
 * first. This pass looks again at each cluster of nearby edits and, of all the ways to keep as many
 * lines, takes one that makes the fewest edits.
 */
final class Fragments {
  /** Edits with more unchanged lines than this between them belong to different clusters. */
  private static final int MAX_GAP = 12;

  /** Twice the usual three lines of context. */
  private static final int MAX_GAP_IN_HUNK = 6;

  private static final int MAX_CLUSTER_LINES = 2000;

  /** The matching pairs that may be visited in all: this many, and one for each line. */
  private static final int BASE_BUDGET = 1 << 15;

  // A chain of matches is ranked as one long: by its length, then by the matches that continue a
  // run (each saves an edit), then by those of a line that has no other. Its last match follows.
  private static final long MATCH = 1L << 50;
  private static final long CONTINUES = 1L << 38;
  private static final long UNRIVALLED = 1L << 26;
  private static final long LAST_MATCH = UNRIVALLED - 1;

  private static final int MATCH_SIZE = 3;

  private final Edit middle;
  private final int[] oldIds;
  private final int[] newIds;

  /** For each id, the last column of the current cluster that has it. Columns count from 1. */
  private final int[] lastColumn;

  private long budget;

  Fragments(Edit middle, int[] oldIds, int[] newIds, int alphabet) {
    this.middle = middle;
    this.oldIds = oldIds;
    this.newIds = newIds;
    lastColumn = new int[alphabet];
    budget = (long) BASE_BUDGET + oldIds.length;
  }

  List<Edit> join(List<Edit> edits) {
    List<Edit> joined = new ArrayList<>(edits.size());
    for (int first = 0, end; first < edits.size(); first = end) {
      Edit cluster = edits.get(first);
      for (end = first + 1; end < edits.size(); end++) {
        Edit next = edits.get(end);
        Edit wider = cluster.through(next);
        if (next.oldStart() - cluster.oldEnd() > MAX_GAP
            || wider.oldLength() + wider.newLength() > MAX_CLUSTER_LINES) {
          break;
        }
        cluster = wider;
      }
      if (end - first == 1) {
        joined.add(cluster);
      } else {
        List<Edit> found = edits.subList(first, end);
        List<Edit> fewest = budget > 0 ? redo(cluster, found) : null;
        // Gathering the kept lines may make a run long enough to cut one hunk in two.
        joined.addAll(fewest != null && hunks(fewest) <= hunks(found) ? fewest : found);
      }
    }
    return joined;
  }

  private static int hunks(List<Edit> edits) {
    int hunks = 1;
    for (int index = 1; index < edits.size(); index++) {
      hunks +=
          edits.get(index).oldStart() - edits.get(index - 1).oldEnd() > MAX_GAP_IN_HUNK ? 1 : 0;
    }
    return hunks;
  }

  /** The best edits for a cluster, or null if there is no choice or the budget would not do. */
  private @Nullable List<Edit> redo(Edit cluster, List<Edit> found) {
    int deleted = 0;
    for (Edit edit : found) {
      deleted += edit.oldLength();
    }
    int oldFrom = cluster.oldStart() - middle.oldStart();
    int newFrom = cluster.newStart() - middle.newStart();
    int columns = cluster.newLength();
    int[] previousColumn = new int[columns + 1];
    int[] occurrences = new int[columns + 1];
    for (int column = 1; column <= columns; column++) {
      int id = newIds[newFrom + column - 1];
      previousColumn[column] = lastColumn[id];
      occurrences[column] = occurrences[lastColumn[id]] + 1;
      lastColumn[id] = column;
    }
    int matchCount = 0;
    for (int i = 0; i < cluster.oldLength(); i++) {
      matchCount += occurrences[lastColumn[oldIds[oldFrom + i]]];
    }
    budget -= columns;
    List<Edit> edits = null;
    if (matchCount > cluster.oldLength() - deleted && matchCount <= budget) {
      budget -= matchCount;
      int[] matches = new int[MATCH_SIZE * (matchCount + 1)];
      edits = editsAround(cluster, matches, bestChain(cluster, deleted, previousColumn, matches));
    }
    for (int j = newFrom; j < newFrom + columns; j++) {
      lastColumn[newIds[j]] = 0;
    }
    return edits;
  }

  /** Fills in each match's row, column and predecessor, and returns the best chain's last match. */
  private int bestChain(Edit cluster, int deleted, int[] previousColumn, int[] matches) {
    int oldFrom = cluster.oldStart() - middle.oldStart();
    int rows = cluster.oldLength();
    int columns = cluster.newLength();
    // A Fenwick tree of the best chain up to each column, and the latest chain to end in each.
    long[] best = new long[columns + 1];
    long[] latest = new long[columns + 1];
    int inserted = deleted + columns - rows;
    int next = MATCH_SIZE;
    for (int row = 1; row <= rows; row++) {
      int last = lastColumn[oldIds[oldFrom + row - 1]];
      long worth = previousColumn[last] == 0 ? MATCH + UNRIVALLED : MATCH;
      // A chain that strays further from the diagonal changes more lines than the engine did.
      int leftmost = Math.max(1, row - deleted);
      for (int column = last; column >= leftmost; column = previousColumn[column]) {
        if (column > row + inserted) {
          continue;
        }
        long before = bestBefore(row, column, best, latest, matches);
        matches[next] = row;
        matches[next + 1] = column;
        matches[next + 2] = (int) (before & LAST_MATCH);
        long chain = (before & ~LAST_MATCH) + worth + next;
        next += MATCH_SIZE;
        latest[column] = chain;
        for (int node = column; node <= columns && best[node] < chain; node += node & -node) {
          best[node] = chain;
        }
      }
    }
    return (int) (bestBefore(rows + 1, columns + 1, best, latest, matches) & LAST_MATCH);
  }

  /** Match 0 is the unchanged line before the cluster, at row and column 0. */
  private static long bestBefore(int row, int column, long[] best, long[] latest, int[] matches) {
    long diagonal = latest[column - 1];
    int match = (int) (diagonal & LAST_MATCH);
    boolean continues = matches[match] == row - 1 && matches[match + 1] == column - 1;
    long before = continues ? diagonal + CONTINUES : 0;
    for (int node = column - 1; node > 0; node &= node - 1) {
      before = Math.max(before, best[node]);
    }
    return before;
  }

  private static List<Edit> editsAround(Edit cluster, int[] matches, int lastMatch) {
    List<Edit> edits = new ArrayList<>();
    int oldEnd = cluster.oldEnd();
    int newEnd = cluster.newEnd();
    for (int match = lastMatch; ; match = matches[match + 2]) {
      int oldStart = cluster.oldStart() + matches[match];
      int newStart = cluster.newStart() + matches[match + 1];
      if (oldStart < oldEnd || newStart < newEnd) {
        edits.add(new Edit(oldStart, oldEnd, newStart, newEnd));
      }
      if (match == 0) {
        break;
      }
      oldEnd = oldStart - 1;
      newEnd = newStart - 1;
    }
    Collections.reverse(edits);
    return edits;
  }
}
