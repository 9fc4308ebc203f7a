package io.gitlcs.cli.resolve;

import io.gitlcs.cli.command.HelpOption;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.driver.diff.DiffFlag;
import io.gitlcs.driver.diff.DiffFlags.Use;
import io.gitlcs.driver.diff.ViewSettings;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewStore;
import io.gitlcs.review.ReviewStore.Entry;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.view.Palette;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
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
    WorkTree tree = new WorkTree(call);
    Map<Entry, String> paths = readPaths(call, tree.store());
    NavigableSet<Entry> matching = new TreeSet<>();
    NavigableSet<Entry> chosen = new TreeSet<>();
    for (String name : names.isEmpty() ? List.of("") : names) {
      List<Entry> entries = ReviewSelection.under(paths, names.isEmpty() ? "" : tree.pathOf(name));
      if (undo && entries.isEmpty()) {
        throw new Trouble("nothing is on record as resolved in " + name);
      }
      matching.addAll(entries);
      chosen.addAll(all ? entries : ReviewSelection.latest(entries));
    }
    if (undo) {
      return undo(call, tree, chosen);
    }
    show(call, tree.store(), chosen, matching.size() - chosen.size());
    return 0;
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

  private void show(Invocation call, ReviewStore store, Set<Entry> chosen, int earlier)
      throws IOException {
    ViewSettings settings =
        new ViewSettings(
            color.isEmpty() ? List.of() : List.of(new Use(DiffFlag.COLOR, color, false)));
    Palette palette = settings.resolve(GitConfig.of(call), call, call.outIsTerminal()).palette();
    String gap = "";
    for (Entry entry : chosen) {
      call.print(gap);
      new ReviewView(call, palette).show(store.read(entry), entry.time());
      gap = "\n";
    }
    if (chosen.isEmpty()) {
      call.print("Nothing is on record as resolved beyond git.\n");
    } else if (earlier > 0) {
      call.print("\n--all also shows " + MergeNotes.count(earlier, "earlier record") + ".\n");
    }
  }

  private static int undo(Invocation call, WorkTree tree, NavigableSet<Entry> chosen)
      throws IOException {
    OutcomePrinter printer = new OutcomePrinter(call);
    Set<String> seen = new HashSet<>();
    // A rebase may resolve one file many times; the file holds the latest result.
    for (Entry entry : chosen.descendingSet()) {
      ReviewRecord record = tree.store().read(entry);
      if (seen.add(record.path())) {
        FileOutcome outcome;
        try {
          outcome = new ConflictRestorer(tree).restore(record);
        } catch (Trouble | TextTooLargeException e) {
          outcome = new FileOutcome(false, "left alone: " + e.getMessage());
        }

        printer.report(record.path(), outcome);
      }
    }
    return printer.status();
  }
}
