package io.gitlcs.cli.setup;

import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.setup.DriverConfig.Diffs;
import io.gitlcs.cli.setup.Scope.Kind;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Platform;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "install",
    header = "Switch the diff and merge drivers on, or upgrade them.",
    description = {
      "Copies git-lcs to your data directory, registers the drivers in git's config, and names them"
          + " in the attributes file. With no PATTERN they take every file that has no other driver."
          + " A second install keeps your earlier choices, unless a flag changes them."
    },
    sortOptions = false)
public final class InstallCommand implements Subcommand {
  @Option(names = "--global", description = "For all your repositories, not only this one.")
  private boolean global;

  @Option(
      names = "--untracked",
      description = "For this repository, without touching a tracked file or any other clone.")
  private boolean untracked;

  @Option(
      names = "--hooks",
      description =
          "Add hooks to this repository. They stop a commit that holds conflict markers, report a broken driver, and run the whole-merge check where git has no hooks in its config.")
  private boolean hooks;

  @Option(names = "--merge-only", description = "Leave diffs to git.")
  private boolean mergeOnly;

  @Option(
      names = "--pager",
      description = "Show diffs through git lcs pager, in place of the diff driver.")
  private boolean pager;

  @Option(names = "--diff-driver", description = "Show diffs through the diff driver (default).")
  private boolean diffDriver;

  @Option(
      names = "--all",
      description = "Every file that has no other driver, also after an install with a PATTERN.")
  private boolean allFiles;

  @Parameters(
      paramLabel = "PATTERN",
      description =
          "Only these files, even if they have another driver. LFS and binary files keep theirs.")
  private List<String> patterns = new ArrayList<>();

  @Override
  public int run(Invocation call) throws IOException {
    if (global && untracked) {
      throw new Trouble("--untracked is for one repository, and cannot take --global");
    }
    if (pager && Platform.isGitForWindows(call)) {
      throw new Trouble("--pager needs FIFOs, which Java cannot open under Git for Windows");
    }
    Report report = new Report(call);
    Scope scope = Scope.of(call, global ? Kind.GLOBAL : untracked ? Kind.UNTRACKED : Kind.TRACKED);
    Diffs diffs = diffs(call, scope);
    boolean withDiff = diffs == Diffs.DRIVER;
    // Whatever can be refused is refused before anything changes.
    AttributesFile attributes = AttributesFile.installing(scope, patterns, allFiles, !withDiff);
    Set<GitHooks> hookFolders = new LinkedHashSet<>(GitHooks.installedBy(scope));
    hookFolders.removeIf(folder -> !folder.isInUse());
    if (hooks) {
      hookFolders.add(GitHooks.ofRepository(call));
    }
    boolean fromConfig = GitHooks.runFromConfig(new Git(call));
    InstalledCopy copy = new InstalledCopy(call);
    copy.install(scope, hookFolders, report);
    DriverConfig.write(scope, copy.home(), diffs, report);
    attributes.save(report);
    for (GitHooks folder : hookFolders) {
      folder.install(scope, copy.home(), fromConfig, report);
    }
    copy.linkCommand(report);
    Caveats.report(call, withDiff, report);
    if (scope.kind() == Kind.TRACKED) {
      report.say(
          "Once committed, these lines outrank each person's own attributes file, also in clones without git-lcs."
              + " install --untracked changes no other clone.");
    } else if (scope.kind() == Kind.UNTRACKED) {
      String users = Scope.usersAttributes(call);
      report.say(
          "This repository reads a copy of "
              + users
              + ". When you change that file, install again.");
    }
    if (GitHooks.checkMerges(call, GitConfig.of(call), fromConfig)) {
      report.say("Hooks check the whole of each merge, cherry-pick and rebase.");
    } else if (!fromConfig) {
      report.say(
          "This git runs no hooks from config. To have the whole of each merge checked, run git lcs install"
              + (global ? " --global" : "")
              + " --hooks in each repository.");
    }
    if (withDiff) {
      report.say("git diff uses the driver by itself; git show and git log -p need --ext-diff.");
    }
    return 0;
  }

  private Diffs diffs(Invocation call, Scope scope) {
    if (diffDriver && (pager || mergeOnly)) {
      throw new Trouble("--diff-driver cannot take --pager or --merge-only");
    } else if (pager) {
      return Diffs.PAGER;
    } else if (mergeOnly || Platform.isGitForWindows(call)) {
      return Diffs.GIT;
    }
    return diffDriver ? Diffs.DRIVER : Diffs.of(scope);
  }
}
