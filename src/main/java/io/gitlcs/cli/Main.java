package io.gitlcs.cli;

import io.gitlcs.cli.check.CheckHook;
import io.gitlcs.driver.diff.DiffDriver;
import io.gitlcs.driver.merge.MergeDriver;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.ThisProcess;
import io.gitlcs.resident.OneShot;
import io.gitlcs.resident.Program;
import io.gitlcs.resident.Server;
import java.io.IOException;
import java.util.List;

/** The entry point of the command's jar. The options that it reads itself come from hooks/lib. */
public final class Main implements Program {
  Main() {}

  public static void main(String[] decoded) throws IOException, InterruptedException {
    List<String> arguments = ThisProcess.arguments(decoded);
    Invocation call = ThisProcess.invocation();
    switch (arguments.size() < 2 ? "" : arguments.get(0)) {
      case "--reply" -> {
        OneShot.answer(new Main(), call, arguments.subList(1, arguments.size()));
        // On a plain exit, newer JDKs look up a logger, which takes longer than a small diff.
        Runtime.getRuntime().halt(0);
      }
      case "--serve" -> {
        try {
          Server.serve(new Main(), call, call.path(arguments.get(1)));
        } finally {
          System.exit(0);
        }
      }
      case "--train" -> Training.run(call, arguments.get(1));
      default -> System.exit(Commands.run(call, arguments));
    }
  }

  /** Sends a call from the shell to a driver or a command. Only the latter loads picocli. */
  @Override
  public int run(Invocation call, List<String> arguments) throws IOException {
    List<String> rest = arguments.subList(1, arguments.size());
    return switch (arguments.get(0)) {
      case DIFF_DRIVER -> DiffDriver.run(call, rest);
      case MERGE_DRIVER -> MergeDriver.run(call, rest);
      case CHECK_HOOK -> CheckHook.run(call, rest.get(0));
      case "probe" -> 0;
      default -> Commands.run(call, arguments);
    };
  }
}
