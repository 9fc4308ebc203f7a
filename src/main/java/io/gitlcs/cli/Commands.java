package io.gitlcs.cli;

import io.gitlcs.cli.check.CheckCommand;
import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.cli.compare.DiffCommand;
import io.gitlcs.cli.pager.PagerCommand;
import io.gitlcs.cli.preview.PreviewCommand;
import io.gitlcs.cli.replay.ReplayCommand;
import io.gitlcs.cli.resolve.ExplainCommand;
import io.gitlcs.cli.resolve.MergeFileCommand;
import io.gitlcs.cli.resolve.ReviewCommand;
import io.gitlcs.cli.resolve.SolveCommand;
import io.gitlcs.cli.sequence.AlignCommand;
import io.gitlcs.cli.sequence.CommonCommand;
import io.gitlcs.cli.sequence.DistanceCommand;
import io.gitlcs.cli.setup.DaemonCommand;
import io.gitlcs.cli.setup.DemoCommand;
import io.gitlcs.cli.setup.DoctorCommand;
import io.gitlcs.cli.setup.InstallCommand;
import io.gitlcs.cli.setup.UninstallCommand;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Finds a command by name, parses its flags and runs it. Any trouble becomes one line. */
final class Commands {
  static final String SUMMARY = "LCS diffs and three-way merges for git";

  /** The status of a program that a closed pipe has ended. */
  private static final int READER_LEFT = 141;

  private record Entry(String task, Supplier<Subcommand> maker) {}

  /** In the order of the help. */
  private static final Map<String, Entry> ALL = new LinkedHashMap<>();

  static {
    String task = "Try it, and set it up";
    ALL.put("demo", new Entry(task, DemoCommand::new));
    ALL.put("replay", new Entry(task, ReplayCommand::new));
    ALL.put("install", new Entry(task, InstallCommand::new));
    ALL.put("uninstall", new Entry(task, UninstallCommand::new));
    ALL.put("doctor", new Entry(task, DoctorCommand::new));
    ALL.put("daemon", new Entry(task, DaemonCommand::new));
    task = "Check a merge";
    ALL.put("preview", new Entry(task, PreviewCommand::new));
    ALL.put("check", new Entry(task, CheckCommand::new));
    task = "Resolve conflicts";
    ALL.put("explain", new Entry(task, ExplainCommand::new));
    ALL.put("solve", new Entry(task, SolveCommand::new));
    ALL.put("review", new Entry(task, ReviewCommand::new));
    ALL.put("merge-file", new Entry(task, MergeFileCommand::new));
    task = "Read changes";
    ALL.put("diff", new Entry(task, DiffCommand::new));
    ALL.put("pager", new Entry(task, PagerCommand::new));
    task = "Compare sequences";
    ALL.put("common", new Entry(task, CommonCommand::new));
    ALL.put("distance", new Entry(task, DistanceCommand::new));
    ALL.put("align", new Entry(task, AlignCommand::new));
  }

  private Commands() {}

  /** The model of the whole program, with its commands in the order that help shows them. */
  static CommandLine model() {
    CommandLine program = new CommandLine(CommandSpec.create().name("git-lcs"));
    ALL.forEach((name, entry) -> program.addSubcommand(name, parser(entry.maker.get())));
    return program;
  }

  /** The commands under the heading of each task. */
  static Map<String, List<CommandSpec>> byTask() {
    Map<String, List<CommandSpec>> tasks = new LinkedHashMap<>();
    for (Entry entry : ALL.values()) {
      CommandSpec command = parser(entry.maker.get()).getCommandSpec();
      tasks.computeIfAbsent(entry.task, unused -> new ArrayList<>()).add(command);
    }
    return tasks;
  }

  static int run(Invocation call, List<String> arguments) {
    int troubleStatus = 2;
    try {
      int status = 0;
      String name = arguments.isEmpty() ? "help" : arguments.get(0);
      List<String> rest = arguments.stream().skip(1).toList();
      switch (name) {
        case "help", "-h", "--help" ->
            call.print(rest.isEmpty() ? overview() : usage(parser(create(rest.get(0)))));
        case "version", "-V", "--version" -> call.print("git-lcs " + version() + "\n");
        default -> {
          Subcommand command = create(name);
          troubleStatus = command.troubleStatus();
          status = run(command, call, rest);
        }
      }
      call.out().flush();
      return status;
    } catch (IOException
        | RuntimeException
        | OutOfMemoryError
        | StackOverflowError
        | LinkageError e) {
      if (e instanceof IOException && "Broken pipe".equals(e.getMessage())) {
        return READER_LEFT;
      }
      flushWhatIsThere(call);
      call.err().println("git-lcs: " + Trouble.describe(e));
      return troubleStatus;
    }
  }

  private static int run(Subcommand command, Invocation call, List<String> arguments)
      throws IOException {
    CommandLine parser = parser(command);
    // Git lets a long flag be cut short, but picocli 4.7.7 then throws on a word with no name.
    parser.setAbbreviatedOptionsAllowed(
        arguments.stream().noneMatch(word -> word.matches("(?s)-?|--?=.*")));
    try {
      parser.parseArgs(arguments.toArray(new String[0]));
    } catch (CommandLine.ParameterException e) {
      throw new Trouble(e.getMessage() + "; see git lcs " + parser.getCommandName() + " -h", e);
    }
    if (parser.isUsageHelpRequested()) {
      call.print(usage(parser));
      return 0;
    }
    return command.run(call);
  }

  /** As in git, the last flag of its kind counts, and an argument may start with an at sign. */
  private static CommandLine parser(Subcommand command) {
    CommandSpec spec = CommandSpec.forAnnotatedObject(command);
    spec.addOption(
        OptionSpec.builder("-h", "--help").usageHelp(true).description("Show this help.").build());
    return new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  static String version() {
    return Objects.requireNonNullElse(
        Commands.class.getPackage().getImplementationVersion(), "unreleased");
  }

  private static String usage(CommandLine parser) {
    return parser.setCommandName("git lcs " + parser.getCommandName()).getUsageMessage(Ansi.OFF);
  }

  private static String overview() {
    StringBuilder text =
        new StringBuilder("git-lcs: " + SUMMARY + "\n\nUsage: git lcs COMMAND [ARGUMENTS]\n");
    for (Map.Entry<String, List<CommandSpec>> task : byTask().entrySet()) {
      text.append("\n" + task.getKey() + ":\n");
      for (CommandSpec command : task.getValue()) {
        String header = String.join(" ", command.usageMessage().header());
        text.append(String.format("  %-11s %s\n", command.name(), header));
      }
    }
    return text
        + "\nFor the flags of a command, run git lcs COMMAND -h. For the version, git lcs --version.\n";
  }

  private static void flushWhatIsThere(Invocation call) {
    try {
      call.out().flush();
    } catch (IOException e) {
      // The first trouble is the one to report.
    }
  }

  private static Subcommand create(String name) {
    Entry entry = ALL.get(name);
    if (entry == null) {
      throw new Trouble("no command '" + name + "'; see git lcs -h");
    }
    return entry.maker.get();
  }
}
