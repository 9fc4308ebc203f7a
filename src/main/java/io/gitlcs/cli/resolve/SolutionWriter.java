package io.gitlcs.cli.resolve;

import io.gitlcs.cli.resolve.Solution.Rewrite;
import io.gitlcs.git.Stage;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Writes solutions in batches, since git rewrites its whole index for each call. The files come
 * first: if the process dies in between, they are solved and unstaged, and never the reverse.
 */
final class SolutionWriter {
  private static final int BATCH_BYTES = 8 << 20;

  private final WorkTree tree;
  private final FileOutcome.Listener listener;
  private final Map<String, Solution> batch = new LinkedHashMap<>();
  private long bytes;

  SolutionWriter(WorkTree tree, FileOutcome.Listener listener) {
    this.tree = tree;
    this.listener = listener;
  }

  void add(String path, Solution solution) throws IOException {
    batch.put(path, solution);
    bytes += solution.rewrite() == null ? 0 : solution.rewrite().text().length;
    if (bytes > BATCH_BYTES) {
      flush();
    }
  }

  void flush() throws IOException {
    Map<String, FileOutcome> failures = new HashMap<>();
    Map<String, Rewrite> toStage = new LinkedHashMap<>();
    Map<String, Map<Integer, Stage>> entries = new LinkedHashMap<>();
    for (Map.Entry<String, Solution> file : batch.entrySet()) {
      Rewrite rewrite = file.getValue().rewrite();
      if (rewrite == null) {
        continue;
      }
      try {
        rewrite.file().write(rewrite.text(), Map.of());
        if (rewrite.entry() != null) {
          toStage.put(file.getKey(), rewrite);
          entries.put(file.getKey(), Map.of(0, rewrite.entry()));
        }
      } catch (Trouble e) {
        failures.put(file.getKey(), FileOutcome.leftAlone(e));
      }
    }
    try {
      if (!toStage.isEmpty()) {
        tree.storeBlobs(toStage.values().stream().map(Rewrite::blob).toList());
        tree.setStages(entries);
        tree.refresh(entries.keySet());
      }
    } catch (Trouble e) {
      toStage.forEach((path, rewrite) -> failures.put(path, takeBack(rewrite, e)));
    }
    for (Map.Entry<String, Solution> file : batch.entrySet()) {
      FileOutcome failure = failures.get(file.getKey());
      listener.report(file.getKey(), failure != null ? failure : file.getValue().outcome().run());
    }
    batch.clear();
    bytes = 0;
  }

  private static FileOutcome takeBack(Rewrite rewrite, Trouble cause) {
    try {
      rewrite.file().restore(rewrite.text());
      return FileOutcome.leftAlone(cause);
    } catch (Trouble e) {
      return new FileOutcome(2, "solved, but not staged: " + Trouble.describe(cause));
    }
  }
}
