package io.gitlcs.format;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Edit;

/** Which edits make hunks, and how much context they get. */
public record HunkOptions(int context, int interHunkContext, boolean wholeFunctions) {
  public static final HunkOptions DEFAULT = new HunkOptions(3, 0, false);

  boolean ignores(Diff diff, Edit edit) {
    return false;
  }
}
