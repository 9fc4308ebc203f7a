package io.gitlcs.cli.setup;

import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.setup.Scope.Kind;
import io.gitlcs.process.Invocation;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "uninstall",
    header = "Remove what install added.",
    description = "The copy in your data directory goes with the last installation that uses it.",
    sortOptions = false)
public final class UninstallCommand implements Subcommand {
  @Option(names = "--global", description = "Undo install --global.")
  private boolean global;

  @Option(
      names = "--committed",
      description = "Remove our lines from .gitattributes even if they are committed.")
  private boolean committed;

  @Override
  public int run(Invocation call) throws IOException {
    Report report = new Report(call);
    Scope scope = Scope.of(call, global ? Kind.GLOBAL : Kind.TRACKED);
    AttributesFile.uninstall(scope, committed, report);
    for (GitHooks folder : GitHooks.installedBy(scope)) {
      folder.uninstall(report);
    }
    DriverConfig.remove(scope, report);
    new InstalledCopy(call).release(report);
    if (report.isEmpty()) {
      String where =
          global ? "from your own config." : "here. To undo install --global, add --global.";
      report.say("Nothing to remove " + where);
    }
    return 0;
  }
}
