package io.gitlcs.merge;

import java.util.Locale;
import java.util.StringJoiner;

/** The guards and resolvers, by the names that users see and can switch off. */
public enum Rule {
  AMBIGUOUS_PLACE(Level.SAFE, "two edits touch when one is placed in another, equally good way"),
  NEIGHBOURS(Level.SAFE, "the sides edited neighbouring lines"),
  WORDS(Level.EAGER, "the sides edited different words of one line"),
  UTF_16(Level.SAFE, "UTF-16 was merged as text");

  private final Level level;
  private final String summary;

  Rule(Level level, String summary) {
    this.level = level;
    this.summary = summary;
  }

  /** The rule with this {@link #id()}, or an error that lists them all. */
  public static Rule named(String id) {
    StringJoiner known = new StringJoiner(", ");
    for (Rule rule : values()) {
      if (rule.id().equals(id)) {
        return rule;
      }
      known.add(rule.id());
    }
    throw new IllegalArgumentException("unknown merge rule '" + id + "'; choose from " + known);
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The lowest level at which the rule applies. */
  public Level level() {
    return level;
  }

  /** What the rule found, as a clause to show to a user. */
  public String summary() {
    return summary;
  }
}
