package io.gitlcs.cli.replay;

import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.git.Commit;
import io.gitlcs.git.Git;
import io.gitlcs.git.GitConfig;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.merge.MergeSettings;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ProgressBar;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "replay",
    header = "Redo this repository's past merges, and report how each level would have done.",
    description =
        "Holds git's result and each level's against what was committed, and lists the merges that the whole-merge check would have stopped. Writes nothing.")
public final class ReplayCommand implements Subcommand {
  @Parameters(
      paramLabel = "REVISIONS",
      description = "Commits or ranges, as for git log. The default is HEAD.")
  private List<String> revisions = new ArrayList<>();

  @Option(names = "--all", description = "Take the merges of every branch and tag.")
  private boolean all;

  @Option(
      names = {"-n", "--max-count"},
      paramLabel = "N",
      description = "Take only the newest N merges.")
  private int maxCount = -1;

  @Option(names = "--since", paramLabel = "DATE", description = "Take only merges after this date.")
  private @Nullable String since;

  @Option(
      names = "--disable",
      paramLabel = "RULE[,RULE...]",
      description = "Switch these rules off, besides those in lcs.merge.disable.")
  private List<String> disabled = new ArrayList<>();

  @Option(
      names = "--list",
      description = "Instead of the totals, list each file on which a level does not do as git.")
  private boolean list;

  @Override
  public int run(Invocation call) throws IOException {
    GitConfig config = GitConfig.of(call);
    MergeOptions configured = MergeSettings.options(config::getAll, "", Map.of());
    Replay replay =
        Replay.of(call, MergeSettings.without(configured, MergeSettings.rules(disabled)), config);
    List<Commit> commits = Commit.logOrFail(new Git(replay.call()), selection());
    ReplayReport report =
        new ReplayReport(ProgressBar.during(call, "Replaying", bar -> replay.run(commits, bar)));
    call.print(list ? report.list() : report.summary(replay.gitsMerge().hasHistogram()));
    return 0;
  }

  private List<String> selection() {
    List<String> selection =
        new ArrayList<>(List.of("--min-parents=2", "--max-parents=2", "--max-count=" + maxCount));
    if (since != null) {
      selection.add("--since=" + since);
    }
    if (all) {
      selection.add("--all");
    }
    selection.add("--end-of-options");
    selection.addAll(revisions);
    return selection;
  }
}
