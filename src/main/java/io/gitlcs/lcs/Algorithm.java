package io.gitlcs.lcs;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The ways to find a common subsequence. Each is thread-safe and deterministic. */
public enum Algorithm {
  AUTO,
  MINIMAL,
  PATIENCE,
  MYERS,
  HUNT_SZYMANSKI,
  HIRSCHBERG;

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

  /** Compares two sequences of any ints. An interrupt ends it with a CancellationException. */
  public Changes compare(int[] a, int[] b) {
    Grid grid = new Grid(a, b, 0);
    Myers.solve(grid);
    return new Changes(grid.keptA, grid.keptB);
  }
}
