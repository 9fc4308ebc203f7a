package io.gitlcs.cli.setup;

import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Platform;
import java.util.List;

/** Where a sound installation still changes what this user's git does. */
final class Caveats {
  private static final int TRUSTS_EXIT_CODES = 2_046;

  private Caveats() {}

  static void report(Invocation call, boolean withDiff, Report report) {
    GitConfig config = GitConfig.of(call);
    if (withDiff && config.get("diff.external") != null) {
      report.warn(
          "diff.external is set, and files with diff=lcs do not use it. To keep it, install with --merge-only.");
    }
    if (!List.of("text", "lcs").contains(config.get("merge.default", "text"))) {
      report.warn("merge.default is set, and files with merge=lcs do not use it.");
    }
    if (withDiff && new Git(call).version() < TRUSTS_EXIT_CODES) {
      report.warn(
          "with a diff driver, git before 2.46 exits with 128 instead of 1 when git diff -w, -b or -I"
              + " finds a change under --quiet, --exit-code or --no-index. If your scripts need the 1, upgrade git or install with --merge-only.");
    }
    boolean byVariable = call.environment().containsKey("GIT_PAGER");
    if (PagerConfig.isInstalled(config) && (byVariable || !PagerConfig.isInForce(config))) {
      String obstacle = byVariable ? "GIT_PAGER" : "core.pager";
      report.warn(obstacle + " is set, and outranks the pager that install --pager set.");
    }
    if (Platform.isGitForWindows(call)) {
      report.warn(
          "under Git for Windows, diffs are left to git, and merges do not see flags such as -Xours.");
    }
  }
}
