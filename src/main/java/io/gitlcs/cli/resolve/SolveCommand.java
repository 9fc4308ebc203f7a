package io.gitlcs.cli.resolve;

import io.gitlcs.cli.command.HelpOption;
import io.gitlcs.cli.command.RuleOptions;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.explain.TextReport;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.view.Palette;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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

  @Option(
      names = {"-i", "--interactive"},
      description = "Then ask about each conflict that remains, as git add -p does.")
  private boolean interactive;

  @Mixin private RuleOptions rules = new RuleOptions();

  @Mixin HelpOption help = new HelpOption();

  @Override
  public int run(Invocation call) throws IOException {
    // A wrong flag is reported even when there is nothing to solve.
    rules.applyTo(MergeOptions.DEFAULT);
    if (interactive && !call.outIsTerminal()) {
      throw new Trouble("--interactive needs a terminal; without one, see git lcs explain");
    }
    OutcomePrinter printer = new OutcomePrinter(call);
    try (WorkTree tree = new WorkTree(call)) {
      Solver solver = new Solver(tree, rules::applyTo);
      if (interactive) {
        return ask(tree, solver);
      }
      solver.solve(pathspecs, printer);
    }
    if (printer.isEmpty()) {
      call.print("No conflicts to solve.\n");
    }
    return printer.status();
  }

  private int ask(WorkTree tree, Solver solver) throws IOException {
    Invocation call = tree.call();
    Unmerged unmerged = new Unmerged(tree, pathspecs, rules::applyTo);
    List<UnmergedFile> files = unmerged.openAll();
    Palette palette = Colors.palette(call, "");
    OutcomePrinter printer = new OutcomePrinter(call);
    solver.solve(unmerged.paths(), printer);
    TextReport report = new TextReport(call, palette);
    report.start(unmerged.operation());
    new Decider(tree, files, report, new Dialogue(call, palette)).run();
    int left =
        (int) tree.unmerged().keySet().stream().filter(unmerged.paths()::containsKey).count();
    call.print(
        left == 0
            ? "No conflicts remain.\n"
            : MergeNotes.count(left, "path") + " still unmerged.\n");
    return Math.min(left, 1);
  }
}
