package io.gitlcs.cli.resolve;

import io.gitlcs.git.BlobIds;
import io.gitlcs.git.Git;
import io.gitlcs.git.Stage;
import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Invocation;
import io.gitlcs.review.ReviewRecord;
import io.gitlcs.review.ReviewStore.Entry;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Notes in a commit's message what the rules resolved in the files that it is about to commit. */
record Trailers(WorkTree tree) {
  private static final String KEY = "Lcs-Resolved";

  /**
   * @param paths the path of each record, oldest first
   */
  void addTo(Invocation user, String messageFile, Map<Entry, String> paths) throws IOException {
    user.read(messageFile);
    Map<String, Entry> latest = new TreeMap<>();
    paths.forEach((entry, path) -> latest.put(path, entry));
    List<String> changes =
        RawStrings.splitAtNul(tree.git().run("diff-index", "--cached", "-z", "HEAD", "--").out());
    Set<String> replaced = new HashSet<>();
    Map<String, Stage> staged = new HashMap<>();
    for (int at = 0; at + 1 < changes.size(); at += 2) {
      String[] fields = changes.get(at).split(" ", -1);
      replaced.add(fields[2]);
      staged.put(changes.get(at + 1), new Stage(fields[1], fields[3]));
    }
    List<String> trailers = new ArrayList<>();
    for (Map.Entry<String, Entry> file : latest.entrySet()) {
      Stage stage = staged.get(file.getKey());
      if (stage == null) {
        continue;
      }
      ReviewRecord record = tree.store().read(file.getValue());
      // A record is of this commit if it replaces that merge's own side, under whatever name.
      if (replaced.contains(BlobIds.of(record.versions().ours(), stage.id().length()))
          && (stage.holds(record.merged())
              || Presence.of(tree, Map.of(), record) == Presence.PRESENT)) {
        String rules = " (" + String.join(", ", record.rules()) + ")";
        trailers.add("--trailer=" + KEY + ": " + PathQuoting.quote(record.path(), true) + rules);
      }
    }
    if (!trailers.isEmpty()) {
      trailers.addAll(
          0,
          List.of(
              "interpret-trailers", "--in-place", "--no-divider", "--if-exists=addIfDifferent"));
      trailers.addAll(List.of("--", messageFile));
      new Git(user).output(trailers.toArray(String[]::new));
    }
  }
}
