package io.gitlcs.cli.setup;

import io.gitlcs.cli.command.Subcommand;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Trouble;
import io.gitlcs.resident.RunDirectory;
import java.io.IOException;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "daemon",
    header = "Show or stop the resident JVM.",
    description = {
      "It starts when needed, one for each copy of git-lcs, and ends when idle. Set lcs.daemon to"
          + " false to do without. status exits with 1 when none is running, or one does not respond."
    })
public final class DaemonCommand implements Subcommand {
  @Parameters(
      paramLabel = "status|stop",
      description = "What to do, for all your copies of git-lcs.")
  private String action = "";

  @Override
  public int run(Invocation call) throws IOException {
    boolean stop = action.equals("stop");
    if (!stop && !action.equals("status")) {
      throw new Trouble("daemon takes status or stop, not '" + action + "'");
    }
    Report report = new Report(call);
    boolean allAnswer = true;
    for (RunDirectory run : RunDirectory.of(call).withSiblings()) {
      Optional<ProcessHandle> server = stop ? run.stop() : run.process();
      if (server.isPresent()) {
        boolean answers = stop || run.answers(server.get());
        allAnswer &= answers;
        String state = stop ? "stopped" : answers ? "running" : "not responding";
        report.say(state + ": pid " + server.get().pid() + ", " + run.copy());
      }
    }
    if (!report.isEmpty()) {
      return allAnswer ? 0 : 1;
    }
    report.say("not running");
    return stop ? 0 : 1;
  }
}
