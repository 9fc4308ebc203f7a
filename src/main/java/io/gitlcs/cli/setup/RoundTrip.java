package io.gitlcs.cli.setup;

import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** A real diff and a real merge through the drivers, just as the user has configured them. */
final class RoundTrip {
  private static final String FILE = "sample.txt";
  private static final String BASE = "one\ntwo\nthree\nfour\nfive\n";
  private static final String OURS = BASE.replace("one", "first");
  private static final String MERGED = OURS.replace("five", "last");

  private RoundTrip() {}

  /** What went wrong, if anything did. */
  static Optional<String> fault(Invocation call, GitConfig config) throws IOException {
    Map<String, String> settings = new HashMap<>(config.withPrefix("lcs."));
    settings.putAll(config.withPrefix("diff.lcs."));
    settings.putAll(config.withPrefix("merge.lcs."));
    try (ScratchRepository scratch = new ScratchRepository(call)) {
      scratch.diverge(FILE, BASE, OURS, BASE.replace("five", "last"));
      scratch.configure(settings);
      Git git = scratch.git();
      Git.Result merge = git.run("merge", "-q", "--no-edit", "topic");
      if (failed(merge) || !scratch.read(FILE).equals(MERGED)) {
        return Optional.of("a trial merge failed: " + reason(merge));
      }
      scratch.write(FILE, BASE);
      Git.Result diff = git.run("diff", "--no-color");
      if (failed(diff)
          || git.withInput(diff.out()).run("apply", "-R").status() != 0
          || !scratch.read(FILE).equals(MERGED)) {
        return Optional.of("a trial diff failed: " + reason(diff));
      }
      return Optional.empty();
    }
  }

  /** A driver that falls back to git gives the right result, and says so. */
  private static boolean failed(Git.Result result) {
    return result.status() != 0 || result.err().contains("git-lcs: ");
  }

  private static String reason(Git.Result result) {
    return result.err().isBlank()
        ? "its result was wrong"
        : result.complaint().replaceFirst("^git-lcs: ", "").replaceFirst("; using git's own.*", "");
  }
}
