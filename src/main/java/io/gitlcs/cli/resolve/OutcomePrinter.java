package io.gitlcs.cli.resolve;

import io.gitlcs.process.Invocation;
import io.gitlcs.text.Printable;
import java.io.IOException;

/** Prints a line for each file that a command worked on, and sums them up in an exit status. */
final class OutcomePrinter implements FileOutcome.Listener {
  private final Invocation call;
  private boolean empty = true;
  private int status;

  OutcomePrinter(Invocation call) {
    this.call = call;
  }

  @Override
  public void report(String path, FileOutcome outcome) throws IOException {
    empty = false;
    status = Math.max(status, outcome.status());
    call.print(Printable.of(path + ": " + outcome.note()) + "\n");
    call.out().flush();
  }

  boolean isEmpty() {
    return empty;
  }

  int status() {
    return status;
  }
}
