package io.gitlcs.cli.setup;

import io.gitlcs.cli.Manual;
import io.gitlcs.cli.command.HelpOption;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.process.Invocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "install",
    header = "Switch the diff and merge drivers on, or upgrade them.",
    description = {
      "Copies git-lcs to your data directory, registers the drivers in git's config, and names them"
          + " in the attributes file. With no PATTERN they take every file that has no other driver."
    },
    sortOptions = false)
public final class InstallCommand implements Subcommand {
  @Option(names = "--global", description = "For all your repositories, not only this one.")
  private boolean global;

  @Option(
      names = "--hooks",
      description =
          "Add two hooks to this repository: one reports a broken driver, one stops a commit that holds conflict markers.")
  private boolean hooks;

  @Option(names = "--merge-only", description = "Leave diffs to git.")
  private boolean mergeOnly;

  @Parameters(
      paramLabel = "PATTERN",
      description =
          "Only these files, even if they have another driver. LFS and binary files keep theirs.")
  private List<String> patterns = new ArrayList<>();

  @Mixin HelpOption help = new HelpOption();

  @Override
  public int run(Invocation call) throws IOException {
    Report report = new Report(call);
    Scope scope = Scope.of(call, global);
    // Whatever can be refused is refused before anything changes.
    AttributesFile attributes = AttributesFile.of(scope);
    attributes.add(patterns, mergeOnly);
    List<GitHooks> hookFolders = hooks ? List.of(GitHooks.ofRepository(call)) : List.of();

    InstalledCopy copy = InstalledCopy.of(call);
    copy.install(scope, Manual.files(), report);
    DriverConfig.write(scope, copy.home(), mergeOnly, report);
    attributes.save(report);
    for (GitHooks folder : hookFolders) {
      folder.install(scope, copy.home(), report);
    }
    copy.linkCommand(report);
    for (String caveat : Caveats.of(call, !mergeOnly)) {
      report.say("warning: " + caveat);
    }
    if (!mergeOnly) {
      report.say("git diff uses the driver by itself; git show and git log -p need --ext-diff.");
    }
    return 0;
  }
}
