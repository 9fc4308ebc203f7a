package io.gitlcs.diff;

import io.gitlcs.text.Lines;
import org.jspecify.annotations.Nullable;

/** One of two compared sequences, as the placement of edits sees it. */
public interface Side {
  boolean has(int index);

  /** Whether two of its elements count as equal. */
  boolean equal(int first, int second);

  /** The text that a person sees, or null if the elements are not lines. */
  @Nullable Lines lines();

  /** Lines that count as equal when their keys, one for each line, have the same bytes. */
  record Text(Lines lines, Lines keys) implements Side {
    @Override
    public boolean has(int index) {
      return keys.has(index);
    }

    @Override
    public boolean equal(int first, int second) {
      return keys.sameLine(first, keys, second);
    }
  }
}
