package io.gitlcs.cli.setup;

import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A real diff and a real merge through the drivers, just as the user has configured them. */
final class RoundTrip {
  private static final String FILE = "sample.txt";
  private static final String BASE = "one\ntwo\nthree\nfour\nfive\n";
  private static final String OURS = BASE.replace("one", "first");
  private static final String MERGED = OURS.replace("five", "last");
  private static final String CODE = "class A {\n  void one() {}\n%s}\n";

  private RoundTrip() {}

  /** What went wrong, or null if nothing did. */
  static @Nullable String fault(ScratchRepository scratch, GitConfig config) throws IOException {
    Git git = scratch.git();
    for (String prefix : List.of("lcs.", "diff.lcs.", "merge.lcs.")) {
      git = git.withSettings(config.withPrefix(prefix));
    }
    scratch.diverge(FILE, BASE, OURS, BASE.replace("five", "last"));
    Git.Result merge = git.run("merge", "-q", "--no-edit", "topic");
    if (failed(merge) || !scratch.read(FILE).equals(MERGED)) {
      return "a trial merge failed: " + reason(merge);
    }
    scratch.commit("Undo", FILE, BASE);
    Git.Result diff = git.run("diff", "--no-color", "HEAD", "HEAD~");
    if (failed(diff)
        || git.withInput(diff.out()).run("apply", "--index").status() != 0
        || !scratch.read(FILE).equals(MERGED)) {
      return "a trial diff failed: " + reason(diff);
    }
    // This merge needs the parser. Under some settings it is a conflict, which is no fault.
    scratch.diverge(
        "A.java",
        CODE.formatted(""),
        CODE.formatted("  void two() {}\n"),
        CODE.formatted("  void three() {}\n"));
    merge = git.run("merge", "-q", "--no-edit", "topic");
    return merge.err().contains("; using git's own")
        ? "a trial merge with the native parser failed: " + reason(merge)
        : null;
  }

  /** A driver that falls back to git gives the right result, and says so. */
  private static boolean failed(Git.Result result) {
    return result.status() != 0 || result.err().contains("git-lcs: ");
  }

  private static String reason(Git.Result result) {
    Matcher fallback = Pattern.compile("git-lcs: (.*); using git's own").matcher(result.err());
    if (fallback.find()) {
      return fallback.group(1);
    }
    return result.err().isBlank() ? "its result was wrong" : result.complaint();
  }
}
