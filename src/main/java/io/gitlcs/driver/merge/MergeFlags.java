package io.gitlcs.driver.merge;

import io.gitlcs.git.CallingGit;
import io.gitlcs.text.Whitespace;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked of a merge that git does not pass to a driver. Null means not asked.
 *
 * @param favor "ours", "theirs" or "union"
 * @param algorithm from a flag or the config: "myers", "minimal", "patience" or "histogram"
 * @param conflictStyle from {@code --conflict}, which outranks {@code merge.conflictStyle}
 */
public record MergeFlags(
    @Nullable String favor,
    Whitespace whitespace,
    String algorithm,
    @Nullable String conflictStyle) {
  public static final MergeFlags NONE = new MergeFlags(null, Whitespace.EXACT, "histogram", null);

  static MergeFlags of(CallingGit git) {
    return git.once(MergeFlags.class, () -> MergeFlagReader.read(git));
  }
}
