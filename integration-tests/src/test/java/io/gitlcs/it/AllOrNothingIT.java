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

  @Test
  void solveStartsNoGitForEachFile() {
    String git = box.sh("git merge --abort && command -v git").ok().out().strip();
    box.script("../tools/git", "echo >>../calls; exec " + git + " \"$@\"");
    String many =
        """
        write() { for n in $(seq 40); do printf 'a = %s\\nb = %s\\n' "$1" "$2" >"many$n"; done; }
        save() { write "$@" && git add . && git commit -qm many; }
        save 1 1 && git checkout -qb other && save 1 2 && git checkout -q - && save 2 1
        git config core.autocrlf true; git merge other
        PATH=$PWD/../tools:$PATH "$1" solve
        """;

    box.sh(many, box.launcher()).ok();

    assertThat(box.read("many40")).isEqualTo("a = 2\r\nb = 2\r\n");
    assertThat(box.git("show", ":many40").out()).isEqualTo("a = 2\nb = 2\n");
    assertThat(box.read("../calls")).hasSizeLessThan(20);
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
