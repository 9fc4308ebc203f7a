package io.gitlcs.cli.resolve;

import io.gitlcs.process.Trouble;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;

/**
 * What became of one file.
 *
 * @param status as an exit status: 0 if done, 1 if some of the job is left for the user, 2 on
 *     trouble
 * @param note a clause for the user, to follow the path
 */
public record FileOutcome(int status, String note) {
  /** Hears of each file as soon as it is dealt with. */
  public interface Listener {
    void report(String path, FileOutcome outcome) throws IOException;
  }

  interface Work {
    FileOutcome run() throws IOException;
  }

  FileOutcome(boolean done, String note) {
    this(done ? 0 : 1, note);
  }

  /** Does some work that changes nothing if it fails, so that the other files can still be done. */
  static FileOutcome of(Work work) {
    try {
      return work.run();
    } catch (Declined | TextTooLargeException | Trouble | IOException e) {
      return leftAlone(e);
    }
  }

  static FileOutcome leftAlone(Exception cause) {
    return cause instanceof Declined || cause instanceof TextTooLargeException
        ? new FileOutcome(1, "left alone: " + cause.getMessage())
        : new FileOutcome(2, "left alone: " + Trouble.describe(cause));
  }

  public boolean done() {
    return status == 0;
  }
}
