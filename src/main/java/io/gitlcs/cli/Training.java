package io.gitlcs.cli;

import io.gitlcs.driver.Invocation;

final class Training {
  private Training() {}

  static void run(Invocation call, String directory) {
    Commands.run(call, java.util.List.of("merge-file", "--help", directory));
  }
}
