package io.gitlcs.cli.check;

import io.gitlcs.check.MergeCheck;
import io.gitlcs.cli.command.RuleOptions;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.explain.Operation;
import io.gitlcs.driver.merge.Verdict;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    header = "Find what a merge breaks across files, such as a call to a renamed method.",
    description =
        "Checks the merge, cherry-pick, revert or rebase step that is under way, as the work tree"
            + " now has it, or else finished merges. Needs no build. Exits with 1 on a finding.")
public final class CheckCommand implements Subcommand {
  private static final int JSON_VERSION = 1;

  @Parameters(
      arity = "0..1",
      paramLabel = "COMMIT|RANGE",
      description =
          "A merge commit, or a range whose merges are checked. With no merge under way, the"
              + " default is HEAD.")
  private @Nullable String revision;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private RuleOptions rules = new RuleOptions();

  /** A merge and its verdict. The commit is null while the merge is under way. */
  private record Checked(@Nullable Commit commit, MergeInputs inputs, Verdict verdict) {}

  @Override
  public int run(Invocation call) throws IOException {
    rules.applyTo(MergeOptions.DEFAULT);
    List<Checked> merges;
    try (ReadOnlyRepository repository = new ReadOnlyRepository(call, GitConfig.of(call));
        ProgressBar bar = ProgressBar.start(call, "Checking")) {
      MergeInputs underWay = revision == null ? Operation.underWay(repository).inputs() : null;
      merges =
          underWay == null
              ? finished(repository, bar)
              : List.of(inWorkTree(repository, underWay, bar));
    }
    if (json) {
      Json.of("version", JSON_VERSION, "merges", merges.stream().map(CheckCommand::json))
          .print(call.out());
    } else {
      print(call, merges);
    }
    return merges.stream().anyMatch(merge -> merge.verdict.isBroken()) ? 1 : 0;
  }

  private Checked inWorkTree(ReadOnlyRepository repository, MergeInputs inputs, ProgressBar bar)
      throws IOException {
    Attributes attributes = repository.attributes(inputs.ours(), true);
    WholeMerge merge = new WholeMerge(repository, inputs, attributes, rules::applyTo);
    return new Checked(null, inputs, merge.checkWorkTree(bar::update));
  }

  private List<Checked> finished(ReadOnlyRepository repository, ProgressBar bar)
      throws IOException {

    String asked = revision == null ? "HEAD" : revision;
    List<Commit> commits = Commit.selected(repository.git(), asked, "--merges");
    if (commits.isEmpty() && !asked.contains("..")) {
      String lead = revision == null ? "no merge or pick is under way, and " : "";
      throw new Trouble(lead + asked + " is not a merge commit");
    }
    List<Checked> merges = new ArrayList<>();
    for (int at = 0; at < commits.size(); at++) {
      Commit commit = commits.get(at);
      double start = at;
      List<String> parents = commit.parents();
      Attributes attributes = repository.attributes(parents.get(0), false);

      MergeCheck.Progress progress =
          (done, all) -> bar.update((start + (double) done / Math.max(all, 1)) / commits.size());
      // Each branch of an octopus is held against the first parent.
      for (String theirs : parents.subList(1, parents.size())) {
        MergeInputs inputs = MergeInputs.ofMerge(repository, parents.get(0), theirs);
        WholeMerge merge = new WholeMerge(repository, inputs, attributes, rules::applyTo);
        Verdict verdict = merge.check(merge.resultIn(commit.id()), false, progress);
        merges.add(new Checked(commit, inputs, verdict));
      }
    }
    return merges;
  }

  private static void print(Invocation call, List<Checked> merges) throws IOException {
    int findings = 0;
    for (Checked merge : merges) {
      findings += merge.verdict.findings().size();
      List<String> lines = new ArrayList<>(merge.verdict.lines());
      if (merge.commit != null && !lines.isEmpty()) {
        lines.replaceAll(line -> "  " + line);
        lines.add(0, merge.commit.shortId() + " " + merge.commit.subject());
      }
      call.printLines(lines);
    }
    boolean isUnderWay = merges.size() == 1 && merges.get(0).commit == null;
    String where = isUnderWay ? "the merge under way" : MergeNotes.count(merges.size(), "merge");
    String count = findings == 0 ? "No findings" : MergeNotes.count(findings, "finding");
    call.print(count + " in " + where + ".\n");
  }

  private static Json json(Checked merge) {
    Json json =
        Json.of(
                "commit",
                merge.commit == null ? "" : merge.commit.id(),
                "base",
                merge.inputs.base())
            .with("ours", merge.inputs.ours(), "theirs", merge.inputs.theirs());
    return FindingsJson.addFields(json, merge.verdict);
  }
}
