package io.gitlcs.merge;

import java.util.Locale;
import java.util.StringJoiner;

/** The guards and resolvers, by the names that users see and can switch off. */
public enum Rule {
  AMBIGUOUS_PLACE(Kind.GUARD, Level.SAFE, "two edits touch when one is placed differently"),
  NEIGHBOURS(Kind.IN_PLACE, Level.SAFE, "the sides edited neighbouring lines"),
  MOVED_BLOCK(Kind.ACROSS_FILE, Level.SAFE, "one side edited a block that the other moved"),
  WORDS(Kind.IN_PLACE, Level.EAGER, "the sides edited different words of one line"),
  UTF_16(Kind.ENCODING, Level.SAFE, "UTF-16 was merged as text");

  /** What a rule does. */
  public enum Kind {
    /** Raises a conflict where git would merge. */
    GUARD,
    /** Merges a conflict where it stands, so that it can be put back by itself. */
    IN_PLACE,
    /** Merges a conflict by changing other places as well. */
    ACROSS_FILE,
    /** Reads as text what git calls binary. */
    ENCODING
  }

  private final Kind kind;
  private final Level level;
  private final String summary;

  Rule(Kind kind, Level level, String summary) {
    this.kind = kind;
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

  public Kind kind() {
    return kind;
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
