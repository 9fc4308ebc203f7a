package io.gitlcs.cli.command;

import picocli.CommandLine.Option;

/** The help flag, to be mixed into a command. */
public final class HelpOption {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean requested;
}
