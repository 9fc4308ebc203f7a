package io.gitlcs.cli.resolve;

import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Stage;
import io.gitlcs.git.Versions;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.patch.MarkedText.Conflict;
import io.gitlcs.patch.MarkedText.Section;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.TextTooLargeException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Finds the files that have conflicts, has each solved, and stages those that need no more. */
public final class Solver {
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
    solve(tree.select(pathspecs), listener);
  }

  void solve(Map<String, Map<Integer, Stage>> paths, FileOutcome.Listener listener)
      throws IOException {
    if (!paths.isEmpty()) {
      tree.requireUnlockedIndex();
    }
    SolutionWriter writer = new SolutionWriter(tree, listener);
    for (var entry : paths.entrySet()) {
      String path = entry.getKey();
      PathSettings settings = PathSettings.of(config, path, tree.attributes(path)).with(flags);
      Solution solution;
      try {
        solution = solve(entry.getValue(), settings);
      } catch (Declined | TextTooLargeException | Trouble | IOException e) {
        solution = Solution.unchanged(FileOutcome.leftAlone(e));
      }
      writer.add(path, solution);
    }
    writer.flush();
  }

  private Solution solve(Map<Integer, Stage> stages, PathSettings settings) throws IOException {
    MergeOptions options = settings.options();
    if (!settings.asksForText()) {
      throw new Declined("its attributes ask for another kind of merge");
    }
    boolean unmerged = !stages.isEmpty() && !stages.containsKey(0);
    Versions staged = unmerged ? fromIndex(stages, options) : null;
    WorkFile file = new WorkFile(tree, options.path(), settings.markerSize());
    // Git leaves our version of a UTF-16 file, without markers.
    boolean leftAsBinary = staged != null && file.isUtf16() && file.holds(staged.ours());
    if (file.text().conflicts().isEmpty() && !leftAsBinary) {
      if (file.text().malformed()) {
        throw new Declined("it has stray conflict markers");
      }
      String next = unmerged ? "; 'git add' it when it is right" : "";
      return Solution.unchanged(new FileOutcome(true, "has no conflict markers" + next));
    }
    FileSolver solver = new FileSolver(tree, config, file, unmerged ? stages : Map.of(), run);
    if (staged == null) {
      return solver.solveAsItStands(fromMarkers(file.text()), settings);
    }
    return leftAsBinary ? solver.solveAsItStands(staged, settings) : solver.solve(staged, settings);
  }

  private Versions fromIndex(Map<Integer, Stage> stages, MergeOptions options) {
    if (!stages.containsKey(2) || !stages.containsKey(3)) {
      throw new Declined("one side has no such file");
    } else if (!stages.values().stream().allMatch(Stage::isFile)) {
      throw new Declined("it is a link or a submodule");
    }
    Versions versions = tree.blobs().read(stages);
    if (versions.areBinary(options)) {
      throw new Declined("it is binary");
    }
    return versions;
  }

  /** For conflicts that the index does not know of, such as those that were added by mistake. */
  private static Versions fromMarkers(MarkedText text) {
    if (text.malformed() || !text.conflicts().stream().allMatch(Conflict::hasBase)) {
      throw new Declined("it is not unmerged, and its markers do not show the base as diff3 does");
    }
    return new Versions(
        text.taking(Section.BASE), text.taking(Section.OURS), text.taking(Section.THEIRS));
  }
}
