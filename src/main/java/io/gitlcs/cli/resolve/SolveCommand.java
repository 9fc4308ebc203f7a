package io.gitlcs.cli.resolve;

import io.gitlcs.cli.command.HelpOption;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.process.Invocation;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    header = "Resolve conflicts that are already in the work tree.",
    description =
        "Merges each unmerged file again and keeps whatever you have edited since. A file that"
            + " needs nothing more is staged. Exits with 1 if any conflict remains.")
public final class SolveCommand implements Subcommand {
  @Parameters(paramLabel = "PATH", description = "The files to solve. The default is all.")
  private List<String> pathspecs = new ArrayList<>();

  @Mixin private RuleOptions rules = new RuleOptions();

  @Mixin HelpOption help = new HelpOption();

  @Override
  public int run(Invocation call) throws IOException {
    // A wrong flag is reported even when there is nothing to solve.
    rules.applyTo(MergeOptions.DEFAULT);
    Solver solver = new Solver(new WorkTree(call), rules::applyTo);
    OutcomePrinter printer = new OutcomePrinter(call);
    solver.solve(pathspecs, printer);
    if (printer.isEmpty()) {
      call.print("No conflicts to solve.\n");
    }
    return printer.status();
  }
}
