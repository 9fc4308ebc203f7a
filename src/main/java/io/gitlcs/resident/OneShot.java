package io.gitlcs.resident;

import io.gitlcs.git.GitConfig;
import io.gitlcs.process.Invocation;
import io.gitlcs.process.Platform;
import io.gitlcs.process.StatusLine;
import io.gitlcs.process.Trouble;
import java.io.ByteArrayInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.List;

/** A JVM that answers one call from hooks/lib/jvm.sh, and makes later calls faster. */
public final class OneShot {
  /** Sets our lines apart from whatever the JVM itself prints. */
  private static final String MARK = "\n#git-lcs ";

  private OneShot() {}

  public static void answer(Program program, Invocation call, List<String> arguments)
      throws IOException {
    call.print(MARK + "started\n");
    call.out().flush();
    // A driver's input is git's config, which is read twice.
    InputStream in =
        Program.isDriver(arguments)
            ? new ByteArrayInputStream(call.in().readAllBytes())
            : call.in();
    Invocation rereadable = call.withStreams(in, call.out(), call.err());
    Reply reply = Reply.of(program, rereadable, arguments, OneShot::showStatus);
    call.print(MARK + reply.verdict() + "\n");
    reply.writeScript(call.out(), call.path(call.env("GIT_LCS_SPOOL")));
    call.out().flush();
    if (Program.isDriver(arguments)) {
      in.reset();
    }
    if (!Platform.isGitForWindows(call)) {
      prepareForNextCall(rereadable);
    }
  }

  /** The shell has captured both our streams. */
  private static void showStatus(String text) {
    try (PrintStream terminal = new PrintStream(new FileOutputStream("/dev/tty"))) {
      StatusLine.on(terminal).show(text);
    } catch (IOException e) {
      // The work goes on without a sign of progress.
    }
  }

  private static void prepareForNextCall(Invocation call) {
    try {
      if (!call.env("GIT_LCS_REPLACE").isEmpty() && Server.isWanted(GitConfig.of(call))) {
        Background.startServer(call);
      }
      if (!call.env("GIT_LCS_ARCHIVE").isEmpty() && !usesArchive(call)) {
        Background.archiveClasses(call);
      }
    } catch (IOException | Trouble e) {
      // The answer stands, and the next call is only slower. `doctor` reports a server that fails.
    }
  }

  /** A JVM that rejects an archive, say one that an older Java wrote, runs without sharing. */
  private static boolean usesArchive(Invocation call) {
    return !call.env("GIT_LCS_SHARING").isEmpty()
        && System.getProperty("java.vm.info", "").contains("sharing");
  }
}
