package io.gitlcs.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitTest {
  private static final String AWKWARD = "é \uDCE9\uDCFF1 '\"$(touch run) \\n\\c\\0101 %s *\n\n";

  @TempDir Path directory;

  @Test
  void passesAnyBytesInArgumentsVariablesAndTheDirectory() throws IOException {
    TestRepository repository = TestRepository.init(directory);
    repository.write(AWKWARD + "/file", "");
    Git git = repository.git();

    assertThat(git.line("-c", "a.b=" + AWKWARD, "config", "a.b")).isEqualTo(AWKWARD);
    assertThat(git.withSettings(Map.of("a.b", AWKWARD)).line("config", "a.b")).isEqualTo(AWKWARD);
    assertThat(git.in(AWKWARD).line("rev-parse", "--show-prefix")).isEqualTo(AWKWARD + "/");
    assertThat(directory.resolve("run")).doesNotExist();
  }

  @Test
  void feedsMoreInputThanAPipeHoldsWhileItReads() {
    byte[] text = RawStrings.encode("a line\n".repeat(100_000));

    assertThat(TestRepository.at(directory).git().withInput(text).output("stripspace"))
        .isEqualTo(text);
  }

  @Test
  void reportsAFailureInOneLine() {
    Git git = TestRepository.init(directory).git();

    assertThatThrownBy(() -> git.output("log", "no-such-branch"))
        .isInstanceOf(Trouble.class)
        .hasMessageContaining("no-such-branch")
        .hasMessageNotContaining("\n");
  }

  @Test
  void readsItsVersion() {
    Git git = TestRepository.at(directory).git();

    assertThat(git.line("version"))
        .startsWith("git version " + git.version() / 1000 + "." + git.version() % 1000 + ".");
  }
}
