package io.gitlcs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Scripts rely on every command and flag that was ever released. To record additions, run this test
 * with {@code -Drecord=true}. InstalledLinesIT does the same for the lines in git's config.
 */
class CommandBaselineTest {
  private static final Path BASELINE = Path.of("src/test/resources/baseline/commands.txt");

  @Test
  void nothingRecordedIsGone() throws IOException {
    Set<String> present = new TreeSet<>();
    for (CommandLine command : Commands.model().getSubcommands().values()) {
      String name = command.getCommandName();
      present.add(name);
      for (OptionSpec option : command.getCommandSpec().options()) {
        for (String flag : option.names()) {
          if (option.arity().min() == 0) {
            present.add(name + " " + flag);
          }
          if (option.arity().max() > 0) {
            present.add(name + " " + flag + " VALUE");
          }
        }
      }
      command
          .getCommandSpec()
          .negatedOptionsMap()
          .keySet()
          .forEach(flag -> present.add(name + " " + flag));
    }
    assertThat(present).containsAll(Files.readAllLines(BASELINE));
    if (Boolean.getBoolean("record")) {
      Files.write(BASELINE, present);
    }
  }
}
