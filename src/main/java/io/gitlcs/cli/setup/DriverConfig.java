package io.gitlcs.cli.setup;

import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

/**
 * The keys that register the drivers. They are in a file beside git's config, which includes it:
 * their values hold the fallback to git, which is long and must outlast our other files.
 */
public final class DriverConfig {
  static final String DIFF = "diff.lcs.command";
  static final String MERGE = "merge.lcs.driver";
  static final String RECURSIVE = "merge.lcs.recursive";
  static final String TRUST_EXIT_CODE = "diff.lcs.trustExitCode";
  static final String HOOKS = "lcs.installedHooks";
  private static final String NAME = "merge.lcs.name";
  private static final String MERGETOOL = "mergetool.lcs.cmd";
  private static final String INCLUDE = "include.path";
  private static final String HEADING =
      "# Written by git lcs install, and removed by git lcs uninstall. Format 1.\n";

  /** Git dies on a merge driver's other keys without its command, so that is removed last. */
  private static final List<String> KEYS = List.of(TRUST_EXIT_CODE, DIFF, NAME, RECURSIVE, MERGE);

  private DriverConfig() {}

  static void write(Scope scope, String home, boolean mergeOnly, boolean withPager, Report report)
      throws IOException {
    Invocation call = scope.call();
    StringBuilder text = new StringBuilder(HEADING + "[merge \"lcs\"]\n");
    text.append(line("driver", DriverLines.merge(call, home)));
    // Git cannot tell a failed merge of two merge bases from a good one, so it does those itself.
    text.append(line("recursive", "text")).append(line("name", "git-lcs three-way merge"));
    if (!mergeOnly) {
      text.append("[diff \"lcs\"]\n")
          .append(line("command", DriverLines.diff(call, home)))
          .append(line("trustExitCode", "true"));
    }
    // A tool of this name that the user has set up stays in force.
    if (GitConfig.of(call).getAll(MERGETOOL).stream().allMatch(DriverLines::isMergetool)) {
      text.append("[mergetool \"lcs\"]\n")
          .append(line("cmd", DriverLines.mergetool(home)))
          .append(line("trustExitCode", "true"));
    }
    if (scope.kind() == Scope.Kind.UNTRACKED) {
      text.append("[core]\n").append(line("attributesFile", scope.attributesFile()));
    }
    PagerConfig pager = withPager ? new PagerConfig(scope, home) : null;
    if (pager != null) {
      pager.keys().forEach((key, value) -> text.append(section(key, value)));
    }
    // Git passes over an included file that is missing, so a config that is locked stops all.
    if (!isIncluded(scope)) {
      scope.configure("--add", INCLUDE, includedName(scope));
    }
    WholeFile.write(call, scope.driversFile(), RawStrings.encode(text.toString()));
    report.say(
        "Set "
            + (mergeOnly ? "" : "diff.lcs.* and ")
            + "merge.lcs.* in "
            + scope.driversFile()
            + ", which "
            + scope.configFile()
            + " includes");
    // An earlier release kept them in the config itself.
    unset(scope, KEYS, report);
    if (pager != null) {
      pager.takeEffect(includedName(scope), report);
    }
  }

  static void remove(Scope scope, Report report) throws IOException {
    unset(scope, List.of(HOOKS), report);
    unset(scope, KEYS, report);
    if (isIncluded(scope)) {
      scope.configure("--fixed-value", "--unset-all", INCLUDE, includedName(scope));
    }
    if (Files.deleteIfExists(scope.call().path(scope.driversFile()))) {
      report.say("Removed " + scope.driversFile() + ", and its line from " + scope.configFile());
    }
  }

  private static boolean isIncluded(Scope scope) {
    return scope.config().getAll(INCLUDE).contains(includedName(scope));
  }

  /** Relative, so that a repository can move. */
  private static String includedName(Scope scope) {
    return scope.driversFile().substring(scope.driversFile().lastIndexOf('/') + 1);
  }

  private static String section(String key, String value) {
    int dot = key.indexOf('.');
    return "[" + key.substring(0, dot) + "]\n" + line(key.substring(dot + 1), value);
  }

  static String line(String name, String value) {
    return "\t"
        + name
        + " = \""
        + value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
        + "\"\n";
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
