package io.gitlcs.cli.replay;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A history in memory, which finds merge bases without starting a git for each. */
final class CommitGraph {
  private static final int LEFT = 1;
  private static final int RIGHT = 2;

  /** Marks an ancestor of a common ancestor, which therefore is not a best one. */
  private static final int STALE = 4;

  private final Map<String, Integer> positions = new HashMap<>();
  private final List<String> ids = new ArrayList<>();
  private final int[][] parents;
  private final byte[] marks;

  /** From the lines of {@code git rev-list --parents --topo-order}: children before parents. */
  CommitGraph(List<String> revList) {
    for (String line : revList) {
      String id = line.split(" ", 2)[0];
      positions.put(id, ids.size());
      ids.add(id);
    }
    parents = new int[ids.size()][];
    marks = new byte[ids.size()];
    for (int commit = 0; commit < parents.length; commit++) {
      parents[commit] =
          Arrays.stream(revList.get(commit).split(" ", -1))
              .skip(1)
              .mapToInt(this::position)
              .toArray();
    }
  }

  /** The best common ancestors, as {@code git merge-base --all} gives them. */
  List<String> mergeBases(String left, String right) {
    List<String> bases = new ArrayList<>();
    BitSet waiting = new BitSet();
    int undecided = mark(position(left), LEFT, waiting) + mark(position(right), RIGHT, waiting);
    int first = waiting.nextSetBit(0);
    // In this order all of a commit's children come before it, so its marks are final.
    for (int commit = first; undecided > 0; commit = waiting.nextSetBit(commit + 1)) {
      int inherited = marks[commit];
      undecided -= inherited < STALE ? 1 : 0;
      if (inherited == (LEFT | RIGHT)) {
        bases.add(ids.get(commit));
        inherited |= STALE;
      }
      for (int parent : parents[commit]) {
        undecided += mark(parent, inherited, waiting);
      }
    }
    Arrays.fill(marks, first, waiting.length(), (byte) 0);
    return bases;
  }

  /** Adds marks to a commit, and returns the change in the number of waiting, unstale commits. */
  private int mark(int commit, int added, BitSet waiting) {
    int before = waiting.get(commit) && marks[commit] < STALE ? 1 : 0;
    waiting.set(commit);
    marks[commit] |= (byte) added;
    return (marks[commit] < STALE ? 1 : 0) - before;
  }

  private int position(String id) {
    Integer position = positions.get(id);
    if (position == null) {
      throw new IllegalArgumentException("commit " + id + " is missing from the history");
    }
    return position;
  }
}
