package io.gitlcs.cli.preview;

import io.gitlcs.cli.command.RuleOptions;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.driver.merge.Preview;
import io.gitlcs.driver.merge.WholeMerge;
import io.gitlcs.git.Attributes;
import io.gitlcs.git.Commit;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.MergeInputs;
import io.gitlcs.git.ReadOnlyRepository;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ProgressBar;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.view.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "preview",
    header = "Show what a merge or some cherry-picks would do, without making them.",
    description =
        "Writes nothing, and works in a bare clone. Lines are those of THEIRS. Exits with 1 on a"
            + " conflict, or if a guard or the whole-merge check would stop the merge or a pick.")
public final class PreviewCommand implements Subcommand {
  private static final int JSON_VERSION = 1;

  @Parameters(
      arity = "1..2",
      hideParamSyntax = true,
      paramLabel = "[OURS] THEIRS",
      description = "The commits to merge. OURS is HEAD unless it is given.")
  private List<String> names = new ArrayList<>();

  @Option(
      names = "--pick",
      description =
          "Take THEIRS as a commit or a range, such as main~5..main, and try to cherry-pick each"
              + " of its commits onto OURS in turn.")
  private boolean pick;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private RuleOptions rules = new RuleOptions();

  @Override
  public int run(Invocation call) throws IOException {
    rules.applyTo(MergeOptions.DEFAULT);
    if (names.size() == 1) {
      names.add(0, "HEAD");
    }
    try (ReadOnlyRepository repository = new ReadOnlyRepository(call, GitConfig.of(call))) {
      String ours = repository.commitId(names.get(0));
      boolean isCheckedOut =
          repository.hasWorkTree() && repository.blobs().idOf("HEAD").equals(ours);
      Attributes attributes = repository.attributes(ours, isCheckedOut);
      Function<MergeInputs, WholeMerge> merges =
          inputs -> new WholeMerge(repository, inputs, attributes, rules::applyTo);
      boolean fails =
          pick
              ? pick(repository, ours, merges)
              : merge(
                  merges.apply(
                      MergeInputs.ofMerge(repository, ours, repository.commitId(names.get(1)))));
      return fails ? 1 : 0;
    }
  }

  private boolean merge(WholeMerge merge) throws IOException {
    Invocation call = merge.repository().top();
    if (merge.inputs().isPick()) {
      boolean shallow =
          merge.repository().git().line("rev-parse", "--is-shallow-repository").equals("true");
      throw new Trouble(
          "refusing to merge unrelated histories" + (shallow ? "; try git fetch --unshallow" : ""));
    }
    Preview preview;
    try (ProgressBar bar = ProgressBar.start(call, "Merging")) {
      preview = new Preview(merge, names, bar::update);
    }
    if (json) {
      Json head =
          Json.of(
              "version",
              JSON_VERSION,
              "ours",
              merge.inputs().ours(),
              "theirs",
              merge.inputs().theirs());
      PreviewReport.addFields(head, preview).print(call.out());
    } else {
      call.printLines(PreviewReport.lines(preview));
      call.print(PreviewReport.summary(preview));
    }
    return preview.fails();
  }

  private boolean pick(
      ReadOnlyRepository repository, String onto, Function<MergeInputs, WholeMerge> merges)
      throws IOException {
    Invocation call = repository.top();
    List<Commit> commits = Commit.selected(repository.git(), names.get(1), "--reverse");
    if (commits.isEmpty()) {
      throw new Trouble("there are no commits in " + names.get(1));
    }
    List<Pick> picks;
    try (ProgressBar bar = ProgressBar.start(call, "Picking")) {
      picks = Pick.tryAll(repository, onto, commits, merges, bar);
    }
    long stops = picks.stream().filter(Pick::stops).count();
    if (json) {
      Json.of("version", JSON_VERSION, "ours", onto, "picks", picks.stream().map(Pick::json))
          .print(call.out());
    } else {
      call.printLines(picks.stream().flatMap(one -> one.lines().stream()).toList());
      String all = MergeNotes.count(picks.size(), "pick");
      call.print("\nOf " + all + ", " + (stops == 0 ? "none" : stops) + " would stop.\n");
    }
    return stops > 0;
  }
}
