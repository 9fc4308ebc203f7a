package io.gitlcs.format;

import io.gitlcs.diff.Diff;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a view needs to show the change to one file.
 *
 * @param diff null if the contents are binary and differ
 */
public record FilePatch(FileHeader header, @Nullable Diff diff, List<Hunk> hunks) {

  /** Whether there is nothing to show, not even a header. */
  public boolean isEmpty() {
    return diff != null && hunks.isEmpty() && !header.showsWithoutHunks();
  }
}
