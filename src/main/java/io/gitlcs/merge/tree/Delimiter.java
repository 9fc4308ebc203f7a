package io.gitlcs.merge.tree;

import java.util.Comparator;

/** The text between two items, before and after the place of the first one's remark. */
record Delimiter(String separator, String space) implements Comparable<Delimiter> {
  int lineFeeds() {
    return (int) space.chars().filter(c -> c == '\n').count();
  }

  boolean hasBlankLine() {
    return lineFeeds() > 1;
  }

  /** By the room that it takes. */
  @Override
  public int compareTo(Delimiter other) {
    return Comparator.comparingInt(Delimiter::lineFeeds)
        .thenComparingInt(delimiter -> delimiter.space.length())
        .thenComparing(delimiter -> delimiter.separator + delimiter.space)
        .compare(this, other);
  }
}
