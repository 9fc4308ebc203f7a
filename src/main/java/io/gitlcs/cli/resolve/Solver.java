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
    if (!paths.isEmpty()) {
      tree.requireUnlockedIndex();
    }
    for (var entry : paths.entrySet()) {
      String path = entry.getKey();
      PathSettings settings = PathSettings.of(tree.call(), config, path);
      MergeOptions options = flags.apply(settings.options());
      listener.report(
          path, FileOutcome.of(() -> solve(entry.getValue(), options, settings.attributes())));
    }
  }

  private FileOutcome solve(
      Map<Integer, Stage> stages, MergeOptions options, Map<String, String> attributes)
      throws IOException {
    if (!TEXT_DRIVERS.contains(attributes.getOrDefault("merge", "set"))) {
      throw new Declined("its attributes ask for another kind of merge");
    }
    boolean unmerged = !stages.isEmpty() && !stages.containsKey(0);
    Versions staged = unmerged ? fromIndex(stages, options) : null;
    WorkFile file = new WorkFile(tree, options.path(), markerSize(attributes));
    // Git leaves our version of a UTF-16 file, without markers.
    boolean leftAsBinary = staged != null && file.isUtf16() && file.holds(staged.ours());
    if (file.text().conflicts().isEmpty() && !leftAsBinary) {
      if (file.text().malformed()) {
        throw new Declined("it has stray conflict markers");
      }
      String next = unmerged ? "; 'git add' it when it is right" : "";
      return new FileOutcome(true, "has no conflict markers" + next);
    }
    boolean autoUpdate = config.getBoolean(MergeSettings.AUTO_UPDATE, false);
    FileSolver solver = new FileSolver(tree, file, unmerged ? stages : Map.of(), autoUpdate, run);
    if (staged == null) {
      return solver.solveAsItStands(fromMarkers(file.text()), options);
    }
    return leftAsBinary ? solver.solveAsItStands(staged, options) : solver.solve(staged, options);
  }

  private Versions fromIndex(Map<Integer, Stage> stages, MergeOptions options) {
    if (!stages.containsKey(2) || !stages.containsKey(3)) {
      throw new Declined("one side has no such file");
    } else if (!stages.values().stream().allMatch(Stage::isFile)) {
      throw new Declined("it is a link or a submodule");
    }
    Versions versions =
        new Versions(
            tree.content(stages.get(1)), tree.content(stages.get(2)), tree.content(stages.get(3)));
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

  private static int markerSize(Map<String, String> attributes) {
    String size = attributes.getOrDefault("conflict-marker-size", "");
    return size.matches("0*[1-9][0-9]{0,4}")
        ? Integer.parseInt(size)
        : ConflictMarkers.DEFAULT_SIZE;
  }
}
