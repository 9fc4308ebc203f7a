package io.gitlcs.cli.setup;

import static io.gitlcs.cli.setup.DriverConfig.DIFF;
import static io.gitlcs.cli.setup.DriverConfig.MERGE;
import static io.gitlcs.cli.setup.DriverConfig.RECURSIVE;
import static io.gitlcs.cli.setup.DriverConfig.TRUST_EXIT_CODE;

import io.gitlcs.cli.setup.Scope.Kind;
import io.gitlcs.git.Attributes;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.ScratchDirectory;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.process.Invocation;
import io.gitlcs.resident.RunDirectory;
import io.gitlcs.syntax.Grammars;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Checks what git would do in the caller's directory, and says how to mend each fault. */
final class Doctor {
  private static final int OLDEST_GIT = 2_039;

  private final Invocation call;
  private final Git git;
  private final GitConfig config;
  private final Report report;
  private final boolean hasDiff;

  /** The advice to install again what is installed now. */
  private final String reinstall;

  private boolean sound = true;

  Doctor(Invocation call) {
    this.call = call;
    this.git = new Git(call);
    this.config = GitConfig.of(call);
    this.report = new Report(call);
    this.hasDiff = config.get(DIFF) != null;
    String origin = git.run("config", "--show-scope", MERGE).text();
    boolean global = origin.startsWith("global") || git.run("rev-parse", "--git-dir").status() != 0;
    // With the installed files gone, so is the git command.
    String program =
        InstalledCopy.isOnPath(call)
            ? "git lcs"
            : Git.quote(InstalledCopy.runningHome(call) + "/bin/git-lcs");
    this.reinstall = "run " + program + " install" + (global ? " --global" : "");
  }

  /** Reports each check, and returns whether none found a fault. */
  boolean examine() throws IOException {
    ok("Java " + Runtime.version().feature() + " in " + System.getProperty("java.home"));
    if (git.version() < OLDEST_GIT) {
      report.warn(git.line("version") + " is older than 2.39, the oldest that is tested.");
    } else {
      ok(git.line("version"));
    }
    boolean configured = checkConfig();
    checkAttributes();
    if (configured) {
      checkHooks();
    }
    // Native code that crashes the driver's JVM would crash this one too.
    if (!configured || checkRoundTrip()) {
      checkGrammars();
    }
    checkSurroundings();
    return sound;
  }

  private void checkGrammars() {
    String problem = Grammars.problem();
    if (problem == null) {
      ok("the grammars load");
    } else {
      report.warn(problem + ". The syntax of merged code is checked only by its brackets.");
    }
  }

  /** Returns whether there is a driver to try. */
  private boolean checkConfig() throws IOException {
    String merge = config.get(MERGE);
    if (merge == null) {
      fault("git's config has no " + MERGE, reinstall);
      return false;
    }
    String home = DriverLines.homeOf(merge);
    List<String> parts =
        List.of("/lib/git-lcs-cli.jar", "/hooks/merge-driver", "/hooks/diff-driver");
    if (home.isEmpty()) {
      report.warn("install did not write " + MERGE + "; if it fails, a merge may lose work.");
    } else if (!parts.stream().allMatch(part -> Files.exists(call.path(home + part)))) {
      fault("the files in " + home + " are gone", reinstall);
      return false;
    } else if (!merge.equals(DriverLines.merge(call, home))
        || (hasDiff && !DriverLines.diff(call, home).equals(config.get(DIFF)))) {
      report.warn(
          "the lines in git's config differ from those of %s; to renew them, %s"
              .formatted(home, reinstall));
    } else {
      ok((hasDiff ? "both drivers run " : "the merge driver runs ") + home);
    }
    if (!config.get(RECURSIVE, "").equals("text")) {
      fault(RECURSIVE + " is not text, so a criss-cross merge could hide a conflict", reinstall);
    }
    if (hasDiff && !config.getBoolean(TRUST_EXIT_CODE, false)) {
      fault(TRUST_EXIT_CODE + " is off, so git diff -w --quiet is wrong", reinstall);
    }
    return true;
  }

  private void checkHooks() {
    boolean fromConfig = GitHooks.runFromConfig(git);
    if (GitHooks.checkMerges(call, config, fromConfig)) {
      ok("a hook checks the whole of each git merge");
    } else {
      String advice = reinstall + (fromConfig ? "." : " --hooks in the repository.");
      report.warn("no hook checks the whole of a git merge. To add one, " + advice);
    }
  }

  private void checkAttributes() {
    Git.Result listed = git.run("ls-files", "-z", ":/");
    if (listed.status() != 0) {
      String name = Scope.usersAttributes(call);
      if (AttributesFile.read(call, name).contains("merge=lcs")) {
        ok(name + " asks for the drivers");
      } else {
        fault(name + " does not ask for the drivers", reinstall);
      }
      return;
    }
    List<String> paths = RawStrings.splitAtNul(listed.out());
    var files = new TreeMap<>(Attributes.fromGit(git, paths.isEmpty() ? List.of("any") : paths));
    checkRuleAttributes(files);
    checkOtherDrivers(Scope.of(call, Kind.TRACKED));
    long diffed = files.values().stream().filter(file -> "lcs".equals(file.get("diff"))).count();
    long merged = files.values().stream().filter(file -> "lcs".equals(file.get("merge"))).count();
    if (paths.isEmpty() && diffed + merged > 0) {
      ok("new files will ask for the drivers");
    } else if (paths.isEmpty()) {
      report.warn("there are no files yet to check the attributes of.");
    } else if (diffed + merged > 0) {
      ok(
          "of "
              + files.size()
              + " files, "
              + diffed
              + " have diff=lcs and "
              + merged
              + " merge=lcs");
    } else {
      String advice = reinstall + ", with patterns if other drivers have all the files";
      fault("no file has diff=lcs or merge=lcs", advice);
    }
  }

  /** The trial merge cannot show these: it runs in a repository of its own. */
  private void checkRuleAttributes(Map<String, Map<String, String>> files) {
    Set<String> mistakes = new HashSet<>();
    for (var file : files.entrySet()) {
      try {
        MergeSettings.options(key -> List.of(), file.getKey(), file.getValue());
      } catch (IllegalArgumentException e) {
        if (mistakes.add(e.getMessage())) {
          fault(file.getKey() + ": " + e.getMessage(), "correct the attributes file");
        }
      }
    }
  }

  private void checkOtherDrivers(Scope scope) {
    for (MaskedDrivers.Finding masked : MaskedDrivers.in(scope)) {
      String finding = "a line for lcs outranks " + masked.state() + ", as on " + masked.path();
      if (masked.harmful()) {
        fault(finding, reinstall + ", or take out the line if you wrote it");
      } else {
        report.warn(finding + ". To keep that, repeat it further down in .gitattributes.");
      }
    }
    String copy = scope.installedCopyOfAttributes();
    String users = Scope.usersAttributes(call);
    if (!copy.isEmpty()
        && !scope.text(copy).withoutOurs().equals(scope.text(users).withoutOurs())) {
      fault("this repository reads an outdated copy of " + users, reinstall);
    }
  }

  private boolean checkRoundTrip() throws IOException {
    try (ScratchDirectory directory = new ScratchDirectory(call)) {
      String fault = RoundTrip.fault(ScratchRepository.create(call, directory), config);
      if (fault != null) {
        fault(fault, "put that right, or " + reinstall);
      } else {
        ok("git " + (hasDiff ? "diff and git merge work" : "merge works") + " through git-lcs");
      }
      return fault == null;
    }
  }

  private void checkSurroundings() {
    if (call.env("GIT_LCS").equals("0")) {
      report.warn("GIT_LCS=0 is set, so the drivers give git's own results.");
    }
    for (RunDirectory run : RunDirectory.of(call).withSiblings()) {
      if (run.failedToStart()) {
        String effect = " did not start, so each file waits for a new one.";
        String advice = " It needs mkfifo and a local XDG_RUNTIME_DIR; or set lcs.daemon to false.";
        report.warn("the resident JVM of " + run.copy() + effect + advice);
      }
    }
    if (!InstalledCopy.isOnPath(call)) {
      String folder = InstalledCopy.commandFolder(call);
      report.warn("git cannot find git-lcs; after install, add " + folder + " to PATH.");
    }
    Caveats.report(call, hasDiff, report);
  }

  private void ok(String finding) {
    report.say("ok: " + finding);
  }

  private void fault(String finding, String remedy) {
    sound = false;
    report.say("FAULT: " + finding + ". To mend it, " + remedy + ".");
  }
}
