package io.gitlcs.merge;

import java.util.Locale;

/**
 * The values of git's {@code merge.conflictStyle}. A style also sets how far a conflict reaches.
 */
public enum ConflictStyle {
  /** Only the lines in which the two sides differ. */
  MERGE,
  /** All of both sides, and the base. */
  DIFF3,
  /** The base too, with the lines that start or end both sides left outside. */
  ZDIFF3;

  /** The style with this {@link #id()} in any case, or an error that lists them all. */
  public static ConflictStyle named(String id) {
    for (ConflictStyle style : values()) {
      if (style.id().equalsIgnoreCase(id)) {
        return style;
      }
    }
    throw new IllegalArgumentException(
        "unknown conflict style '" + id + "'; choose from merge, diff3, zdiff3");
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean showsBase() {
    return this != MERGE;
  }
}
