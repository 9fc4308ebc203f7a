package io.gitlcs.merge;

import io.gitlcs.diff.Edit;
import java.util.ArrayList;
import java.util.List;

/** The three-way walk over two lists of edits, be they of lines or of words. */
public final class Walk {
  /**
   * A range of the base that holds whole edits.
   *
   * @param ours the range, and ours in its place
   */
  public record Step(Edit ours, Edit theirs, List<Edit> ourEdits, List<Edit> theirEdits) {
    public int from() {
      return ours.oldStart();
    }

    public int to() {
      return ours.oldEnd();
    }

    public boolean isByUs() {
      return !ourEdits.isEmpty();
    }

    public boolean isByThem() {
      return !theirEdits.isEmpty();
    }
  }

  private Walk() {}

  /** A step for each run of edits that overlap or touch. */
  public static List<Step> ofTouching(List<Edit> ours, List<Edit> theirs) {
    return steps(ours, theirs, 0, 0);
  }

  /**
   * The steps in order.
   *
   * @param ourLead how far our numbers are ahead of the base's before the first edit
   */
  public static List<Step> steps(List<Edit> ours, List<Edit> theirs, int ourLead, int theirLead) {
    List<Step> steps = new ArrayList<>();
    int i = 0;
    int j = 0;
    while (i < ours.size() || j < theirs.size()) {
      int firstOurs = i;
      int firstTheirs = j;
      int from = Math.min(startOf(ours, i), startOf(theirs, j));
      int to = from;
      for (int next = from; next <= to; next = Math.min(startOf(ours, i), startOf(theirs, j))) {
        to = Math.max(to, (startOf(ours, i) == next ? ours.get(i++) : theirs.get(j++)).oldEnd());
      }
      steps.add(
          new Step(
              new Edit(
                  from, to, from + lead(ours, firstOurs, ourLead), to + lead(ours, i, ourLead)),
              new Edit(
                  from,
                  to,
                  from + lead(theirs, firstTheirs, theirLead),
                  to + lead(theirs, j, theirLead)),
              ours.subList(firstOurs, i),
              theirs.subList(firstTheirs, j)));
    }
    return steps;
  }

  private static int startOf(List<Edit> edits, int index) {
    return index < edits.size() ? edits.get(index).oldStart() : Integer.MAX_VALUE;
  }

  private static int lead(List<Edit> edits, int count, int atFirst) {
    return count == 0 ? atFirst : edits.get(count - 1).newEnd() - edits.get(count - 1).oldEnd();
  }
}
