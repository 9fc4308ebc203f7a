package io.gitlcs.cli.resolve;

import io.gitlcs.driver.merge.MovedCode.Move;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.Stage;
import io.gitlcs.merge.Level;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Has each file solved, then carries edits to moved code, and then renames to new uses.
 *
 * @param flags what the command line changes in each path's settings
 * @param isUndone whether the user took a path's result back, and is about to decide by hand
 */
record Solver(WorkTree tree, UnaryOperator<MergeOptions> flags, Predicate<String> isUndone) {
  /** Files are written in batches, since git rewrites its whole index for each call. */
  private static final int BATCH_BYTES = 16 << 20;

  /** What a file counts for beyond its size, so that a batch's names fit on one command line. */
  private static final int FILE_OVERHEAD = 16 << 10;

  /** What became of each path. An outcome is done if no conflict is left. */
  Map<String, FileOutcome> solve(Map<String, Map<Integer, Stage>> paths, List<String> pathspecs)
      throws IOException {
    if (!paths.isEmpty()) {
      tree.requireUnlockedIndex();
    }
    Map<String, FileOutcome> outcomes = new TreeMap<>();
    Map<String, FileSolver> batch = new TreeMap<>();
    long bytes = 0;
    for (var file : paths.entrySet()) {
      String path = file.getKey();
      if (isUndone.test(path)) {
        outcomes.put(path, new FileOutcome(false, "left alone: you undid its result"));
        continue;
      }
      batch.put(path, new FileSolver(tree, settings(path), file.getValue()));
      bytes += tree.top().path(path).toFile().length() + FILE_OVERHEAD;
      if (bytes > BATCH_BYTES) {
        solveAll(batch, outcomes);
        batch.clear();
        bytes = 0;
      }
    }
    solveAll(batch, outcomes);
    carry(paths, outcomes);
    // The whole-merge check runs only if the level may be eager for some path.
    MergeOptions anywhere = PathSettings.of(tree.config(), "", Map.of()).with(flags).options();
    if (anywhere.level() == Level.EAGER || paths.keySet().stream().anyMatch(this::isEager)) {
      Set<String> named = pathspecs.isEmpty() ? null : tree.tracked(pathspecs);
      Predicate<String> isWanted =
          path -> isEager(path) && !isUndone.test(path) && (named == null || named.contains(path));
      Revision.applyAll(
          tree,
          tree.check(flags, List.of(), merge -> new Renamer(tree, merge).plan(isWanted)),
          outcomes);
    }
    return outcomes;
  }

  private PathSettings settings(String path) {
    return tree.settings(path).with(flags);
  }

  private boolean isEager(String path) {
    return settings(path).options().level() == Level.EAGER;
  }

  private void solveAll(Map<String, FileSolver> batch, Map<String, FileOutcome> outcomes)
      throws IOException {
    Iterator<FileSolver.Plan> plans =
        List.copyOf(batch.values()).parallelStream().map(FileSolver::plan).toList().iterator();
    List<Revision> revisions = new ArrayList<>();
    for (String path : batch.keySet()) {
      FileSolver.Plan plan = plans.next();
      outcomes.put(path, plan.outcome());
      plan.notes().forEach(note -> MergeNotes.print(tree.top(), path, note));
      if (plan.revision() != null) {
        revisions.add(plan.revision());
      }
    }
    Revision.applyAll(tree, revisions, outcomes);
  }

  /** Where a conflict is left, one side may have moved the code that the other edited. */
  private void carry(Map<String, Map<Integer, Stage>> paths, Map<String, FileOutcome> outcomes)
      throws IOException {
    List<String> left =
        outcomes.entrySet().stream()
            .filter(file -> file.getValue().status() == 1)
            .map(Map.Entry::getKey)
            .filter(isUndone.negate())
            .toList();
    List<List<Move>> moves =
        left.parallelStream()
            .map(
                path ->
                    tree.history()
                        .moves(settings(path).options(), paths.getOrDefault(path, Map.of())))
            .toList();
    Carrier carrier = new Carrier(tree, flags);
    for (int at = 0; at < left.size(); at++) {
      try {
        carrier.plan(left.get(at), moves.get(at));
      } catch (Declined | Trouble e) {
        String clause =
            "its code moved to " + moves.get(at).get(0).moved().path() + ", but " + e.getMessage();
        outcomes.computeIfPresent(left.get(at), (path, outcome) -> outcome.after(clause + "; "));
      }
    }
    Revision.applyAll(tree, carrier.revisions(), outcomes);
  }
}
