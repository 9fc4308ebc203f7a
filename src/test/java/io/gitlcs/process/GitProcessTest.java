package io.gitlcs.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class GitProcessTest {
  /** What stands in on macOS when an argument is empty. */
  @Test
  void psTellsTheArgumentsAndKeepsAnEmptyOne() throws IOException {
    Process shell = new ProcessBuilder("sh", "-s", "--", "--src-prefix", "", "-U1").start();
    try {
      assertThat(GitProcess.argumentsFromPs(shell.pid()))
          .containsExactly("-s", "--", "--src-prefix", "", "-U1");
    } finally {
      shell.destroy();
    }
  }
}
