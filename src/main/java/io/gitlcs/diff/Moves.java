package io.gitlcs.diff;

import io.gitlcs.align.Similarity;
import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Lines;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Finds blocks that were removed in one place and added in another, also when they were re-indented
 * or lightly edited. A block grows both ways from a line that both sides share. Each added line
 * tries a few candidates and each failure is short, so the work is linear.
 */
public final class Moves {
  /** Git's least size for a moved block, in letters and digits. */
  public static final int USUAL_LEAST_LETTERS = 20;

  private static final int MOST_CANDIDATES = 16;

  /** Candidates are ranked by how many lines match from them, counted this far. */
  private static final int LOOKAHEAD = 16;

  /** The most lines in a row that a block may have lost, gained or had edited. */
  private static final int LONGEST_GAP = 3;

  /** Lines that are unrelated reach about 0.45 by the letters they share. */
  private static final double LEAST_LIKENESS = 0.5;

  private static final int NONE = -1;

  private final ChangedLines removed;
  private final ChangedLines added;
  private final int leastLetters;

  /** For each key its first removed line, and for each removed line the next with its key. */
  private final int[] firstRemoved;

  private final int[] nextRemoved;

  /** For each key, how many removed and how many added lines have it. */
  private final int[] timesRemoved;

  private final int[] timesAdded;

  /** A removed and an added line, by their indices among the changed lines. */
  private record Link(int from, int to) {}

  private Moves(List<Diff> diffs, int leastLetters) {
    this.leastLetters = leastLetters;
    LineInterner interner = new LineInterner(256);
    removed = new ChangedLines(diffs, true, interner);
    added = new ChangedLines(diffs, false, interner);
    firstRemoved = new int[interner.size()];
    timesRemoved = new int[interner.size()];
    timesAdded = new int[interner.size()];
    nextRemoved = new int[removed.count];
    Arrays.fill(firstRemoved, NONE);
    for (int from = removed.count - 1; from >= 0; from--) {
      nextRemoved[from] = firstRemoved[removed.keys[from]];
      firstRemoved[removed.keys[from]] = from;
      timesRemoved[removed.keys[from]]++;
    }
    for (int key : added.keys) {
      timesAdded[key]++;
    }
  }

  /** The moves within and between some diffs, in the order of their new places. */
  public static List<Move> find(List<Diff> diffs, int leastLetters) {
    return new Moves(diffs, leastLetters).find();
  }

  private List<Move> find() {
    List<Move> moves = new ArrayList<>();
    for (int to = 0; to < added.count; to++) {
      int from = added.taken[to] || added.letters(to, 1) == 0 ? NONE : bestCandidate(to);
      if (from == NONE) {
        continue;
      }
      List<Link> block = grow(new Link(from, to), -1);
      Collections.reverse(block);
      block.add(new Link(from, to));
      block.addAll(grow(new Link(from, to), 1));
      if (removed.places[from] == added.places[to]) {
        take(block); // Re-indented where it stood, so it is no move and no part of one.
      } else if (isTelling(block)) {
        moves.add(take(block));
      }
    }
    return moves;
  }

  private int bestCandidate(int to) {
    int key = added.keys[to];
    while (firstRemoved[key] != NONE && removed.taken[firstRemoved[key]]) {
      firstRemoved[key] = nextRemoved[firstRemoved[key]];
    }
    int best = NONE;
    int bestScore = 0;
    int from = firstRemoved[key];
    for (int tried = 0; from != NONE && tried < MOST_CANDIDATES; tried++) {
      int length = 0;
      while (length < LOOKAHEAD && isSame(new Link(from, to), from + length, to + length)) {
        length++;
      }
      int score = 2 * length + (length > 0 && removed.places[from] == added.places[to] ? 1 : 0);
      if (score > bestScore) {
        best = from;
        bestScore = score;
      }
      from = nextRemoved[from];
    }
    return best;
  }

  /** The links that follow a seed in one direction, nearest first. */
  private List<Link> grow(Link seed, int step) {
    List<Link> links = new ArrayList<>();
    Link last = seed;
    int inexact = 0;
    while (true) {
      int from = last.from() + step;
      int to = last.to() + step;
      if (isSame(seed, from, to)) {
        last = new Link(from, to);
        inexact = added.letters(to, 1) > 0 ? 0 : inexact + 1;
      } else if (inexact < 2 * LONGEST_GAP && isEdited(seed, from, to)) {
        last = new Link(from, to);
        inexact++;
      } else {
        last = pastGap(seed, last, step);
        inexact = 0;
        if (last.from() == NONE) {
          return links;
        }
      }
      links.add(last);
    }
  }

  /** The nearest shared line after a few that only one side has. */
  private Link pastGap(Link seed, Link last, int step) {
    for (int skipped = 1; skipped <= LONGEST_GAP; skipped++) {
      for (int dropped = 0; dropped <= skipped; dropped++) {
        int from = last.from() + step * (1 + dropped);
        int to = last.to() + step * (1 + skipped - dropped);
        if (isSame(seed, from, to) && added.letters(to, 1) > 0 && isClear(last, from, to, step)) {
          return new Link(from, to);
        }
      }
    }
    return new Link(NONE, NONE);
  }

  /** Blocks must not overlap, so a gap cannot hold lines of another. */
  private boolean isClear(Link last, int from, int to, int step) {
    boolean clear = true;
    for (int i = last.from() + step; i != from; i += step) {
      clear &= !belongsElsewhere(removed, i);
    }
    for (int i = last.to() + step; i != to; i += step) {
      clear &= !belongsElsewhere(added, i);
    }
    return clear;
  }

  /** Whether a line is in a block already, or would be a move even on its own. */
  private boolean belongsElsewhere(ChangedLines side, int index) {
    return side.taken[index]
        || (isUnique(side.keys[index]) && side.letters(index, leastLetters) >= leastLetters);
  }

  private boolean isUnique(int key) {
    return timesRemoved[key] == 1 && timesAdded[key] == 1;
  }

  private boolean isSame(Link seed, int from, int to) {
    return areFree(seed, from, to) && removed.keys[from] == added.keys[to];
  }

  private boolean isEdited(Link seed, int from, int to) {
    return areFree(seed, from, to)
        && !isAccountedFor(removed.keys[from])
        && !isAccountedFor(added.keys[to])
        && areAlike(removed.text(from), removed.lines[from], added.text(to), added.lines[to]);
  }

  /** Leaves out the white space around the lines, which unrelated lines share too. */
  private static boolean areAlike(Lines before, int oldLine, Lines after, int newLine) {
    return !before.isBlank(oldLine)
        && !after.isBlank(newLine)
        && LEAST_LIKENESS
            < Similarity.of(
                before.bytes(),
                before.textStart(oldLine),
                before.textEnd(oldLine),
                after.bytes(),
                after.textStart(newLine),
                after.textEnd(newLine));
  }

  /**
   * A line that was added as often as it was removed went somewhere as it is, and was not edited.
   */
  private boolean isAccountedFor(int key) {
    return timesRemoved[key] == timesAdded[key];
  }

  private boolean areFree(Link seed, int from, int to) {
    return removed.isFree(from, seed.from()) && added.isFree(to, seed.to());
  }

  /** Whether a block is more than a chance likeness: big enough, and not one commonplace line. */
  private boolean isTelling(List<Link> block) {
    int letters = 0;
    int lines = 0;
    boolean unique = false;
    for (Link link : block) {
      int key = added.keys[link.to()];
      boolean same = removed.keys[link.from()] == key;
      int count = added.letters(link.to(), leastLetters);
      letters += same ? count : count / 2;
      lines += same && count > 0 ? 1 : 0;
      unique |= same && count > 0 && isUnique(key);
    }
    return letters >= leastLetters && (lines > 1 || unique || leastLetters < USUAL_LEAST_LETTERS);
  }

  private Move take(List<Link> block) {
    Link first = block.get(0);
    Link last = block.get(block.size() - 1);
    Arrays.fill(removed.taken, first.from(), last.from() + 1, true);
    Arrays.fill(added.taken, first.to(), last.to() + 1, true);
    List<LinePair> pairs = new ArrayList<>(block.size());
    for (Link link : block) {
      pairs.add(new LinePair(removed.lines[link.from()], added.lines[link.to()]));
    }
    return new Move(removed.files[first.from()], added.files[first.to()], pairs);
  }
}
