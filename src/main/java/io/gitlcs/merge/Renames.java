package io.gitlcs.merge;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds a new entry that a side's renaming of its siblings has missed. */
public final class Renames {
  private Renames() {}

  /**
   * Whether one side added an entry with a word, such as a package's name, which the other side
   * replaced in all of the several entries that had it.
   */
  public static boolean misses(List<String> base, List<String> ours, List<String> theirs) {
    return isMissedBy(theirs, base, ours) || isMissedBy(ours, base, theirs);
  }

  private static boolean isMissedBy(List<String> renamer, List<String> base, List<String> adder) {
    Map<String, Integer> before = wordCounts(base);
    Map<String, Integer> after = wordCounts(renamer);
    int mostNew = 0;
    for (Map.Entry<String, Integer> word : after.entrySet()) {
      mostNew = Math.max(mostNew, word.getValue() - before.getOrDefault(word.getKey(), 0));
    }
    Set<String> added = new HashSet<>(adder);
    base.forEach(added::remove);
    return mostNew > 1
        && wordCounts(added).keySet().stream()
            .anyMatch(word -> !after.containsKey(word) && before.getOrDefault(word, 0) > 1);
  }

  private static Map<String, Integer> wordCounts(Collection<String> entries) {
    Map<String, Integer> counts = new HashMap<>();
    for (String entry : entries) {
      LineText.names(entry).forEach(word -> counts.merge(word, 1, Integer::sum));
    }
    return counts;
  }
}
