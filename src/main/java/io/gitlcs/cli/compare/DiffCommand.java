package io.gitlcs.cli.compare;

import io.gitlcs.cli.command.HelpOption;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.driver.diff.DiffSettings;
import io.gitlcs.driver.diff.ViewSettings;
import io.gitlcs.git.GitConfig;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.patch.FilePatch;
import io.gitlcs.patch.PatchWriter;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.view.DiffStat;
import io.gitlcs.view.HtmlReport;
import io.gitlcs.view.JsonReport;
import io.gitlcs.view.SideBySide;
import io.gitlcs.view.Style;
import io.gitlcs.view.StyledPatch;
import io.gitlcs.view.View;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
  private static final int PIPED_COLUMNS_WIDTH = 130;
  private static final int WIDEST = 10_000;

  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "OLD NEW",
      hideParamSyntax = true,
      description = "Files or folders; - is standard input.")
  List<String> operands = new ArrayList<>();

  @Option(names = "--git", description = "Show what git diff would, with moves across files.")
  boolean repository;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "auto (default), minimal, patience, or an engine such as myers.")
  @Nullable String algorithm;

  @Option(
      names = {"-y", "--side-by-side"},
      description = "Show old and new in two columns.")
  boolean sideBySide;

  @Option(names = "--stat", description = "Show how many lines changed in each file.")
  boolean stat;

  @Option(names = "--json", description = "Write JSON, for programs.")
  boolean json;

  @Option(names = "--html", description = "Write one self-contained web page.")
  boolean html;

  @Option(names = "--width", paramLabel = "N", description = "Columns for -y and --stat.")
  @Nullable Integer width;

  @Mixin HelpOption help = new HelpOption();

  private final ViewSettings viewSettings = new ViewSettings();
  private final List<String> flags = new ArrayList<>();

  /** Takes one of the {@link GitDiffOptions}, by its longest name. */
  void pass(String name, @Nullable String value) {
    flags.add(value == null ? name : name + "=" + value);
  }

  @Override
  public int run(Invocation call) throws IOException {
    check();
    GitConfig config = GitConfig.of(call);
    boolean toPerson = call.outIsTerminal() || call.isPaged();
    Style style = viewSettings.resolve(config, call, toPerson);
    DiffSettings settings = new DiffSettings(config, flags);
    if (algorithm != null) {
      settings = settings.withAlgorithm(Algorithm.named(algorithm));
    }
    PairSource source = source(call, config, settings);
    boolean silent = has("--no-patch");
    boolean showsLines = !silent && (!stat || sideBySide || has("--patch"));
    ByteArrayOutputStream afterStat = new ByteArrayOutputStream();
    OutputStream out = stat ? afterStat : call.out();
    View view = showsLines ? view(call, style, settings, out) : patches -> {};
    if (stat && !silent) {
      view = new DiffStat(style.palette(), width(call, PIPED_STAT_WIDTH), call.out(), view);
    }
    boolean plain = style.isPlain() && !(sideBySide || json || html);
    boolean binary = has("--binary") && showsLines;
    Report.Options options = new Report.Options(plain, has("--full-index"), binary ? out : null);
    int status = new Report(call, settings, source, view, options).run();
    call.print(afterStat.size() > 0 ? "\n" : "");
    afterStat.writeTo(call.out());
    return status;
  }

  private void check() {
    if (!repository && operands.size() != 2) {
      throw new Trouble("diff needs two files or folders, or --git; it got " + operands.size());
    }
    if (Stream.of(sideBySide || stat, json, html).filter(asked -> asked).count() > 1) {
      throw new Trouble("--json and --html cannot be combined with another view");
    }
    if (has("--binary") && (sideBySide || stat || json || html)) {
      throw new Trouble("--binary is for patches, and cannot be combined with another view");
    }
    if (width != null && (width < 1 || width > WIDEST)) {
      throw new Trouble("--width must be from 1 to " + WIDEST);
    }
    for (String flag : flags) {
      GitDiffOptions.check(flag);
      if (!repository && GitDiffOptions.needsRepository(flag)) {
        throw new Trouble(flag + " needs --git");
      }
      viewSettings.accept(flag);
    }
  }

  private PairSource source(Invocation call, GitConfig config, DiffSettings settings) {
    if (!repository) {
      int old = has("-R") ? 1 : 0;
      return new PathComparison(call, operands.get(old), operands.get(1 - old), settings.naming());
    }
    List<String> arguments = new ArrayList<>(flags);
    arguments.removeIf(flag -> !GitDiffOptions.choosesFiles(flag));
    arguments.addAll(operands);
    // The parser drops the "--" before paths, which git needs to tell them from revisions.
    List<String> typed = spec.commandLine().getParseResult().originalArgs();
    int paths = Math.min(operands.size(), typed.size() - 1 - typed.indexOf("--"));
    if (typed.contains("--")) {
      arguments.add(arguments.size() - paths, "--");
    }
    return new RevisionComparison(call, config, arguments, has("--text"));
  }

  private View view(Invocation call, Style style, DiffSettings settings, OutputStream out) {
    if (json) {
      return new JsonReport(style.moveMode(), out);
    }
    if (html) {
      return new HtmlReport(style, title(), out);
    }
    if (sideBySide) {
      return new SideBySide(style, width(call, PIPED_COLUMNS_WIDTH), out);
    }
    if (!style.isPlain()) {
      return new StyledPatch(style, out);
    }
    PatchWriter writer = settings.plainWriter(out);
    return patches -> {
      for (FilePatch patch : patches) {
        writer.write(patch);
      }
    };
  }

  private String title() {
    return repository
        ? String.join(" ", Stream.concat(Stream.of("git diff"), operands.stream()).toList())
        : operands.get(has("-R") ? 1 : 0) + " → " + operands.get(has("-R") ? 0 : 1);
  }

  private int width(Invocation call, int piped) {
    if (width != null) {
      return width;
    }
    String columns = call.env("COLUMNS");
    return call.outIsTerminal()
        ? call.columns()
        : columns.matches("[1-9][0-9]{0,3}") ? Integer.parseInt(columns) : piped;
  }

  private boolean has(String flag) {
    return flags.contains(flag);
  }
}
