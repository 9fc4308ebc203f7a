package io.gitlcs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.driver.Invocation;
import io.gitlcs.driver.Trouble;
import java.io.IOException;
import java.util.List;
import picocli.CommandLine;

/** Finds a command by name, parses its flags and runs it. */
final class Commands {
  private Commands() {}

  static int run(Invocation call, List<String> arguments) {
    Subcommand command = create(arguments.get(0));
    try {
      CommandLine parser = new CommandLine(command).setExpandAtFiles(false);
      parser.parseArgs(arguments.subList(1, arguments.size()).toArray(new String[0]));
      int status = 0;
      if (parser.isUsageHelpRequested()) {
        call.out().write(parser.getUsageMessage().getBytes(UTF_8));
      } else {
        status = command.run(call);
      }
      call.out().flush();
      return status;
    } catch (CommandLine.ParameterException | Trouble | IllegalArgumentException | IOException e) {
      call.err().println("git-lcs: " + e.getMessage());
      return command.troubleStatus();
    }
  }

  private static Subcommand create(String name) {
    StringBuilder type = new StringBuilder("io.gitlcs.cli.");
    for (String word : name.split("-", -1)) {
      type.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
    }
    try {
      return Class.forName(type + "Command")
          .asSubclass(Subcommand.class)
          .getDeclaredConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new Trouble("no command " + name, e);
    }
  }
}
