package io.gitlcs.cli.command;

import io.gitlcs.process.Invocation;
import java.io.IOException;

/** A command whose fields picocli fills in. Each call gets a new instance. */
public interface Subcommand {
  /** Does the job and returns the exit status. */
  int run(Invocation call) throws IOException;

  /** The exit status for a wrong flag, a missing file or any other trouble. */
  default int troubleStatus() {
    return 2;
  }
}
