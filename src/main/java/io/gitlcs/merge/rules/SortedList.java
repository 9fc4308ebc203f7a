package io.gitlcs.merge.rules;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.Rule;
import io.gitlcs.merge.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Merges both sides' entries into a list that the file keeps sorted, in that same order. */
public final class SortedList extends ClashRule {
  private static final int LOOK_AROUND = 8;

  /** Sorted lines that it takes to believe in a list whose order may matter. */
  private static final int PLAIN_EVIDENCE = 5;

  /** The same for a long list whose order is free; a short one has only to be sorted throughout. */
  private static final int FREE_EVIDENCE = 4;

  /** The orders that people and their formatters use. */
  private enum Collation implements Comparator<Entry> {
    BY_NAME,
    IGNORING_CASE,
    BY_LINE;

    @Override
    public int compare(Entry a, Entry b) {
      return switch (this) {
        case BY_NAME -> a.name().compareTo(b.name());
        case IGNORING_CASE -> a.name().compareToIgnoreCase(b.name());
        case BY_LINE -> a.body().compareTo(b.body());
      };
    }
  }

  public SortedList() {
    super(Rule.SORTED_LIST);
  }

  @Override
  @Nullable Span resolve(Clash clash) {
    EntryMerge list = EntryMerge.of(clash);
    if (list == null || list.hasChildBelow()) {
      return null;
    }
    List<Entry> above = siblings(list, clash.base().from() - 1, -1);
    List<Entry> below = siblings(list, clash.base().to(), 1);
    List<Entry> best = null;
    int mostEvidence = -1;
    boolean inString = clash.touchesLongString();
    for (Collation order : Collation.values()) {
      List<Entry> sorted = new ArrayList<>(list.merged());
      sorted.sort(order);
      if (!ascends(list.ours(), order)
          || !ascends(list.theirs(), order)
          || !ascends(sorted, order)) {
        continue;
      }
      int before = run(sorted.get(0), above, order.reversed());
      int after = run(sorted.get(sorted.size() - 1), below, order);
      int evidence = before + after + clash.base().count();
      boolean fits = (before > 0 || above.isEmpty()) && (after > 0 || below.isEmpty());
      boolean throughout = before == above.size() && after == below.size();
      boolean believed =
          (list.type() == Entry.Type.PLAIN || inString)
              ? evidence >= PLAIN_EVIDENCE
              : evidence >= FREE_EVIDENCE || (throughout && evidence > 0);
      if (fits && believed && evidence > mostEvidence) {
        best = sorted;
        mostEvidence = evidence;
      }
    }
    return best == null ? null : list.write(best);
  }

  /** The entries of the same list from a line of the base outwards. */
  private static List<Entry> siblings(EntryMerge list, int from, int step) {
    List<Entry> found = new ArrayList<>();
    for (int line = from; found.size() < LOOK_AROUND; line += step) {
      Entry entry = Entry.of(list.clash().base().line(line), list.clash().language());
      if (entry == null || !entry.isSiblingOf(list.ours().get(0))) {
        break;
      }
      found.add(entry);
    }
    return found;
  }

  private static boolean ascends(List<Entry> entries, Collation order) {
    return run(entries.get(0), entries.subList(1, entries.size()), order) == entries.size() - 1;
  }

  /** How many entries follow the first in strictly rising order. */
  private static int run(Entry first, List<Entry> rest, Comparator<Entry> order) {
    int count = 0;
    while (count < rest.size()
        && order.compare(count == 0 ? first : rest.get(count - 1), rest.get(count)) < 0) {
      count++;
    }
    return count;
  }
}
