package io.gitlcs.cli.resolve;

import io.gitlcs.check.MergeCheck;
import io.gitlcs.cli.check.FindingsJson;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.explain.Explanation;
import io.gitlcs.cli.explain.JsonExplanations;
import io.gitlcs.cli.explain.Operation;
import io.gitlcs.cli.explain.Screen;
import io.gitlcs.cli.explain.TextReport;
import io.gitlcs.cli.explain.WholePath;
import io.gitlcs.driver.merge.Verdict;
import io.gitlcs.patch.MarkedText;
import io.gitlcs.process.Invocation;
import io.gitlcs.view.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    header = "Say why each conflict is one, and which commits made it.",
    description =
        "Shows the member, the reason, what each side did to the base, and the commits behind"
            + " that. Changes nothing. Exits with 1 if any path is unmerged, or the whole merge is broken.")
public final class ExplainCommand implements Subcommand {
  @Parameters(paramLabel = "PATH", description = "Only these files or folders.")
  private List<String> pathspecs = new ArrayList<>();

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--color",
      arity = "0..1",
      fallbackValue = "always",
      paramLabel = "WHEN",
      description = "always, never or auto.")
  private String color = "";

  @Override
  public int run(Invocation call) throws IOException {
    try (WorkTree tree = new WorkTree(call)) {
      return explain(call, tree);
    }
  }

  /** What there is to say of one unmerged path: either of the whole, or of each conflict. */
  private record Account(@Nullable WholePath whole, List<Explanation> conflicts) {}

  private int explain(Invocation call, WorkTree tree) throws IOException {
    Screen screen = json ? null : Screen.of(tree.top(), tree.config(), color);
    List<UnmergedFile> files =
        UnmergedFile.openAll(tree, tree.selectUnmerged(pathspecs), options -> options);
    List<Account> found = files.parallelStream().map(this::explain).toList();
    // A merge that our hook has stopped has no unmerged path.
    Verdict verdict = new Verdict(List.of(), null);
    if (files.isEmpty() && tree.unmerged().isEmpty()) {
      verdict =
          tree.check(
              options -> options, verdict, merge -> merge.checkWorkTree(MergeCheck.Progress.NONE));
    }
    Operation operation = tree.history().operation();
    if (screen == null) {
      Stream<Explanation> conflicts = found.stream().flatMap(file -> file.conflicts.stream());
      Stream<WholePath> paths = found.stream().flatMap(file -> Stream.ofNullable(file.whole));
      Json all = JsonExplanations.of(operation, conflicts, paths);
      (files.isEmpty() ? FindingsJson.addFields(all, verdict) : all).print(call.out());
    } else {
      TextReport report = new TextReport(screen, operation);
      for (Account file : found) {
        if (file.whole != null) {
          report.add(file.whole);
        }
        for (Explanation conflict : file.conflicts) {
          report.add(conflict);
        }
      }
      report.finish(verdict);
    }
    return files.isEmpty() && !verdict.isBroken() ? 0 : 1;
  }

  private Account explain(UnmergedFile file) {
    WholePath whole = file.obstacle();
    if (whole != null) {
      return new Account(whole, List.of());
    }
    MarkedText text = file.read().text;
    if (text.conflicts().isEmpty()) {
      return new Account(WholePath.withoutMarkers(file.path(), file.stages()), List.of());
    }
    whole = json ? null : file.asLockFile(text);
    return new Account(whole, whole == null ? file.explain(text, conflict -> true) : List.of());
  }
}
