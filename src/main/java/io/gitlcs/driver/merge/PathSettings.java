package io.gitlcs.driver.merge;

import io.gitlcs.git.Attributes;
import io.gitlcs.git.GitConfig;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.MergeSettings;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The merge settings of one path. */
public record PathSettings(GitConfig config, MergeOptions options, Map<String, String> attributes) {
  /** The values of the attribute {@code merge} that ask for a merge of text. */
  private static final Set<String> TEXT_DRIVERS = Set.of("set", "text", "lcs");

  public static PathSettings of(GitConfig config, String path, Map<String, String> attributes) {
    return new PathSettings(
        config, MergeSettings.options(config::getAll, path, attributes), attributes);
  }

  public PathSettings with(UnaryOperator<MergeOptions> change) {
    return new PathSettings(config, change.apply(options), attributes);
  }

  /** In the style that cuts no conflict, so that each has its own base. */
  public PathSettings whole() {
    return with(given -> given.withStyle(ConflictStyle.DIFF3));
  }

  public boolean asksForText() {
    return TEXT_DRIVERS.contains(attributes.getOrDefault("merge", "set"));
  }

  public int markerSize() {
    return Attributes.markerSize(attributes);
  }

  /** Whether a result may be staged without a person's look at it. */
  public boolean accepts(MergeResult result) {
    return !result.needsReview() || config.getBoolean(MergeSettings.AUTO_UPDATE, false);
  }
}
