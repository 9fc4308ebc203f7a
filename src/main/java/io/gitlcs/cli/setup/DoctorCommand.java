package io.gitlcs.cli.setup;

import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.process.Invocation;
import java.io.IOException;
import picocli.CommandLine.Command;

@Command(
    name = "doctor",
    header = "Check the installation, and say how to mend it.",
    description =
        "Checks Java, git's config and the attributes, then makes a real diff and merge in a scratch repository. Exits with 1 on a fault.")
public final class DoctorCommand implements Subcommand {
  @Override
  public int run(Invocation call) throws IOException {
    return new Doctor(call).examine() ? 0 : 1;
  }
}
