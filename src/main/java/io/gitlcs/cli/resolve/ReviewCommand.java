package io.gitlcs.cli.resolve;

import io.gitlcs.cli.command.HelpOption;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.git.Stage;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewStore;
import io.gitlcs.review.ReviewStore.Entry;
import io.gitlcs.view.Palette;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "review",
    header = "Show what was resolved beyond git, and by which rule.",
    description =
        "Shows the base, both sides and the result of each place that the latest merge, rebase or"
            + " solve resolved.")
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

  @Mixin HelpOption help = new HelpOption();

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
    Map<Entry, String> paths = readPaths(call, tree.store());
    if (messageFile != null) {
      new Trailers(tree).addTo(call, messageFile, paths);
      return 0;
    }
    NavigableSet<Entry> matching = new TreeSet<>();
    NavigableSet<Entry> chosen = new TreeSet<>();
    Set<Entry> takenBack = new HashSet<>();
    Map<String, Map<Integer, Stage>> unmerged = tree.unmerged();
    for (String name : names.isEmpty() ? List.of("") : names) {
      List<Entry> entries = ReviewSelection.under(paths, names.isEmpty() ? "" : tree.pathOf(name));
      if (undo && entries.isEmpty()) {
        throw new Trouble("nothing is on record as resolved in " + name);
      }
      matching.addAll(entries);
      List<List<Entry>> commands = ReviewSelection.byCommand(entries);
      for (List<Entry> command : commands) {
        if (isTakenBack(tree, unmerged, command)) {
          takenBack.addAll(command);
        } else if (!all) {
          chosen.addAll(command);
          break;
        }
      }
      if (undo && takenBack.containsAll(entries)) {
        chosen.addAll(commands.get(0));
      }
    }
    if (undo) {
      return undo(call, tree, chosen);
    }
    show(call, tree.store(), all ? matching : chosen, takenBack);
    if (matching.isEmpty()) {
      call.print("Nothing is on record as resolved beyond git.\n");
    } else if (!all && chosen.size() < matching.size()) {
      call.print(chosen.isEmpty() ? "Nothing in the work tree was resolved beyond git.\n" : "");
      call.print(hint(matching.size() - chosen.size() - takenBack.size(), takenBack.size()));
    }
    return 0;
  }

  private static boolean isTakenBack(
      WorkTree tree, Map<String, Map<Integer, Stage>> unmerged, List<Entry> command)
      throws IOException {
    Set<Presence> found = EnumSet.noneOf(Presence.class);
    for (int at = command.size() - 1; at >= 0 && !found.contains(Presence.PRESENT); at--) {
      ReviewRecord record = tree.store().read(command.get(at));
      found.add(Presence.of(tree, unmerged.getOrDefault(record.path(), Map.of()), record));
    }
    return found.contains(Presence.TAKEN_BACK) && !found.contains(Presence.PRESENT);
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

  /** One unreadable record must not hide the others. */
  private static Map<Entry, String> readPaths(Invocation call, ReviewStore store)
      throws IOException {
    Map<Entry, String> paths = new TreeMap<>();
    for (Entry entry : store.entries()) {
      try {
        paths.put(entry, store.read(entry).path());
      } catch (IOException e) {
        MergeNotes.print(call, store.file(entry).toString(), "skipped: " + e.getMessage());
      }
    }
    return paths;
  }

  private void show(Invocation call, ReviewStore store, Set<Entry> chosen, Set<Entry> takenBack)
      throws IOException {
    Palette palette = Colors.palette(call, color);
    String gap = "";
    for (Entry entry : chosen) {
      call.print(gap);
      new ReviewView(call, palette)
          .show(store.read(entry), entry.time(), takenBack.contains(entry));
      gap = "\n";
    }
  }

  private static int undo(Invocation call, WorkTree tree, NavigableSet<Entry> chosen)
      throws IOException {
    tree.requireUnlockedIndex();
    OutcomePrinter printer = new OutcomePrinter(call);
    Set<String> seen = new HashSet<>();
    // A rebase may resolve one file many times; the file holds the latest result.
    for (Entry entry : chosen.descendingSet()) {
      ReviewRecord record = tree.store().read(entry);
      if (seen.add(record.path())) {
        printer.report(
            record.path(), FileOutcome.of(() -> new ConflictRestorer(tree).restore(record)));
      }
    }
    return printer.status();
  }
}
