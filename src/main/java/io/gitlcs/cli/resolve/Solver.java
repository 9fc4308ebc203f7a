package io.gitlcs.cli.resolve;

import io.gitlcs.cli.resolve.WorkTree.Stage;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.patch.MarkedText.Section;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Finds the files that have conflicts, has each solved, and stages those that need no more. */
public final class Solver {
  /** The values of the attribute {@code merge} that ask for a merge of text. */
  private static final Set<String> TEXT_DRIVERS = Set.of("set", "text", "lcs");

  private final WorkTree tree;
  private final GitConfig config;
  private final UnaryOperator<MergeOptions> flags;
  private final String run = "solve" + Long.toHexString(System.nanoTime());

  /**
   * @param flags what the command line changes in each path's settings
   */
  public Solver(WorkTree tree, UnaryOperator<MergeOptions> flags) {
    this.tree = tree;
    this.config = GitConfig.of(tree.call());
    this.flags = flags;
  }

  /**
   * Reports on each unmerged path that matches, and on each file named outright. An outcome is done
   * if no conflict is left.
   */
  public void solve(List<String> pathspecs, FileOutcome.Listener listener) throws IOException {
    Map<String, Map<Integer, Stage>> paths = new TreeMap<>();
    if (pathspecs.isEmpty()) {
      paths.putAll(tree.unmerged());
    }
    for (String pathspec : pathspecs) {
      String path = tree.pathOf(pathspec);
      if (tree.hasFile(path)) {
        paths.put(path, tree.stages(path));
      } else {
        paths.putAll(tree.unmerged(pathspec));
      }
    }
    for (var entry : paths.entrySet()) {
      String path = entry.getKey();
      PathSettings settings = PathSettings.of(tree.call(), config, path);
      MergeOptions options = flags.apply(settings.options());
      try {
        listener.report(path, solve(entry.getValue(), options, settings.attributes()));
      } catch (Trouble | TextTooLargeException e) {
        listener.report(path, new FileOutcome(false, "left alone: " + e.getMessage()));
      }
    }
  }

  private FileOutcome solve(
      Map<Integer, Stage> stages, MergeOptions options, Map<String, String> attributes)
      throws IOException {
    if (!TEXT_DRIVERS.contains(attributes.getOrDefault("merge", "set"))) {
      throw new Trouble("its attributes ask for another kind of merge");
    }
    boolean unmerged = !stages.isEmpty() && !stages.containsKey(0);
    Versions staged = unmerged ? fromIndex(stages, options) : null;
    WorkFile file = new WorkFile(tree, options.path(), markerSize(attributes));
    // Git leaves our version of a UTF-16 file, without markers.
    boolean leftAsBinary = staged != null && file.isUtf16() && file.holds(staged.ours());
    if (file.text().conflicts().isEmpty() && !leftAsBinary) {
      if (file.text().malformed()) {
        throw new Trouble("it has stray conflict markers");
      }
      String next = unmerged ? "; 'git add' it when it is right" : "";
      return new FileOutcome(true, "has no conflict markers" + next);
    }
    FileSolver solver = new FileSolver(tree, file, run);
    FileSolver.Solution solution =
        staged == null
            ? solver.solveAsItStands(fromMarkers(file.text()), options)
            : leftAsBinary
                ? solver.solveAsItStands(staged, options)
                : solver.solve(staged, options);
    FileOutcome outcome = solution.outcome();
    if (!outcome.done() || !unmerged) {
      return outcome;
    }
    boolean waits = solution.needsReview() && !config.getBoolean(MergeSettings.AUTO_UPDATE, false);
    if (waits || solution.edited() || leftAsBinary || hasModeConflict(stages)) {
      return new FileOutcome(true, outcome.note() + ", then 'git add' it");
    }
    tree.git().output("update-index", "--", options.path());
    return new FileOutcome(true, outcome.note() + "; staged");
  }

  private Versions fromIndex(Map<Integer, Stage> stages, MergeOptions options) {
    if (!stages.containsKey(2) || !stages.containsKey(3)) {
      throw new Trouble("one side has no such file");
    } else if (!stages.values().stream().allMatch(Stage::isFile)) {
      throw new Trouble("it is a link or a submodule");
    }
    Versions versions =
        new Versions(
            tree.content(stages.get(1)), tree.content(stages.get(2)), tree.content(stages.get(3)));
    if (versions.areBinary(options)) {
      throw new Trouble("it is binary");
    }
    return versions;
  }

  /** For conflicts that the index does not know of, such as those that were added by mistake. */
  private static Versions fromMarkers(MarkedText text) {
    if (text.malformed() || !text.conflicts().stream().allMatch(Conflict::hasBase)) {
      throw new Trouble("it is not unmerged, and its markers do not show the base as diff3 does");
    }
    return new Versions(
        text.taking(Section.BASE), text.taking(Section.OURS), text.taking(Section.THEIRS));
  }

  private static boolean hasModeConflict(Map<Integer, Stage> stages) {
    return stages.values().stream().map(Stage::mode).distinct().count() == stages.size();
  }

  private static int markerSize(Map<String, String> attributes) {
    String size = attributes.getOrDefault("conflict-marker-size", "");
    return size.matches("0*[1-9][0-9]{0,4}")
        ? Integer.parseInt(size)
        : ConflictMarkers.DEFAULT_SIZE;
  }
}
