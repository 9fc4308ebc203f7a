package io.gitlcs.driver.merge;

import io.gitlcs.diff.AlgorithmNames;
import io.gitlcs.git.CallingGit;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.Favor;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.text.Whitespace;
import java.util.Locale;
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

  static MergeFlags of(CallingGit git) {
    return git.once(MergeFlags.class, () -> new MergeFlagReader(git).read());
  }

  MergeOptions applyTo(MergeOptions options) {
    return options
        .withWhitespace(whitespace)
        .withAlgorithm(AlgorithmNames.configured(algorithm))
        .withFavor(favor == null ? options.favor() : Favor.valueOf(favor.toUpperCase(Locale.ROOT)))
        .withStyle(conflictStyle == null ? options.style() : ConflictStyle.named(conflictStyle));
  }
}
