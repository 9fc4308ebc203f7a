package io.gitlcs.cli.compare;

import io.gitlcs.cli.command.ReadingOptions;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.driver.diff.DiffFlag;
import io.gitlcs.driver.diff.DiffFlags;
import io.gitlcs.driver.diff.DiffFlags.Use;
import io.gitlcs.driver.diff.DiffSettings;
import io.gitlcs.driver.diff.PatchMaker;
import io.gitlcs.driver.diff.ViewSettings;
import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.SystemPaths;
import io.gitlcs.process.Trouble;
import io.gitlcs.view.DiffStat;
import io.gitlcs.view.HtmlReport;
import io.gitlcs.view.JsonReport;
import io.gitlcs.view.MemberList;
import io.gitlcs.view.Style;
import io.gitlcs.view.Style.Feature;
import io.gitlcs.view.StyledPatch;
import io.gitlcs.view.View;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "diff",
    header = "Compare two files, two folders, or a repository's revisions.",
    customSynopsis = {
      "git lcs diff [OPTIONS] OLD NEW",
      "       git lcs diff [OPTIONS] --git [REVISIONS] [-- PATH...]"
    },
    description = {
      "On a terminal it highlights changed words and moved blocks. Piped, it writes a plain patch.",
      "Exits with 0 if nothing differs, 1 if something does, and 2 on trouble."
    },
    sortOptions = false,
    modelTransformer = GitDiffOptions.class)
public final class DiffCommand implements Subcommand {
  private static final int PIPED_STAT_WIDTH = 80;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "OLD NEW",
      hideParamSyntax = true,
      description = "Files or folders; - is standard input.")
  List<String> operands = new ArrayList<>();

  @Option(names = "--git", description = "Show what git diff would, with moves across files.")
  boolean repository;

  @Option(names = "--stat", description = "Show how many lines changed in each file.")
  boolean stat;

  @Option(
      names = "--members",
      description = "List the functions, types, keys and packages that changed.")
  boolean members;

  @Option(names = "--json", description = "Write JSON, for programs.")
  boolean json;

  @Option(names = "--html", description = "Write one self-contained web page.")
  boolean html;

  @Mixin ReadingOptions reading = new ReadingOptions();

  /** Filled by {@link GitDiffOptions}. */
  final List<Use> uses = new ArrayList<>();

  @Override
  public int run(Invocation call) throws IOException {
    DiffFlags flags = flags();
    check(flags);
    GitConfig config = GitConfig.of(call);
    boolean toPerson = call.outIsTerminal() || call.isPaged();
    Style style = new ViewSettings(flags.uses).resolve(config, call, toPerson);
    style = reading.apply(style, call, config, toPerson, repository);
    style = style.with(members ? Set.of(Feature.MEMBERS) : Set.of(), style.links());
    RevisionComparison revisions = repository ? new RevisionComparison(call, config, flags) : null;
    PatchMaker maker =
        revisions == null
            ? new PatchMaker(new DiffSettings(config, flags, ""))
            : revisions.request.maker;
    boolean silent = flags.has(DiffFlag.NO_PATCH, DiffFlag.QUIET);
    boolean listsMembers = members && !json && !html;
    boolean summarizes = stat || listsMembers;
    boolean showsLines =
        !silent && (!summarizes || reading.sideBySide || flags.has(DiffFlag.PATCH));
    boolean plain = style.isPlain() && !(reading.sideBySide || json || html || members);
    DiffRun run = new DiffRun(call, maker, plain, flags.has(DiffFlag.BINARY) && showsLines);
    ByteArrayOutputStream afterSummary = new ByteArrayOutputStream();
    if (showsLines) {
      run.views.add(view(call, flags, style, maker, summarizes ? afterSummary : call.out()));
    }
    if (listsMembers && !silent) {
      run.views.add(new MemberList(style, call.out()));
    }
    if (stat && !silent) {
      run.views.add(
          new DiffStat(style.palette(), reading.width(call, PIPED_STAT_WIDTH), call.out()));
    }
    if (revisions == null) {
      new PathComparison(call, run).compare(operand(flags, true), operand(flags, false));
    } else {
      revisions.compare(run);
    }
    int status = run.finish();
    call.print(afterSummary.size() > 0 ? "\n" : "");
    afterSummary.writeTo(call.out());
    return status;
  }

  private void check(DiffFlags flags) {
    if (!repository && operands.size() != 2) {
      throw new Trouble("diff needs two files or folders, or --git; it got " + operands.size());
    }
    if (Stream.of(reading.sideBySide || stat, json, html).filter(asked -> asked).count() > 1) {
      throw new Trouble("--json and --html cannot be combined with another view");
    }
    if (flags.has(DiffFlag.BINARY)
        && (reading.sideBySide || stat || json || html || members || reading.isAsked())) {
      throw new Trouble("--binary is for patches, and cannot be combined with another view");
    }
    reading.checkWidth();
    for (Use use : uses) {
      GitDiffOptions.check(use);
      if (!repository
          && use.flag().role == DiffFlag.Role.FILES
          && use.flag() != DiffFlag.NO_RENAMES) {
        throw new Trouble(use.word() + " needs --git");
      }
    }
  }

  /** The parser drops the "--" before paths, which git needs to tell them from revisions. */
  private DiffFlags flags() {
    List<String> typed = spec.commandLine().getParseResult().originalArgs();
    if (!typed.contains("--")) {
      return new DiffFlags(uses, operands, null);
    }
    int firstPath = Math.max(0, operands.size() - (typed.size() - 1 - typed.indexOf("--")));
    return new DiffFlags(
        uses, operands.subList(0, firstPath), operands.subList(firstPath, operands.size()));
  }

  private String operand(DiffFlags flags, boolean old) {
    return SystemPaths.withSlashes(operands.get(old == flags.has(DiffFlag.REVERSE) ? 1 : 0));
  }

  private View view(
      Invocation call, DiffFlags flags, Style style, PatchMaker maker, OutputStream out)
      throws IOException {
    if (json) {
      return new JsonReport(style, out);
    }
    if (html) {
      return new HtmlReport(style, title(flags), out);
    }
    return reading.sideBySide
        ? new StyledPatch(style, reading.width(call, ReadingOptions.PIPED_COLUMNS), out)
        : maker.writer(style, out);
  }

  private String title(DiffFlags flags) {
    return repository
        ? String.join(" ", Stream.concat(Stream.of("git diff"), operands.stream()).toList())
        : operand(flags, true) + " → " + operand(flags, false);
  }
}
