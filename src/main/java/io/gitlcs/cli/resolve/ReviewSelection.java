package io.gitlcs.cli.resolve;

import io.gitlcs.review.ReviewStore.Entry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Chooses stored records by their paths and by the command that stored them. */
public final class ReviewSelection {
  /** Parts two commands whose process ids are the same, or were not known. */
  private static final Duration LONGEST_PAUSE = Duration.ofMinutes(1);

  private ReviewSelection() {}

  /**
   * The entries at or below a path, oldest first.
   *
   * @param paths the path of each entry, oldest first
   * @param wanted empty for the whole work tree
   */
  public static List<Entry> under(Map<Entry, String> paths, String wanted) {
    List<Entry> entries = new ArrayList<>();
    paths.forEach(
        (entry, path) -> {
          if (wanted.isEmpty() || path.equals(wanted) || path.startsWith(wanted + "/")) {
            entries.add(entry);
          }
        });
    return entries;
  }

  /**
   * Some entries, oldest first, parted by the command that stored them; the latest command first.
   */
  public static List<List<Entry>> byCommand(List<Entry> entries) {
    List<List<Entry>> commands = new ArrayList<>();
    int end = entries.size();
    for (int from = end - 1; from >= 0; from--) {
      if (from == 0 || !areOfOneCommand(entries.get(from - 1), entries.get(from))) {
        commands.add(entries.subList(from, end));
        end = from;
      }
    }
    return commands;
  }

  private static boolean areOfOneCommand(Entry earlier, Entry later) {
    return earlier.run().equals(later.run())
        && Duration.between(earlier.time(), later.time()).compareTo(LONGEST_PAUSE) < 0;
  }
}
