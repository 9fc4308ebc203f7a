package io.gitlcs.merge;

import java.util.Locale;

/** How far a merge goes beyond git's. Each level includes the one before it. */
public enum Level {
  /** The classic three-way merge. */
  LINES,
  /** Adds the guards, and the resolvers that are nearly always right. */
  SAFE,
  /** Adds the resolvers whose results a person should look over. */
  EAGER;

  /** The level with this {@link #id()} in any case, or an error that lists them all. */
  public static Level named(String id) {
    for (Level level : values()) {
      if (level.id().equalsIgnoreCase(id)) {
        return level;
      }
    }
    throw new IllegalArgumentException(
        "unknown merge level '" + id + "'; choose from lines, safe, eager");
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
