package io.gitlcs.cli.setup;

import io.gitlcs.git.GitConfig;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The keys in git's config that register the drivers. */
public final class DriverConfig {
  static final String DIFF = "diff.lcs.command";
  static final String MERGE = "merge.lcs.driver";
  static final String RECURSIVE = "merge.lcs.recursive";
  static final String TRUST_EXIT_CODE = "diff.lcs.trustExitCode";
  static final String HOOKS = "lcs.installedHooks";
  private static final String NAME = "merge.lcs.name";

  private DriverConfig() {}

  /** Git dies on a merge driver's other keys without its command, so that is first in, last out. */
  public static void write(Scope scope, String home, boolean mergeOnly, Report report)
      throws IOException {
    Path hooks = scope.call().path(home + "/hooks");
    scope.configure("--replace-all", MERGE, DriverLines.merge(hooks, home));
    // Git cannot tell a failed merge of two merge bases from a good one, so it does those itself.
    scope.configure("--replace-all", RECURSIVE, "text");
    scope.configure("--replace-all", NAME, "git-lcs three-way merge");
    if (mergeOnly) {
      unset(scope, List.of(TRUST_EXIT_CODE, DIFF), report);
    } else {
      scope.configure("--replace-all", DIFF, DriverLines.diff(hooks, home));
      scope.configure("--replace-all", TRUST_EXIT_CODE, "true");
    }
    report.say(
        "Set " + (mergeOnly ? "" : "diff.lcs.* and ") + "merge.lcs.* in " + scope.configFile());
  }

  public static void remove(Scope scope, Report report) {
    unset(scope, List.of(HOOKS, TRUST_EXIT_CODE, DIFF, NAME, RECURSIVE, MERGE), report);
  }

  private static void unset(Scope scope, List<String> keys, Report report) {
    GitConfig present = scope.config();
    List<String> removed = new ArrayList<>();
    for (String key : keys) {
      if (present.get(key) != null) {
        scope.configure("--unset-all", key);
        removed.add(key);
      }
    }
    if (!removed.isEmpty()) {
      report.say("Removed " + String.join(", ", removed) + " from " + scope.configFile());
    }
  }
}
