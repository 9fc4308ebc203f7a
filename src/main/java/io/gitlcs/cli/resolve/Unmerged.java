package io.gitlcs.cli.resolve;

import io.gitlcs.cli.explain.History;
import io.gitlcs.cli.explain.Operation;
import io.gitlcs.driver.merge.PathSettings;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Stage;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.process.Trouble;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The unmerged paths that a user asked about, and the operation that left them. */
final class Unmerged {
  private final WorkTree tree;
  private final GitConfig config;
  private final UnaryOperator<MergeOptions> flags;
  private final Map<String, Map<Integer, Stage>> paths;
  private final History history;

  Unmerged(WorkTree tree, List<String> pathspecs, UnaryOperator<MergeOptions> flags) {
    this.tree = tree;
    this.config = GitConfig.of(tree.call());
    this.flags = flags;
    Operation operation = Operation.underWay(tree.call(), tree.gitDirectory());
    if (operation.type() == Operation.Type.UNKNOWN && tree.unmerged().isEmpty()) {
      throw new Trouble("no merge, rebase or cherry-pick has stopped, and no path is unmerged");
    }
    history = new History(tree.git(), tree.blobs(), operation);
    paths = tree.select(pathspecs);
    paths.values().removeIf(stages -> stages.isEmpty() || stages.containsKey(0));
  }

  Operation operation() {
    return history.operation();
  }

  Map<String, Map<Integer, Stage>> paths() {
    return paths;
  }

  /** Every path, or a {@link Trouble} if the markers of one do not add up. */
  List<UnmergedFile> openAll() {
    List<UnmergedFile> files = new ArrayList<>();
    for (Map.Entry<String, Map<Integer, Stage>> entry : paths.entrySet()) {
      String path = entry.getKey();
      PathSettings settings = PathSettings.of(config, path, tree.attributes(path)).with(flags);
      UnmergedFile file = new UnmergedFile(tree, config, history, settings, entry.getValue());
      if (file.obstacle() == null && file.read().text().malformed()) {
        throw new Trouble(
            path + " has conflict markers that do not add up; mend them, or name other paths");
      }
      files.add(file);
    }
    return files;
  }
}
