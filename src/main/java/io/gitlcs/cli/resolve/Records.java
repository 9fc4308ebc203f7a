package io.gitlcs.cli.resolve;

import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewStore.Entry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The stored review records of a work tree, grouped by the merge, rebase or pick that made them.
 */
final class Records {
  /** Starts the name of a run that goes on with the merge of the run before it. */
  private static final String CONTINUES = "+";

  /** Parts two commands whose process ids are the same, or were not known. */
  private static final long LONGEST_PAUSE_MICROS = 60_000_000;

  private final NavigableMap<Entry, ReviewRecord> all = new TreeMap<>();

  /** One unreadable record must not hide the others. */
  Records(WorkTree tree) {
    for (Entry entry : tree.store.entries()) {
      try {
        all.put(entry, tree.store.read(entry));
      } catch (IOException e) {
        String file = tree.store.file(entry).toString();
        MergeNotes.print(tree.top(), file, "skipped: " + e.getMessage());
      }
    }
  }

  /** The name under which {@code solve} stores records now. */
  static String newRun(WorkTree tree) {
    String run = "solve" + Long.toHexString(System.nanoTime());
    try {
      List<Entry> entries = tree.store.entries();
      boolean continues =
          !entries.isEmpty()
              && new Presence(tree).isUnderWay(tree.store.read(entries.get(entries.size() - 1)));
      return continues ? CONTINUES + run : run;
    } catch (IOException unreadable) {
      return run;
    }
  }

  /** Oldest first. */
  NavigableMap<Entry, ReviewRecord> all() {
    return all;
  }

  /**
   * The records at or below a path, by their operation, with the latest operation first.
   *
   * @param wanted empty for the whole work tree
   */
  List<NavigableMap<Entry, ReviewRecord>> under(String wanted) {
    List<NavigableMap<Entry, ReviewRecord>> operations = new ArrayList<>();
    Entry previous = null;
    for (Map.Entry<Entry, ReviewRecord> stored : all.entrySet()) {
      if (previous == null || !areOfOneOperation(previous, stored.getKey())) {
        operations.add(0, new TreeMap<>());
      }
      if (wanted.isEmpty() || (stored.getValue().path() + "/").startsWith(wanted + "/")) {
        operations.get(0).put(stored.getKey(), stored.getValue());
      }
      previous = stored.getKey();
    }
    operations.removeIf(Map::isEmpty);
    return operations;
  }

  /** The records of the one change to several files that this entry is part of. */
  List<ReviewRecord> changedWith(Entry entry) {
    return all.entrySet().stream()
        .filter(other -> other.getKey().run().equals(entry.run()))
        .map(Map.Entry::getValue)
        .toList();
  }

  private static boolean areOfOneOperation(Entry earlier, Entry later) {
    return later.run().startsWith(CONTINUES)
        || (earlier.run().equals(later.run())
            && later.micros() - earlier.micros() < LONGEST_PAUSE_MICROS);
  }
}
