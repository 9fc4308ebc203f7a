package io.gitlcs.cli.setup;

import io.gitlcs.cli.command.HelpOption;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.process.Invocation;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "uninstall",
    header = "Remove what install added.",
    description = "The copy in your data directory goes with the last installation that uses it.",
    sortOptions = false)
public final class UninstallCommand implements Subcommand {
  @Option(names = "--global", description = "Undo install --global.")
  private boolean global;

  @Mixin HelpOption help = new HelpOption();

  @Override
  public int run(Invocation call) throws IOException {
    Report report = new Report(call);
    Scope scope = Scope.of(call, global);
    AttributesFile attributes = AttributesFile.of(scope);
    attributes.remove();
    attributes.save(report);
    for (GitHooks folder : GitHooks.installedBy(scope)) {
      folder.uninstall(report);
    }
    DriverConfig.remove(scope, report);
    InstalledCopy.of(call).release(report);
    if (report.isEmpty()) {
      report.say(
          "Nothing to remove "
              + (global
                  ? "from your own config."
                  : "here. To undo install --global, add --global."));
    }
    return 0;
  }
}
