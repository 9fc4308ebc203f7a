package io.gitlcs.cli.setup;

import io.gitlcs.process.Invocation;
import io.gitlcs.text.Printable;
import java.io.IOException;

/** Tells the user each thing as it is done, in a line that is safe on a terminal. */
final class Report {
  private final Invocation call;
  private boolean empty = true;

  Report(Invocation call) {
    this.call = call;
  }

  void say(String line) {
    empty = false;
    try {
      call.print(Printable.of(line) + "\n");
      call.out().flush();
    } catch (IOException e) {
      // A reader that has left, as head does, must not stop an installation half way.
    }
  }

  void warn(String line) {
    say("warning: " + line);
  }

  boolean isEmpty() {
    return empty;
  }
}
