package io.gitlcs.cli.preview;

import io.gitlcs.cli.command.HelpOption;
import io.gitlcs.cli.command.RuleOptions;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.preview.FilePreview.Finding;
import io.gitlcs.cli.preview.FilePreview.Outcome;
import io.gitlcs.git.Git;
import io.gitlcs.git.ScratchDirectory;
import io.gitlcs.git.TopOfWorkTree;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.review.MergeNotes;
import io.gitlcs.text.Printable;
import io.gitlcs.view.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "preview",
    header = "Show what a merge would resolve, leave and stop, without making it.",
    description =
        "Writes nothing, and works in a bare clone. Lines are those of THEIRS. Exits with 1 on a"
            + " conflict, or if a guard would stop the merge.")
public final class PreviewCommand implements Subcommand {
  private static final int JSON_VERSION = 1;
  private static final int WRITES_TREES = 2_038;

  @Parameters(
      arity = "1..2",
      hideParamSyntax = true,
      paramLabel = "[OURS] THEIRS",
      description = "The commits to merge. OURS is HEAD unless it is given.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Mixin private RuleOptions rules = new RuleOptions();

  @Mixin HelpOption help = new HelpOption();

  @Override
  public int run(Invocation call) throws IOException {
    rules.applyTo(MergeOptions.DEFAULT);
    Git git = new Git(call);
    if (git.version() < WRITES_TREES) {
      throw new Trouble("preview needs git 2.38 or newer");
    }
    boolean inWorkTree = git.line("rev-parse", "--is-inside-work-tree").equals("true");
    Tip ours = Tip.of(git, names.size() == 1 ? "HEAD" : names.get(0));
    Tip theirs = Tip.of(git, names.get(names.size() - 1));
    // A formatter looks for its settings from the top.
    Invocation top =
        inWorkTree ? TopOfWorkTree.enter(call, git.line("rev-parse", "--show-toplevel")) : call;
    List<FilePreview> files;
    try (ScratchDirectory scratch = new ScratchDirectory(call)) {
      files = new Preview(top, rules::applyTo, scratch).of(ours, theirs);
    }
    if (json) {
      printJson(new JsonWriter(call.out()), ours, theirs, files);
    } else {
      print(call, files);
    }
    return files.stream().anyMatch(file -> file.outcome().fails()) ? 1 : 0;
  }

  private static void print(Invocation call, List<FilePreview> files) throws IOException {
    Map<Outcome, Integer> counts = new EnumMap<>(Outcome.class);
    for (FilePreview file : files) {
      counts.merge(file.outcome(), 1, Integer::sum);
      call.print(Printable.of(file.outcome().id() + ": " + file.path()) + "\n");
      for (Finding finding : file.findings()) {
        String where = finding.line() == 0 ? "" : "line " + finding.line() + ": ";
        String fate = file.outcome().fails() && !finding.conflict() ? "resolved: " : "";
        String rule = finding.rule().isEmpty() ? "" : " (" + finding.rule() + ")";
        call.print(Printable.of("  " + where + fate + finding.reason() + rule) + "\n");
      }
    }
    StringJoiner summary = new StringJoiner("; ", "\n", ".\n");
    summary.setEmptyValue("Git merges this by itself, and no guard objects.\n");
    counts.forEach(
        (outcome, count) -> summary.add(MergeNotes.count(count, "file") + " " + outcome.inWords));
    call.print(summary.toString());
  }

  private static void printJson(JsonWriter out, Tip ours, Tip theirs, List<FilePreview> files)
      throws IOException {
    out.open(null, '{');
    out.number("version", JSON_VERSION);
    out.text("ours", ours.id());
    out.text("theirs", theirs.id());
    out.open("files", '[');
    for (FilePreview file : files) {
      out.open(null, '{');
      out.text("path", file.path());
      out.text("outcome", file.outcome().id());
      out.open("places", '[');
      for (Finding finding : file.findings()) {
        out.open(null, '{');
        out.literal("conflict", Boolean.toString(finding.conflict()));
        out.number("line", finding.line());
        out.text("rule", finding.rule());
        out.text("reason", finding.reason());
        out.close('}');
      }
      out.close(']');
      out.close('}');
    }
    out.close(']');
    out.close('}');
    out.finish();
  }
}
