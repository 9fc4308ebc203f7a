package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands that change a file and its entry in the index change both or neither. */
@Tag("real-git")
class AllOrNothingIT {
  private final Sandbox box = new Sandbox();

  @BeforeEach
  void conflict() {
    // Long on disk and short as an object, so that a limit on files stops only the work tree's.
    String rest = "# padding\n".repeat(20_000);
    box.diverge("f", "a = 1\nb = 1\n" + rest, "a = 2\nb = 1\n" + rest, "a = 1\nb = 2\n" + rest);
    box.git("merge", "theirs");
    box.git("config", "lcs.daemon", "false").ok();
  }

  @AfterEach
  void close() {
    box.close();
  }

  private String state() {
    return box.sh("cksum f; git ls-files --stage; ls -A").ok().out();
  }

  @Test
  void undoChangesNothingWhenTheFileCannotBeWritten() {
    box.lcs("solve").ok();
    String before = state();

    Outcome undo = box.sh("ulimit -f 100; \"$1\" review --undo f", box.launcher());

    assertThat(undo.out()).startsWith("f: left alone: cannot write f");
    assertThat(undo.status()).isEqualTo(2);
    assertThat(state()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"true", "ln f ../hard-link"})
  void solveChangesNothingWhenTheIndexIsLockedMeanwhile(String preparation) {
    String git = box.sh(preparation + " && command -v git").ok().out().strip();
    box.script(
        "../tools/git",
        "[ \"$1\" != update-index ] || : >.git/index.lock; exec " + git + " \"$@\"");
    String before = state();

    Outcome solve = box.env("PATH", box.path("../tools") + ":" + box.env("PATH")).lcs("solve");

    assertThat(solve.out()).startsWith("f: left alone: ").contains("index.lock");
    assertThat(solve.status()).isEqualTo(2);
    assertThat(state()).isEqualTo(before);
  }
}
