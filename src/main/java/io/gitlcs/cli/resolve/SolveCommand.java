package io.gitlcs.cli.resolve;

import io.gitlcs.cli.command.RuleOptions;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.explain.Screen;
import io.gitlcs.cli.explain.TextReport;
import io.gitlcs.git.Stage;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "solve",
    header = "Resolve conflicts that are already in the work tree.",
    description =
        "Merges each unmerged file again and keeps whatever you have edited since. A file that"
            + " needs nothing more is staged. An edit follows its code to another file, and at level"
            + " eager a rename reaches the other side's new uses; both wait for your review. Exits with 1 if any conflict remains.")
public final class SolveCommand implements Subcommand {
  @Parameters(paramLabel = "PATH", description = "The files to solve. The default is all.")
  private List<String> pathspecs = new ArrayList<>();

  @Option(
      names = {"-i", "--interactive"},
      description = "Then ask about each conflict that remains, as git add -p does.")
  private boolean interactive;

  @Option(names = "--ours", description = "Then take our side of each conflict that remains.")
  private boolean ours;

  @Option(names = "--theirs", description = "Then take their side of each conflict that remains.")
  private boolean theirs;

  @Mixin private RuleOptions rules = new RuleOptions();

  @Override
  public int run(Invocation call) throws IOException {
    // A wrong flag is reported even when there is nothing to solve.
    rules.applyTo(MergeOptions.DEFAULT);
    if (Stream.of(interactive, ours, theirs).filter(given -> given).count() > 1) {
      throw new Trouble("give only one of --interactive, --ours and --theirs");
    }
    if (interactive && !call.outIsTerminal()) {
      throw new Trouble("--interactive needs a terminal; without one, see git lcs explain");
    }
    try (WorkTree tree = new WorkTree(call)) {
      boolean decides = interactive || ours || theirs;
      Solver solver =
          new Solver(tree, rules::applyTo, path -> decides && tree.store.isUndone(path));
      if (interactive) {
        return ask(tree, solver);
      }
      Map<String, FileOutcome> outcomes = solver.solve(tree.select(pathspecs), pathspecs);
      if (outcomes.isEmpty()) {
        call.print("No conflicts to solve.\n");
      } else if (ours || theirs) {
        takeSide(tree, outcomes);
      }
      return FileOutcome.print(call, outcomes);
    }
  }

  private void takeSide(WorkTree tree, Map<String, FileOutcome> outcomes) {
    Choice side = ours ? Choice.OURS : Choice.THEIRS;
    for (var path : tree.select(pathspecs).entrySet()) {
      FileOutcome solved = outcomes.get(path.getKey());
      if (solved != null && solved.status() == 1 && WorkTree.isUnmerged(path.getValue())) {
        UnmergedFile file = new UnmergedFile(tree, tree.settings(path.getKey()), path.getValue());
        outcomes.put(path.getKey(), solved.then(FileOutcome.of(() -> file.take(side))));
      }
    }
  }

  private int ask(WorkTree tree, Solver solver) throws IOException {
    Invocation call = tree.top();
    Map<String, Map<Integer, Stage>> asked = tree.selectUnmerged(pathspecs);
    // Markers that do not add up stop the command before it has changed anything.
    UnmergedFile.openAll(tree, asked, rules::applyTo);
    Map<String, FileOutcome> outcomes = solver.solve(asked, pathspecs);
    FileOutcome.print(call, outcomes);
    Map<String, Map<Integer, Stage>> paths = tree.unmerged();
    paths.keySet().retainAll(outcomes.keySet());
    Screen screen = Screen.of(call, tree.config(), "");
    TextReport report = new TextReport(screen, tree.history().operation());
    List<UnmergedFile> files = UnmergedFile.openAll(tree, paths, rules::applyTo);
    new Decider(tree, files, report, new Dialogue(screen)).run();
    int left = (int) tree.unmerged().keySet().stream().filter(paths::containsKey).count();
    call.print(
        left == 0
            ? "No conflicts remain.\n"
            : MergeNotes.count(left, "path") + " still unmerged.\n");
    return Math.min(left, 1);
  }
}
