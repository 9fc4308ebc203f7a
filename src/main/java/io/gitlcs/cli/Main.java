package io.gitlcs.cli;

import io.gitlcs.driver.Invocation;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;

/** The entry point of the command's jar. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Invocation call =
        new Invocation(
            System.getProperty("user.dir"),
            System.getenv(),
            System.in,
            new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)),
            System.err,
            0,
            false);
    System.exit(Commands.run(call, List.of(arguments)));
  }
}
