package io.gitlcs.jgit;

import static io.gitlcs.jgit.ChangedPath.OURS;
import static io.gitlcs.jgit.ChangedPath.THEIRS;

import io.gitlcs.merge.Favor;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeResult;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.patch.ConflictMarkers;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jgit.attributes.Attribute;
import org.eclipse.jgit.attributes.Attributes;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.merge.ResolveMerger;
import org.eclipse.jgit.util.StringUtils;
import org.jspecify.annotations.Nullable;

/** How to merge a path, from the strategy, the merger, the config and the path's attributes. */
record HostSettings(LcsMergeStrategy strategy, Config config) {
  /** Attributes can be pushed, and each conflict repeats a marker four times. */
  private static final int LONGEST_MARKER = 200;

  /** The attributes that count for a path, or null if it is not marked. */
  @Nullable Attributes heeded(Attributes ours, Attributes theirs) {
    if (!strategy.bothSides) {
      return claims(ours) ? ours : null;
    }
    return claims(ours) || claims(theirs) ? agreed(ours, theirs) : null;
  }

  boolean followsRenames() {
    String renames = config.getString("merge", null, "renames");
    renames = renames == null ? config.getString("diff", null, "renames") : renames;
    return !Boolean.FALSE.equals(StringUtils.toBooleanOrNull(renames));
  }

  private boolean claims(Attributes attributes) {
    Attribute driver = attributes.get("merge");
    if (driver != null) {
      return TreeAttributes.namesLcs(driver);
    }
    return strategy.allTextFiles
        || LcsMergeStrategy.NAME.equals(config.getString("merge", null, "default"));
  }

  /** The attributes that both sides have alike. */
  private static Attributes agreed(Attributes ours, Attributes theirs) {
    return new Attributes(
        ours.getAll().stream()
            .filter(attribute -> attribute.equals(theirs.get(attribute.getKey())))
            .toArray(Attribute[]::new));
  }

  /** Whether a result can be staged with no person seeing it. */
  boolean accepts(MergeResult result) {
    return result.isClean()
        && (!result.needsReview() || config.getBoolean("lcs", "merge", "autoUpdate", false));
  }

  /**
   * Null if an attribute names an unknown level or rule: what was pushed must not fail a host's
   * merge. A mistake in the host's own config is an IllegalArgumentException.
   */
  @Nullable MergeOptions options(
      ResolveMerger merger, String path, Attributes attributes, boolean virtualBase) {
    Function<String, List<String>> values = key -> values(key, merger);
    if (virtualBase) {
      // As in git, which merges merge bases without the driver and without a favoured side.
      return MergeSettings.gitsOwn(values);
    }
    Level hostLevel = MergeSettings.options(values, path, Map.of()).level();
    Level cap =
        strategy.maxLevel != null
            ? Level.valueOf(strategy.maxLevel.name())
            : Collections.max(List.of(Level.SAFE, hostLevel));
    Map<String, String> valued =
        attributes.getAll().stream()
            .filter(attribute -> attribute.getValue() != null)
            .collect(Collectors.toMap(Attribute::getKey, Attribute::getValue));
    try {
      MergeOptions options = MergeSettings.options(values, path, valued);
      return options
          .withLevel(Collections.min(List.of(options.level(), cap)))
          .withFavor(favor(merger));
    } catch (IllegalArgumentException unknownName) {
      return null;
    }
  }

  /** In a virtual base, git's labels and its longer markers, which the outer merge can tell. */
  ConflictMarkers markers(ResolveMerger merger, Attributes attributes, boolean virtualBase) {
    String asked = String.valueOf(attributes.getValue("conflict-marker-size"));
    int size =
        asked.matches("0*[1-9][0-9]{0,8}")
            ? Math.min(Integer.parseInt(asked), LONGEST_MARKER)
            : ConflictMarkers.DEFAULT_SIZE;
    if (virtualBase) {
      return new ConflictMarkers(
          "Temporary merge branch 1",
          "merged common ancestors",
          "Temporary merge branch 2",
          size + 2);
    }
    String[] names = merger.getCommitNames();
    return new ConflictMarkers(names[1], names[0], names[2], size);
  }

  /** The config's values for a key, unless the host has made the choice in code. */
  private List<String> values(String key, ResolveMerger merger) {
    Enum<?> chosen =
        switch (key) {
          case "lcs.merge.level" -> strategy.level;
          case "merge.conflictStyle" -> chosenStyle(merger);
          default -> null;
        };
    if (chosen != null) {
      return List.of(chosen.name().toLowerCase(Locale.ROOT));
    }
    String[] parts = key.split("\\.", -1);
    String[] values =
        config.getStringList(parts[0], parts.length > 2 ? parts[1] : null, parts[parts.length - 1]);
    return Arrays.stream(values).map(value -> value == null ? "" : value).toList();
  }

  private static Favor favor(ResolveMerger merger) {
    return switch (merger.getContentMergeStrategy()) {
      case CONFLICT -> Favor.NONE;
      case OURS -> Favor.OURS;
      case THEIRS -> Favor.THEIRS;
      case UNION -> Favor.UNION;
    };
  }

  /** Later JGit has setConflictStyle but no getter, and its type cannot be named here. */
  private static @Nullable Enum<?> chosenStyle(ResolveMerger merger) {
    try {
      Field field = ResolveMerger.class.getDeclaredField("conflictStyle");
      field.setAccessible(true);
      return field.get(merger) instanceof Enum<?> style ? style : null;
    } catch (ReflectiveOperationException | InaccessibleObjectException onlyInTheConfig) {
      return null;
    }
  }
}
