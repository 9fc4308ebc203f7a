package io.gitlcs.resident;

import java.util.stream.IntStream;

/** A process's resource limits, a line each, as {@code lcs_print_limits} prints them. */
record ProcessLimits(String lines) {
  /** Whether something that another process may do could fail under these. */
  boolean areTighterThan(ProcessLimits other) {
    long[] mine = values();
    long[] theirs = other.values();
    return mine.length == theirs.length
        && IntStream.range(0, mine.length).anyMatch(at -> mine[at] < theirs[at]);
  }

  private long[] values() {
    return lines
        .lines()
        .mapToLong(line -> line.matches("[0-9]{1,18}") ? Long.parseLong(line) : Long.MAX_VALUE)
        .toArray();
  }
}
