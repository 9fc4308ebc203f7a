package io.gitlcs.cli.setup;

import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The keys that register the drivers. They are in a file beside git's config, which includes it:
 * their values hold the fallback to git, which is long and must outlast our other files.
 */
final class DriverConfig {
  static final String DIFF = "diff.lcs.command";
  static final String MERGE = "merge.lcs.driver";
  static final String RECURSIVE = "merge.lcs.recursive";
  static final String TRUST_EXIT_CODE = "diff.lcs.trustExitCode";
  static final String HOOKS = "lcs.installedHooks";

  private static final String MERGETOOL = "mergetool.lcs.cmd";
  private static final String INCLUDE = "include.path";
  private static final String HEADING =
      "# Written by git lcs install, and removed by git lcs uninstall. Format 1.\n";

  /** What shows the user's diffs. */
  enum Diffs {
    DRIVER,
    PAGER,
    GIT;

    /** The choice of an earlier install, or the default. */
    static Diffs of(Scope scope) {
      GitConfig installed = Scope.read(scope.call(), scope.driversFile());
      if (PagerConfig.isInstalled(installed)) {
        return PAGER;
      }
      return installed.get(MERGE) != null && installed.get(DIFF) == null ? GIT : DRIVER;
    }
  }

  private DriverConfig() {}

  static void write(Scope scope, String home, Diffs diffs, Report report) throws IOException {
    Invocation call = scope.call();
    Map<String, String> keys = new LinkedHashMap<>();
    keys.put(MERGE, DriverLines.merge(call, home));
    // Git cannot tell a failed merge of two merge bases from a good one, so it does those itself.
    keys.put(RECURSIVE, "text");
    keys.put("merge.lcs.name", "git-lcs three-way merge");
    if (diffs == Diffs.DRIVER) {
      keys.put(DIFF, DriverLines.diff(call, home));
      keys.put(TRUST_EXIT_CODE, "true");
    }
    // A tool of this name that the user has set up stays in force.
    if (GitConfig.of(call).getAll(MERGETOOL).stream().allMatch(DriverLines::isMergetool)) {
      keys.put(MERGETOOL, DriverLines.mergetool(home));
      keys.put("mergetool.lcs.trustExitCode", "true");
    }
    // A git that runs no hooks from config passes over these.
    for (String hook : GitHooks.OF_CHECK) {
      String script = Git.quote(home + "/hooks/" + hook);
      keys.put("hook.lcs-" + hook + ".event", hook);
      keys.put("hook.lcs-" + hook + ".command", "test ! -x " + script + " || " + script);
    }
    if (scope.kind() == Scope.Kind.UNTRACKED) {
      keys.put("core.attributesFile", scope.attributesFile());
    }
    PagerConfig pager = diffs == Diffs.PAGER ? new PagerConfig(scope, home) : null;
    keys.putAll(pager == null ? Map.of() : pager.keys);
    // Git passes over an included file that is missing, so a config that is locked stops all.
    if (!scope.config().getAll(INCLUDE).contains(includedName(scope))) {
      scope.configure("--add", INCLUDE, includedName(scope));
    }
    WholeFile.write(call, scope.driversFile(), RawStrings.encode(HEADING + spell(keys)));
    String sections = diffs == Diffs.DRIVER ? "diff.lcs.* and merge.lcs.*" : "merge.lcs.*";
    report.say(
        "Set %s in %s, which %s includes"
            .formatted(sections, scope.driversFile(), scope.configFile()));
    if (pager != null) {
      pager.takeEffect(spell(Map.of(INCLUDE, includedName(scope))), report);
    }
  }

  static void remove(Scope scope, Report report) throws IOException {
    if (scope.config().get(HOOKS) != null) {
      scope.configure("--unset-all", HOOKS);
    }
    if (scope.config().getAll(INCLUDE).contains(includedName(scope))) {
      scope.configure("--fixed-value", "--unset-all", INCLUDE, includedName(scope));
    }
    if (Files.deleteIfExists(scope.call().path(scope.driversFile()))) {
      report.say("Removed " + scope.driversFile() + ", and its line from " + scope.configFile());
    }
  }

  /** Relative, so that a repository can move. */
  private static String includedName(Scope scope) {
    return scope.driversFile().substring(scope.driversFile().lastIndexOf('/') + 1);
  }

  /** Keys and their values as a config file has them. */
  private static String spell(Map<String, String> keys) {
    StringBuilder text = new StringBuilder();
    String last = "";
    for (var key : keys.entrySet()) {
      int dot = key.getKey().lastIndexOf('.');
      String section =
          "[" + key.getKey().substring(0, dot).replaceFirst("\\.(.*)", " \"$1\"") + "]\n";
      String value =
          key.getValue().replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
      text.append(section.equals(last) ? "" : section);
      text.append("\t" + key.getKey().substring(dot + 1) + " = \"" + value + "\"\n");
      last = section;
    }
    return text.toString();
  }
}
