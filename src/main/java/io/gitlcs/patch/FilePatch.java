package io.gitlcs.patch;

import io.gitlcs.diff.Diff;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a view needs to show the change to one file.
 *
 * @param diff null if the contents are binary and differ
 * @param sizes of such binary contents, and otherwise null
 */
public record FilePatch(
    FileHeader header, @Nullable Diff diff, List<Hunk> hunks, @Nullable Sizes sizes) {

  /** The lengths of two contents in bytes. */
  public record Sizes(int before, int after) {}

  public FilePatch(FileHeader header, Diff diff, List<Hunk> hunks) {
    this(header, diff, hunks, null);
  }

  /** Whether there is nothing to show, not even a header. */
  public boolean isEmpty() {
    return diff != null && hunks.isEmpty() && !header.showsWithoutHunks();
  }
}
