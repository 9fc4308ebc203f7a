package io.gitlcs.text;

/**
 * A range of an old sequence and one of a new, as ids. An old and a new element have the same id
 * just when they are equal.
 *
 * @param alphabet more than the highest id; the last id below it is for new elements with no match
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Stretch(int oldStart, int[] oldIds, int newStart, int[] newIds, int alphabet) {
  /** Whether any new element has a match. */
  public boolean hasMatch() {
    for (int id : newIds) {
      if (id != alphabet - 1) {
        return oldIds.length > 0;
      }
    }
    return false;
  }
}
