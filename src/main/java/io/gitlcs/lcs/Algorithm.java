package io.gitlcs.lcs;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ways to find a common subsequence. Each is thread-safe and deterministic. */
public enum Algorithm {
  /** Exact within a fixed number of steps, and close to it in near-linear time beyond. */
  AUTO,
  /** Always exact, by the engine that should be fastest on the input. */
  MINIMAL,
  /** Anchors on elements that are unique in both sequences, even where that keeps fewer. */
  PATIENCE,
  /** Myers's O(ND) search in linear space, for sequences that are much alike. */
  MYERS,
  /** Hunt and Szymanski's thresholds, for sequences with few matching pairs. */
  HUNT_SZYMANSKI,
  /** Hirschberg's halving with banded bit-parallel rows; the other engines fall back to it. */
  HIRSCHBERG,
  /** The textbook's full table: O(nm) time and space, for up to 100 million cells. */
  WAGNER_FISCHER,
  /** The O(NP) search of Wu, Manber, Myers and Miller, for changes that mostly add or remove. */
  WU,
  /** Kuo and Cross's thresholds, for few matches and a short result; up to 40 billion cells. */
  KUO_CROSS,
  /** Blocks crossed by look-up, O(nm / log n) over a fixed alphabet; up to 40 billion cells. */
  FOUR_RUSSIANS,
  /** Cache-oblivious recursion, O(nm) time in linear space; up to 40 billion cells. */
  CHOWDHURY_RAMACHANDRAN;

  /** The algorithm with this {@link #id()}, or an error that lists them all. */
  public static Algorithm named(String id) {
    for (Algorithm algorithm : values()) {
      if (algorithm.id().equals(id)) {
        return algorithm;
      }
    }
    String known = Arrays.stream(values()).map(Algorithm::id).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("unknown algorithm '" + id + "'; choose from " + known);
  }

  /** The name that commands and settings use, such as {@code hunt-szymanski}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the subsequence found is always a longest one. */
  public boolean isExact() {
    return this != AUTO && this != PATIENCE;
  }

  /**
   * Compares two sequences of any ints. An interrupt ends it with a CancellationException.
   *
   * @throws WorkLimitException from an engine that states a limit on cells, if the product of the
   *     lengths is over it once common ends and elements with no match are left out
   */
  public Changes compare(int[] a, int[] b) {
    return compare(a, b, null);
  }

  /** The same comparison, offering part of a large job to an executor if there is one. */
  public Changes compare(int[] a, int[] b, @Nullable Executor executor) {
    return Reduction.compare(a, b, executor, new Dispatch(this));
  }

  /** A class, as the first lambda costs a cold JVM more than a usual diff does. */
  private record Dispatch(Algorithm algorithm) implements Engine {
    @Override
    public void solve(Grid grid) {
      switch (algorithm) {
        case AUTO -> EngineChoice.solveAffordably(grid);
        case MINIMAL -> EngineChoice.solveExactly(grid);
        case PATIENCE -> Patience.solve(grid);
        case MYERS -> Myers.solve(grid);
        case HUNT_SZYMANSKI -> HuntSzymanski.solve(grid);
        case HIRSCHBERG -> Hirschberg.solve(grid);
        case WAGNER_FISCHER -> WagnerFischer.solve(grid);
        case WU -> Wu.solve(grid);
        case KUO_CROSS -> KuoCross.solve(grid);
        case FOUR_RUSSIANS -> FourRussians.solve(grid);
        case CHOWDHURY_RAMACHANDRAN -> ChowdhuryRamachandran.solve(grid);
      }
    }
  }
}
