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
    }
    return faultInCode(call, settings);
  }

  /** A merge that needs the parser. Under some settings it is a conflict, which is no fault. */
  private static Optional<String> faultInCode(Invocation call, Map<String, String> settings)
      throws IOException {
    try (ScratchRepository scratch = new ScratchRepository(call)) {
      String code = "class A {\n  void one() {}\n}\n";
      scratch.diverge(
          "A.java",
          code,
          code.replace("{}", "{}\n  void two() {}"),
          code.replace("{}", "{}\n  void three() {}"));
      scratch.configure(settings);
      return scratch
          .git()
          .run("merge", "-q", "--no-edit", "topic")
          .err()
          .lines()
          .filter(line -> line.contains("; using git's own"))
          .findFirst()
          .map(line -> "a trial merge with the native parser failed: " + cause(line));
    }
  }

  /** A driver that falls back to git gives the right result, and says so. */
  private static boolean failed(Git.Result result) {
    return result.status() != 0 || result.err().contains("git-lcs: ");
  }

  private static String reason(Git.Result result) {
    return result.err().isBlank() ? "its result was wrong" : cause(result.complaint());
  }

  private static String cause(String message) {
    return message.replaceFirst("^git-lcs: ", "").replaceFirst("; using git's own.*", "");
  }
}
