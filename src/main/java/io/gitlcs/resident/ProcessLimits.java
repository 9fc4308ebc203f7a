package io.gitlcs.resident;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Proc;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** A process's resource limits, a line each, as {@code lcs_print_limits} prints them. */
record ProcessLimits(String lines) {
  private static final List<String> SOFT =
      List.of("file size", "cpu time", "address space", "data size");

  /** Where the two values start in a row of /proc/PID/limits. */
  private static final int SOFT_COLUMN = 26;

  private static final int HARD_COLUMN = 47;

  static ProcessLimits ofThisJvm(Invocation call) throws IOException {
    return Proc.SELF.exists() ? of(Proc.SELF) : new ProcessLimits(call.env("GIT_LCS_LIMITS"));
  }

  /** The same limits from {@code /proc}, whose units are not the shell's. */
  static ProcessLimits of(Proc process) throws IOException {
    String table = process.limits();
    StringBuilder lines = new StringBuilder();
    for (String name : SOFT) {
      lines.append(cell(table, name, SOFT_COLUMN)).append('\n');
    }
    return new ProcessLimits(lines.append(cell(table, "open files", HARD_COLUMN)).toString());
  }

  private static String cell(String table, String name, int column) {
    int start = table.indexOf("Max " + name) + column;
    return table.substring(start, table.indexOf(' ', start));
  }

  /** Whether something that another process may do could fail under these. */
  boolean areTighterThan(ProcessLimits other) {
    if (lines.equals(other.lines)) {
      return false;
    }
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
