package io.gitlcs.cli.resolve;

import java.io.IOException;

/**
 * What became of one file.
 *
 * @param done false if some of the job is left for the user
 * @param note a clause for the user, to follow the path
 */
public record FileOutcome(boolean done, String note) {
  /** Hears of each file as soon as it is dealt with. */
  public interface Listener {
    void report(String path, FileOutcome outcome) throws IOException;
  }
}
