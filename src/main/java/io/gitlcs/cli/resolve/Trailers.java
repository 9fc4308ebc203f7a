package io.gitlcs.cli.resolve;

import io.gitlcs.git.Git;
import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Invocation;
import io.gitlcs.review.ReviewRecord;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Notes in a commit's message what the rules resolved in the files that it is about to commit. */
record Trailers(WorkTree tree) {
  private static final String KEY = "Lcs-Resolved";

  void addTo(Invocation user, String messageFile, Collection<ReviewRecord> oldestFirst) {
    user.read(messageFile);
    Map<String, ReviewRecord> latest = new TreeMap<>();
    oldestFirst.forEach(record -> latest.put(record.path(), record));
    Presence presence = new Presence(tree);
    List<String> trailers = new ArrayList<>();
    for (ReviewRecord record : latest.values()) {
      if (presence.isUnderWay(record)) {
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
