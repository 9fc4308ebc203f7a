package io.gitlcs.cli;

import picocli.CommandLine.Option;

/** The help flag, to be mixed into a command. */
final class HelpOption {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean requested;
}
