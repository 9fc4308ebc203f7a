package io.gitlcs.lcs;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/**
 * Hirschberg's halving over {@link BitRows}: linear space, and O(ND / 64) steps whatever the
 * symbols. Each split reveals the distance of both halves, which confines their sweeps to a band.
 */
final class Hirschberg {
  /** The changes, beyond the difference in length, that the first band allows for. */
  private static final int FIRST_SLACK = 512;

  private static final int GROWTH = 8;

  /** A band that surely holds the answer is taken once it costs this many times the last one. */
  private static final int LEAP = 32;

  /** A shorter sweep is over before another thread has woken. */
  private static final long MIN_SHARED_STEPS = 1 << 19;

  /** A box, with the number of changes on some path through it. */
  private record Part(Box box, int distance) {}

  private record Halves(Part first, Part second) {
    int distance() {
      return first.distance + second.distance;
    }
  }

  private final Grid grid;
  private final BitRows ahead;
  private final BitRows behind;

  private Hirschberg(Grid grid) {
    this.grid = grid;
    ahead = new BitRows(grid);
    behind = new BitRows(grid);
  }

  static void solve(Grid grid) {
    solveWithin(grid, Budget.unlimited());
  }

  /** Solves the grid, or returns false having kept nothing but the common ends. */
  static boolean solveWithin(Grid grid, Budget budget) {
    Hirschberg engine = new Hirschberg(grid);
    Box box = grid.trim(grid.whole());
    int worst = box.aLength() + box.bLength();
    if (box.isEmpty() || box.aLength() <= Long.SIZE) {
      engine.finish(null, new Part(box, worst));
      return true;
    }
    int allowed = Math.abs(box.aLength() - box.bLength()) + FIRST_SLACK;
    while (true) {
      long cost = costOf(box, allowed);
      // The splits below the first cost as much again.
      if (2 * cost > budget.remaining()) {
        return false;
      }
      budget.spend(cost);
      Halves halves = engine.split(box, Band.holding(box, allowed));
      int found = halves.distance();
      if (found <= allowed) {
        engine.finish(null, halves.first, halves.second);
        return true;
      }
      boolean leap = costOf(box, found) <= Math.min(LEAP * cost, budget.remaining() / 2);
      allowed = leap ? found : (int) Math.min(found, (long) GROWTH * allowed);
    }
  }

  /** Finds a common subsequence about as long as the longest within a corridor. */
  static void solveAlong(Grid grid, Band corridor) {
    new Hirschberg(grid).finish(corridor, new Part(grid.whole(), grid.a.length + grid.b.length));
  }

  private static long costOf(Box box, int distance) {
    return BitRows.cost(box, Band.holding(box, distance));
  }

  private void finish(@Nullable Band corridor, Part... parts) {
    Deque<Part> pending = new ArrayDeque<>(List.of(parts));
    while (!pending.isEmpty()) {
      Part part = pending.pop();
      Box box = grid.trim(part.box);
      if (box.isEmpty()) {
        continue;
      }
      if (box.aLength() <= Long.SIZE) {
        ahead.solveNarrow(grid, box);
        continue;
      }
      Band band = Band.holding(box, part.distance);
      if (corridor != null && BitRows.cost(box, corridor) < BitRows.cost(box, band)) {
        band = corridor;
      }
      Halves halves = split(box, band);
      pending.push(halves.second);
      pending.push(halves.first);
    }
  }

  private Halves split(Box box, Band band) {
    int middle = box.aFrom() + box.aLength() / 2;
    Box left = box.before(middle, box.bTo());
    Box right = box.after(middle, box.bFrom());
    int after = sweepBoth(left, right, band);
    int before = 0;
    int cut = box.bFrom();
    int beforeCut = 0;
    int afterCut = after;
    for (int j = box.bFrom(); j < box.bTo(); j++) {
      before += ahead.gains[j];
      after -= behind.gains[j];
      if (before + after > beforeCut + afterCut) {
        cut = j + 1;
        beforeCut = before;
        afterCut = after;
      }
    }
    return new Halves(
        part(box.before(middle, cut), beforeCut), part(box.after(middle, cut), afterCut));
  }

  /** Sweeps both halves towards the middle, and returns the length found in the right one. */
  private int sweepBoth(Box left, Box right, Band band) {
    Executor executor = grid.executor;
    if (executor == null || BitRows.cost(left, band) < MIN_SHARED_STEPS) {
      ahead.sweep(left, band, true);
      return behind.sweep(right, band, false);
    }
    return SharedWork.alongside(
        executor, () -> ahead.sweep(left, band, true), () -> behind.sweep(right, band, false));
  }

  private static Part part(Box box, int common) {
    return new Part(box, box.aLength() + box.bLength() - 2 * common);
  }
}
