package io.gitlcs.cli.resolve;

import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.explain.Screen;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewStore.Entry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "review",
    header = "Show what was resolved beyond git, and by which rule.",
    description =
        "Shows what each side did, and the result, at each place that the latest merge, rebase or"
            + " pick resolved.")
public final class ReviewCommand implements Subcommand {
  @Parameters(
      paramLabel = "PATH",
      description = "Only these files or folders, from the latest command that resolved them.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--all", description = "Show what earlier commands resolved too.")
  private boolean all;

  @Option(
      names = "--undo",
      description = "Put the plain conflicts back in each PATH, keeping your later edits.")
  private boolean undo;

  @Option(
      names = "--trailers",
      paramLabel = "FILE",
      description =
          "Add an Lcs-Resolved trailer to this commit message for each staged file that was"
              + " resolved. For a prepare-commit-msg hook.")
  private @Nullable String messageFile;

  @Option(
      names = "--color",
      arity = "0..1",
      fallbackValue = "always",
      paramLabel = "WHEN",
      description = "always, never or auto.")
  private String color = "";

  @Override
  public int run(Invocation call) throws IOException {
    if (undo && (names.isEmpty() || all)) {
      throw new Trouble("--undo needs a path, or . for every file, and cannot take --all");
    }
    if (messageFile != null && (undo || all || !names.isEmpty())) {
      throw new Trouble("--trailers takes no path, --all or --undo");
    }
    try (WorkTree tree = new WorkTree(call)) {
      return review(call, tree);
    }
  }

  private int review(Invocation call, WorkTree tree) throws IOException {
    Records records = new Records(tree);
    if (messageFile != null) {
      new Trailers(tree).addTo(call, messageFile, records.all().values());
      return 0;
    }
    NavigableMap<Entry, ReviewRecord> matching = new TreeMap<>();
    NavigableMap<Entry, ReviewRecord> chosen = new TreeMap<>();
    Set<Entry> takenBack = new HashSet<>();
    Presence presence = new Presence(tree);
    for (String name : names.isEmpty() ? List.of("") : names) {
      List<NavigableMap<Entry, ReviewRecord>> operations =
          records.under(names.isEmpty() ? "" : tree.pathOf(name));
      if (undo && operations.isEmpty()) {
        throw new Trouble("nothing is on record as resolved in " + name);
      }
      operations.forEach(matching::putAll);
      Map<Entry, ReviewRecord> latest = undo ? operations.get(0) : Map.of();
      for (NavigableMap<Entry, ReviewRecord> operation : operations) {
        if (operation.descendingMap().values().stream().noneMatch(presence::has)) {
          takenBack.addAll(operation.keySet());
        } else if (!all) {
          latest = operation;
          break;
        }
      }
      chosen.putAll(latest);
    }
    if (undo) {
      return undo(call, tree, records, chosen);
    }
    show(tree, all ? matching : chosen, takenBack);
    if (matching.isEmpty()) {
      call.print("Nothing is on record as resolved beyond git.\n");
    } else if (!all && chosen.size() < matching.size()) {
      call.print(chosen.isEmpty() ? "Nothing in the work tree was resolved beyond git.\n" : "");
      call.print(hint(matching.size() - chosen.size() - takenBack.size(), takenBack.size()));
    }
    return 0;
  }

  private static String hint(int earlier, int takenBack) {
    List<String> parts = new ArrayList<>();
    if (earlier > 0) {
      parts.add(MergeNotes.count(earlier, "earlier record"));
    }
    if (takenBack > 0) {
      parts.add(MergeNotes.count(takenBack, "record") + " no longer in the work tree");
    }
    return "\n--all also shows " + String.join(", and ", parts) + ".\n";
  }

  private void show(WorkTree tree, Map<Entry, ReviewRecord> chosen, Set<Entry> takenBack)
      throws IOException {
    // Where solve merged the driver's versions again, its record has all that the driver's has.
    Map<Object, Entry> latest = new HashMap<>();
    chosen.forEach(
        (entry, record) ->
            latest.put(all ? entry : List.of(record.path(), record.texts().subList(0, 3)), entry));
    ReviewView view = new ReviewView(tree, Screen.of(tree.top(), tree.config(), color));
    String gap = "";
    for (Map.Entry<Entry, ReviewRecord> stored : chosen.entrySet()) {
      if (latest.containsValue(stored.getKey())) {
        tree.top().print(gap);
        view.show(stored.getKey(), stored.getValue(), takenBack.contains(stored.getKey()));
        gap = "\n";
      }
    }
  }

  private static int undo(
      Invocation call, WorkTree tree, Records records, NavigableMap<Entry, ReviewRecord> chosen)
      throws IOException {
    tree.requireUnlockedIndex();
    ConflictRestorer restorer = new ConflictRestorer(tree);
    Map<String, FileOutcome> outcomes = new TreeMap<>();
    Set<String> finished = new HashSet<>();
    Set<String> runs = new HashSet<>();
    // A rebase may resolve one file many times; the file holds the latest result.
    for (Map.Entry<Entry, ReviewRecord> stored : chosen.descendingMap().entrySet()) {
      ReviewRecord record = stored.getValue();
      if (record.before() == null && finished.add(record.path())) {
        outcomes.put(record.path(), FileOutcome.of(() -> restorer.restore(record)));
      } else if (!finished.contains(record.path()) && runs.add(stored.getKey().run())) {
        List<ReviewRecord> together = records.changedWith(stored.getKey());
        FileOutcome outcome = FileOutcome.of(() -> restorer.restoreTogether(together));
        together.forEach(each -> outcomes.put(each.path(), outcome));
        if (!outcome.done()) {
          together.forEach(each -> finished.add(each.path()));
        }
      }
    }
    return FileOutcome.print(call, outcomes);
  }
}
