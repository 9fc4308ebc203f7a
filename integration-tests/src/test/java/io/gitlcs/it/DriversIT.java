package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.it.Sandbox.Mode;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The way from git through the shell to Java and back. */
@Tag("real-git")
@Tag("any-shell")
class DriversIT {
  @ParameterizedTest
  @EnumSource
  void namesAndContentAreNeverRunAndNeverChanged(Mode mode) {
    String name = "-$(touch ran) `touch ran` '\"%s\\\n#git-lcs done 0\n\uDCE9é";
    String text = "'; touch ran; ' %d \\0 \\c \uDC81\uDC88\n#git-lcs failed x\nlcs_print_spool\n";
    String branch = "$(touch${IFS}ran)'\";é";
    for (String locale : List.of("C", "C.UTF-8")) {
      try (Sandbox box = Sandbox.withDrivers(mode).env("LC_ALL", locale)) {
        box.diverge(name, "a\n" + text, "b\n" + text, "c\n" + text);
        box.git("branch", "-m", "theirs", branch).ok();

        Outcome merge = box.git("merge", branch);

        assertThat(merge.status()).isEqualTo(1);
        assertThat(merge.err())
            .hasLineCount(1)
            .endsWith("1 conflict left; see 'git lcs explain'\n");
        assertThat(box.read(name))
            .isEqualTo("<<<<<<< HEAD\nb\n=======\nc\n>>>>>>> " + branch + "\n" + text);
        assertThat(box.git("diff", "HEAD~1", "HEAD"))
            .isEqualTo(box.git("diff", "--no-ext-diff", "HEAD~1", "HEAD"));
        assertThat(box.git("ls-files", "--others").out()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aReaderThatLeavesEndsGitQuietly(Mode mode) {
    try (Sandbox box = Sandbox.withDrivers(mode)) {
      // A short patch is printed by the shell itself, and a long one by cat.
      for (int lines : List.of(1, 50_000)) {
        box.write("f", "old\n").commit("base").write("f", "new\n".repeat(lines));
        Outcome piped =
            box.sh("mkfifo ../p; exec 3<>../p 4>../p 3<&-; rm ../p; git diff >&4; echo $?");
        assertThat(piped).isEqualTo(new Outcome(0, "141\n", ""));
        assertThat(box.sh("find \"$TMPDIR\" -name 'git-lcs*'").out()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void outputKeepsItsPlaceAmongGitsOwnInAFile(Mode mode) {
    try (Sandbox box = Sandbox.withDrivers(mode)) {
      box.write(".gitattributes", "b !diff\n");
      box.sh("for f in a b c; do echo old >$f; done").ok();
      box.commit("base").write("a", "long\n".repeat(20_000)).write("b", "x\n").write("c", "y\n");
      assertThat(box.git("diff")).isEqualTo(box.git("diff", "--no-ext-diff"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void optionsMeantForOtherJvmsDoNoHarm(Mode mode) {
    try (Sandbox box = Sandbox.withDrivers(mode)) {
      box.env("JAVA_TOOL_OPTIONS", "-XX:+UseParallelGC -verbose:class -Xmx200m");
      box.write("f", "old\n").commit("base").write("f", "new\n");
      assertThat(box.git("diff")).isEqualTo(box.git("diff", "--no-ext-diff"));
    }
  }

  @ParameterizedTest
  @EnumSource
  void commandsReadPipesAndRedirections(Mode mode) {
    try (Sandbox box = Sandbox.withDrivers(mode)) {
      box.write("old", "a\n").write("new", "skipped\nb\n");
      for (String script :
          List.of(
              "echo b | \"$1\" diff old -",
              "echo b | \"$1\" diff old /dev/stdin",
              "echo b | \"$1\" diff old /dev/fd/5 5<&0 </dev/null",
              "echo b | \"$1\" diff old /dev/fd/8 8<&0 </dev/null",
              "{ read -r skipped; \"$1\" diff old -; } <new")) {
        Outcome diff =
            box.sh(script.replace("\"$1\"", "\"$2\" \"$1\""), box.launcher(), box.shell());
        assertThat(diff.out()).as(script + diff.err()).endsWith("@@ -1 +1 @@\n-a\n+b\n");
        assertThat(diff.status()).isEqualTo(1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aPipeAndAToolNamedForOneCommandAreLeftToGit(Mode mode) {
    try (Sandbox box = Sandbox.withDrivers(mode)) {
      box.write("f", "old\n").commit("base").write("f", "new\n");
      assertThat(box.sh("echo b | git diff --no-index - f").out()).endsWith("-b\n+new\n");
      assertThat(box.git("-c", "diff.external=echo tool", "diff").ok().out()).startsWith("tool f ");
    }
  }

  @ParameterizedTest
  @EnumSource
  void theHooksAlsoWorkWhenConfiguredByHand(Mode mode) {
    try (Sandbox box = Sandbox.withDrivers(mode)) {
      String hooks = SharedInstall.HOME + "/hooks/";
      box.git("config", "diff.lcs.command", hooks + "diff-driver").ok();
      box.git("config", "merge.lcs.driver", hooks + "merge-driver %O %A %B %L %P").ok();
      box.diverge("f", "a\n", "b\n", "c\n");
      assertThat(box.git("diff", "HEAD~1")).isEqualTo(box.git("diff", "--no-ext-diff", "HEAD~1"));
      assertThat(box.git("merge", "theirs").err())
          .isEqualTo("git-lcs: f: 1 conflict left; see 'git lcs explain'\n");
      assertThat(box.read("f")).contains("b\n=======\nc\n");
    }
  }
}
