package io.gitlcs.cli.command;

import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import org.jspecify.annotations.Nullable;

/** The columns that a view may fill. */
public final class Width {
  /** For two columns of text where there is no terminal to measure. */
  public static final int PIPED_COLUMNS = 130;

  private static final int WIDEST = 10_000;

  private Width() {}

  /** Refuses a value of {@code --width} that makes no sense. */
  public static void check(@Nullable Integer asked) {
    if (asked != null && (asked < 1 || asked > WIDEST)) {
      throw new Trouble("--width must be from 1 to " + WIDEST);
    }
  }

  public static int of(Invocation call, @Nullable Integer asked, int piped) {
    if (asked != null) {
      return asked;
    }
    String columns = call.env("COLUMNS");
    return call.outIsTerminal()
        ? call.columns()
        : columns.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(columns) : piped;
  }
}
