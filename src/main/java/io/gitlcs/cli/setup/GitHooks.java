package io.gitlcs.cli.setup;

import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.process.WholeFile;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A folder of git hooks. A shell script that is there gains one line, so it keeps the name that
 * hook managers go by. Any other hook is renamed, and run by ours.
 */
record GitHooks(Invocation call, String folder) {
  /** Those that run the whole-merge check. */
  static final List<String> OF_CHECK =
      List.of("pre-merge-commit", "prepare-commit-msg", "post-rewrite");

  private static final List<String> OPTIONAL = List.of("pre-commit", "post-checkout");
  private static final List<String> ALL =
      Stream.concat(OPTIONAL.stream(), OF_CHECK.stream()).toList();
  private static final String MARK = " # added by git-lcs\n";
  private static final String OWN_START = "#!/bin/sh\n# Written by git lcs install --hooks.\n";
  private static final String SET_ASIDE = ".before-lcs";
  private static final String RUN_SET_ASIDE =
      "[ ! -x \"$0" + SET_ASIDE + "\" ] || exec \"$0" + SET_ASIDE + "\" \"$@\"\n";

  static GitHooks ofRepository(Invocation call) {
    Git.Result folder = find(call);
    if (folder.status() != 0) {
      throw new Trouble("--hooks needs a repository: " + folder.complaint());
    }
    return new GitHooks(call, folder.text());
  }

  /** Those on record, and the scope's own, which may have moved since with its repository. */
  static List<GitHooks> installedBy(Scope scope) {
    List<String> folders = new ArrayList<>(scope.config().getAll(DriverConfig.HOOKS));
    if (!folders.isEmpty() && scope.configFile().endsWith("/config")) {
      folders.add(scope.configFile().replaceFirst("config\\z", "hooks"));
    }
    return folders.stream().map(folder -> new GitHooks(scope.call(), folder)).toList();
  }

  static boolean runFromConfig(Git git) {
    String keys = git.run("help", "--config").text();
    return keys.lines().anyMatch(key -> key.matches("hook\\..*\\.command"));
  }

  /** Whether a merge in the caller's repository would run our hook, from config or from a file. */
  static boolean checkMerges(Invocation call, GitConfig config, boolean fromConfig) {
    String key = "hook.lcs-" + OF_CHECK.get(0);
    if (fromConfig
        && config.get(key + ".command") != null
        && config.getBoolean(key + ".enabled", true)) {
      return true;
    }
    Git.Result folder = find(call);
    return folder.status() == 0 && new GitHooks(call, folder.text()).hasOurLine(OF_CHECK.get(0));
  }

  private static Git.Result find(Invocation call) {
    return new Git(call).run("rev-parse", "--path-format=absolute", "--git-path", "hooks");
  }

  /** Whether an earlier install has put hooks here, and they are still there. */
  boolean isInUse() {
    return OPTIONAL.stream().anyMatch(this::hasOurLine);
  }

  private boolean hasOurLine(String name) {
    return read(folder + "/" + name).contains(MARK);
  }

  /** Leaves the hooks of the check to the config, if git runs them from there. */
  void install(Scope scope, String home, boolean fromConfig, Report report) throws IOException {
    if (!scope.config().getAll(DriverConfig.HOOKS).contains(folder)) {
      scope.configure("--add", DriverConfig.HOOKS, folder);
    }
    Files.createDirectories(call.path(folder));
    remove(fromConfig ? OF_CHECK : List.of(), report);
    for (String name : fromConfig ? OPTIONAL : ALL) {
      String file = folder + "/" + name;
      Path path = call.path(file);
      String script = withoutOurLine(read(file));
      if (Files.isExecutable(path)
          && script.matches("(?s)#! ?\\S*/(env +)?(ba|da|k|z)?sh\\b[^\r\n]*\n.*")) {
        write(file, withOurLine(script, home + "/hooks/" + name));
      } else {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
          Files.move(path, call.path(file + SET_ASIDE));
          report.say("Moved " + file + " to " + name + SET_ASIDE + ", where it still runs");
        }
        write(file, withOurLine(OWN_START + RUN_SET_ASIDE, home + "/hooks/" + name));
        path.toFile().setExecutable(true, false);
      }
      report.say("Added our hook to " + file);
    }
  }

  void uninstall(Report report) throws IOException {
    remove(ALL, report);
  }

  private void remove(List<String> names, Report report) throws IOException {
    for (String name : names.stream().filter(this::hasOurLine).toList()) {
      String file = folder + "/" + name;
      String script = withoutOurLine(read(file));
      if (script.equals(OWN_START + RUN_SET_ASIDE)) {
        Files.delete(call.path(file));
        if (Files.exists(call.path(file + SET_ASIDE), LinkOption.NOFOLLOW_LINKS)) {
          Files.move(call.path(file + SET_ASIDE), call.path(file));
        }
      } else {
        write(file, script);
      }
      report.say("Removed our hook from " + file);
    }
  }

  private static String withOurLine(String script, String hook) {
    // A line end in the name must not end the line by which we know it again.
    String quoted = Git.quote(hook).replace("\n", "'\"${IFS#??}\"'");
    String line =
        "if [ -x %1$s ]; then %1$s \"$@\" || exit; else echo 'git-lcs: its files are gone; run git-lcs install again' >&2; fi"
            .formatted(quoted);
    int afterShebang = script.indexOf('\n') + 1;
    return script.substring(0, afterShebang) + line + MARK + script.substring(afterShebang);
  }

  private static String withoutOurLine(String script) {
    return script.replaceAll("(?md)^.*" + MARK, "");
  }

  /** Nothing for a link: its target may be shared with other repositories. */
  private String read(String file) {
    return Files.isRegularFile(call.path(file), LinkOption.NOFOLLOW_LINKS)
        ? RawStrings.decode(call.read(file))
        : "";
  }

  private void write(String file, String script) {
    WholeFile.write(call, file, RawStrings.encode(script));
  }
}
