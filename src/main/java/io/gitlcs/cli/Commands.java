package io.gitlcs.cli;

import io.gitlcs.driver.Invocation;
import io.gitlcs.driver.Trouble;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;

/** Finds a command by name, parses its flags and runs it. Any trouble becomes one line. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "demo",
          "install",
          "uninstall",
          "doctor",
          "diff",
          "merge-file",
          "solve",
          "review",
          "replay",
          "common",
          "distance",
          "align",
          "daemon");

  static final String SUMMARY = "LCS diffs and three-way merges for git";

  /** The status of a program that a closed pipe has ended. */
  private static final int READER_LEFT = 141;

  private Commands() {}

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
    try {
      parser.parseArgs(arguments.toArray(new String[0]));
    } catch (CommandLine.ParameterException e) {
      throw new Trouble(e.getMessage() + "; see git lcs " + parser.getCommandName() + " -h", e);
    }
    if (parser.isUsageHelpRequested()) {
      call.print(usage(parser));
    } else if (parser.isVersionHelpRequested()) {
      call.print("git-lcs " + version() + "\n");
    } else {
      return command.run(call);
    }
    return 0;
  }

  /** Reads flags as git does: a long one may be cut short, and the last of its kind counts. */
  static CommandLine parser(Subcommand command) {
    return new CommandLine(command)
        .setExpandAtFiles(false)
        .setAbbreviatedOptionsAllowed(true)
        .setOverwrittenOptionsAllowed(true);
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
        new StringBuilder("git-lcs: " + SUMMARY + "\n\nUsage: git lcs COMMAND [ARGUMENTS]\n\n");
    for (String name : NAMES) {
      String[] header = parser(create(name)).getCommandSpec().usageMessage().header();
      text.append(String.format("  %-11s %s\n", name, String.join(" ", header)));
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

  static Subcommand create(String name) {
    try {
      StringBuilder type = new StringBuilder("io.gitlcs.cli.");
      for (String word : (NAMES.contains(name) ? name : "x").split("-", -1)) {
        type.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
      }
      return Class.forName(type + "Command")
          .asSubclass(Subcommand.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new Trouble("no command '" + name + "'; see git lcs -h", e);
    }
  }
}
