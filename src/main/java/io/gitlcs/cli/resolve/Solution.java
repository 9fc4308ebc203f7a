package io.gitlcs.cli.resolve;

import io.gitlcs.git.Stage;
import org.jspecify.annotations.Nullable;

/**
 * What is to become of one file.
 *
 * @param rewrite null if it stays as it is
 * @param outcome asked only after the file was written
 */
record Solution(@Nullable Rewrite rewrite, FileOutcome.Work outcome) {
  /**
   * The new text of a file.
   *
   * @param entry its new entry in the index, for the blob; null to leave the index alone
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Rewrite(WorkFile file, byte[] text, @Nullable Stage entry, byte[] blob) {}

  static Solution unchanged(FileOutcome outcome) {
    return new Solution(null, () -> outcome);
  }
}
