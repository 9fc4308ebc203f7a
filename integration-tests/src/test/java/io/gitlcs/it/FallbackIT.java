package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.it.Sandbox.Mode;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever fails, the user gets git's own result and one line that says why. */
@Tag("real-git")
class FallbackIT {
  enum Fault {
    NO_JAVA("cannot find", box -> box.env("GIT_LCS_JAVA", "no-such-java")),
    OLD_JAVA("is Java 8", box -> fakeJava(box, "echo 'openjdk version \"1.8.0_452\"' >&2; exit 1")),
    JVM_CANNOT_START("Java failed: Too small", box -> box.env("GIT_LCS_JAVA_OPTS", "-Xmx1k")),
    SILENT_JAVA("Java failed", box -> fakeJava(box, "exit 0")),
    KILLED_WHILE_WRITING(
        "signal 9", box -> fakeJava(box, "printf '\\n#git-lcs done 0\\nprintf half'; kill -9 $$")),
    FILES_DELETED("missing or damaged", box -> breakCopy(box, "rm -r \"$1\"")),
    JAR_DELETED("jar is missing", box -> breakCopy(box, "rm \"$1\"/lib/*")),
    JAR_TRUNCATED("Java failed", box -> breakCopy(box, "echo PK >\"$1/lib/git-lcs-cli.jar\"")),
    HOOK_EMPTIED(
        "missing or damaged",
        box -> breakCopy(box, ": >\"$1/hooks/lib/diff.sh\" >\"$1/hooks/lib/merge.sh\""));

    private final String reason;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Consumer<Sandbox> cause;

    Fault(String reason, Consumer<Sandbox> cause) {
      this.reason = reason;
      this.cause = cause;
    }
  }

  private static void fakeJava(Sandbox box, String script) {
    box.script("../java", script).env("GIT_LCS_JAVA", box.path("../java").toString());
  }

  private static void breakCopy(Sandbox box, String script) {
    String copy = box.home() + "/copy";
    box.run("cp", "-R", SharedInstall.HOME.toString(), copy).ok();
    String config = box.home() + "/.gitconfig";
    box.write(config, box.read(config).replace(SharedInstall.HOME.toString(), copy));
    box.sh(script, copy).ok();
  }

  private static Sandbox broken(Fault fault, String... initOptions) {
    Sandbox box = Sandbox.withDrivers(Mode.ONE_SHOT, initOptions);
    box.env("XDG_RUNTIME_DIR", box.runtimeDirectory().toString());
    // A JVM that fails beside the shared class archive would delete it, and be tried again.
    box.env("XDG_CACHE_HOME", "/dev/null");
    fault.cause.accept(box);
    return box;
  }

  @ParameterizedTest
  @EnumSource
  void aMergeAndADiffAreGitsOwn(Fault fault) {
    try (Sandbox box = broken(fault)) {
      box.diverge("d/a b", "1\n2\n3\n4\n5\n", "one\n2\n3\n4\nours\n", "1\n2\n3\n4\ntheirs\n");

      Outcome diff = box.git("diff", "HEAD~1");
      assertThat(diff.ok().out()).isEqualTo(box.git("diff", "--no-ext-diff", "HEAD~1").out());
      assertThat(diff.err()).startsWith("git-lcs: ").contains(fault.reason).hasLineCount(1);

      Outcome merge = box.git("merge", "theirs");
      assertThat(merge.status()).isEqualTo(1);
      assertThat(merge.err()).startsWith("git-lcs: ").contains(fault.reason).hasLineCount(1);
      assertThat(box.read("d/a b"))
          .matches("one\n2\n3\n4\n<{7} \\w+\nours\n={7}\ntheirs\n>{7} theirs\n");
      assertThat(box.sh("git ls-files --others; ls \"$TMPDIR\"").out()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void runningOutOfMemoryIsOnlyAnotherFailure(Mode mode) {
    try (Sandbox box = Sandbox.withDrivers(mode)) {
      box.env("XDG_RUNTIME_DIR", box.runtimeDirectory().toString())
          .env("XDG_CACHE_HOME", "/dev/null");
      box.env("GIT_LCS_JAVA_OPTS", "-Xmx16m");
      String middle = ("x".repeat(999) + "\n").repeat(9000);
      box.diverge("f", "a\n" + middle + "b\n", "A\n" + middle + "b\n", "a\n" + middle + "B\n");
      box.lcs("diff", "/dev/null", "/dev/null").ok();
      assertThat(box.servers()).hasSize(mode == Mode.RESIDENT ? 1 : 0);

      assertThat(box.git("merge", "theirs").ok().err()).contains("out of memory").hasLineCount(1);
      assertThat(box.read("f").equals("A\n" + middle + "B\n")).isTrue();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"sha1", "sha256"})
  @Tag("any-shell")
  void theConfigLineAloneGivesGitsPatchForEachKindOfChange(String format) {
    try (Sandbox box = broken(Fault.FILES_DELETED, "--object-format=" + format)) {
      box.write(".gitattributes", "crlf eol=crlf\n").write("crlf", "a\r\nb\r\n");
      box.write("-q\"\n\uDCE9", "a\n")
          .write("gone", "g\n")
          .write("mode", "m\n")
          .write("bin", "\0a");
      box.write("moved", "1\n2\n3\n4\n5\n6\n").sh("ln -s a link").ok();
      box.commit("base");
      box.write("crlf", "a\r\nc\r\n")
          .write("-q\"\n\uDCE9", "b")
          .write("new", "n\n")
          .write("bin", "\0b");
      box.sh(
              "rm gone link; ln -s b link; ln -s c newlink; chmod +x mode; mv moved there; echo 7 >>there")
          .ok();
      box.git("add", "-N", ".").ok();
      assertThat(box.git("diff").ok().out()).isEqualTo(box.git("diff", "--no-ext-diff").out());
      box.git("add", "-A").ok();
      assertThat(box.git("diff", "--cached").ok().out())
          .isEqualTo(box.git("diff", "--cached", "--no-ext-diff").out());
      assertThat(box.git("diff", "--cached", "--exit-code").status()).isEqualTo(1);
      assertThat(box.git("diff", "--cached", "--quiet").status()).isEqualTo(1);
      assertThat(box.git("diff", "--no-index", "new", "mode").out())
          .isEqualTo(box.git("diff", "--no-ext-diff", "--no-index", "new", "mode").out());
    }
  }

  @Test
  @Tag("any-shell")
  void withoutJavaTheCommonFlagsStillCount() {
    try (Sandbox box = broken(Fault.NO_JAVA)) {
      box.diverge("f", "1\n2\n3\n", "1 \nours\n3\n", "1\ntheirs\n3\n");
      for (String flags :
          List.of("-U0 -w --no-prefix", "-wU0", "-R", "-w -I 'o* *urs|2'", "--line-prefix='* '")) {
        assertThat(box.sh("git diff " + flags + " HEAD~1").ok().out())
            .as(flags)
            .isEqualTo(box.sh("git diff --no-ext-diff " + flags + " HEAD~1").out());
      }
      assertThat(box.env("GIT_LCS", "0").git("merge", "-X", "theirs", "theirs").ok().err())
          .isEmpty();
      assertThat(box.read("f")).isEqualTo("1\ntheirs\n3\n");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NO_JAVA", "FILES_DELETED"})
  void aRealChangeNeverGivesStatusZero(Fault fault) {
    try (Sandbox box = broken(fault)) {
      box.write("a", "1\n").write("b", "1\n").commit("base").write("a", "1 \n").write("b", "2\n");
      assertThat(box.git("diff", "-w", "--quiet").status()).isNotZero();
      assertThat(box.git("diff", "--exit-code", "-b").status()).isNotZero();
      if (fault == Fault.NO_JAVA) {
        box.git("diff", "-w", "--quiet", "a").ok();
      }
    }
  }

  @Test
  @Tag("any-shell")
  void withoutJavaOutputGoesToItsFile() {
    try (Sandbox box = broken(Fault.NO_JAVA)) {
      box.write("d/a b", "1\n").write("d/c", "1\n").commit("base");
      box.write("d/a b", "2\n").write("d/c", "2\n").commit("next").cd("d");
      for (String command :
          List.of(
              "diff %s --stat -p '--output=../../o ut' HEAD~ -- 'a b' c",
              "show --ext-diff %s --output '../../o ut'")) {
        String script = "git " + command + " && echo printed && cat '../../o ut'";
        assertThat(box.sh(script.formatted("")).ok().out())
            .contains("printed\n", "+2")
            .isEqualTo(box.sh(script.formatted("--no-ext-diff")).out());
      }
    }
  }

  /** The driver's shell is killed while it waits for Java, or for git in Java's place. */
  @ParameterizedTest
  @ValueSource(strings = {"java", "git"})
  @Tag("any-shell")
  void aKilledShellLeavesNothingThatLooksLikeAResult(String program) {
    try (Sandbox box = broken(Fault.SILENT_JAVA)) {
      box.diverge("f", "a\n", "b\n", "c\n");
      String line = box.git("config", "merge.lcs.driver").out().strip();
      box.git("config", "merge.lcs.driver", "export DRIVER=$$ PATH=$PWD/../tools:$PATH; " + line)
          .ok();
      String kill = "kill -s KILL $DRIVER";
      String git = box.sh("command -v git").out().strip();
      fakeJava(box, program.equals("java") ? kill : "exit 1");
      box.script(
          "../tools/git", "[ \"$1\" != merge-file ] || " + kill + "; exec " + git + " \"$@\"");

      untilTheDriverEnds(box, "git merge theirs");

      if (box.git("ls-files", "--unmerged").out().isEmpty()) {
        assertThat(box.path(".git/MERGE_HEAD")).as("a newer git gives up").doesNotExist();
      } else {
        assertThat(box.read("f"))
            .startsWith("b\n")
            .contains("\n<<<<<<< NOT MERGED", "git checkout -m");
        box.sh("git config --unset merge.lcs.driver && git checkout -m f").ok();
        assertThat(box.read("f")).contains("b\n=======\nc\n").doesNotContain("NOT MERGED");
      }
    }
  }

  @Test
  void aBinaryConflictKeepsOurFile() {
    try (Sandbox box = broken(Fault.FILES_DELETED)) {
      assertThat(box.diverge("f", "\0a", "\0b", "\0c").git("merge", "theirs").status())
          .isEqualTo(1);
      assertThat(box.read("f")).isEqualTo("\0b");
      assertThat(box.git("status", "--short").out()).isEqualTo("UU f\n");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"ours", "theirs"})
  void aFavouredSideOfABinaryFileIsTaken(String side) {
    try (Sandbox box = broken(Fault.NO_JAVA)) {
      box.diverge("f", "\0base", "\0ours", "\0theirs");
      // A git that takes hooks from its config also starts the check, which says that it failed
      // too.
      boolean runsHook = box.git("help", "--config").out().contains("\nhook.");
      assertThat(box.git("merge", "-X" + side, "theirs").ok().err().lines())
          .allMatch(line -> line.contains("cannot find"))
          .map(line -> line.substring(line.lastIndexOf("; ") + 2))
          .isEqualTo(
              runsHook
                  ? List.of("using git's own merge", "the whole merge was not checked")
                  : List.of("using git's own merge"));
      assertThat(box.read("f")).isEqualTo("\0" + side);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NO_JAVA", "JVM_CANNOT_START", "JAR_TRUNCATED", "FILES_DELETED"})
  void aFaultThatAllFilesShareIsToldOnce(Fault fault) {
    try (Sandbox box = broken(fault)) {
      box.write("a", "1\n").write("b", "1\n").commit("base").write("a", "2\n").write("b", "2\n");
      Outcome diff = box.git("diff");
      assertThat(diff.out()).isEqualTo(box.git("diff", "--no-ext-diff").out());
      assertThat(diff.err()).contains(fault.reason).hasLineCount(1);
    }
  }

  @Test
  @Tag("any-shell")
  void aJvmThatCannotStartIsTriedOnceInEachCommand() {
    try (Sandbox box = broken(Fault.SILENT_JAVA)) {
      fakeJava(box, "[ \"$1\" = -version ] || echo >>../starts; exit 1");
      box.write("a", "1\n").write("b", "1\n").commit("base").write("a", "2\n").write("b", "2\n");

      assertThat(box.sh("git diff -U0; git diff").ok().out())
          .isEqualTo(box.sh("git diff --no-ext-diff -U0; git diff --no-ext-diff").out());
      assertThat(box.read("../starts")).isEqualTo("\n\n");
    }
  }

  @Test
  @Tag("any-shell")
  void aFaultIsToldOnceInEachMerge() {
    try (Sandbox box = broken(Fault.JVM_CANNOT_START)) {
      box.sh(MergeFixture.DIVERGED + "diverge").ok();

      for (int merges = 0; merges < 2; merges++) {
        assertThat(box.git("merge", "topic").err()).contains("Too small").hasLineCount(1);
        box.git("merge", "--abort").ok();
      }
    }
  }

  @Test
  void doctorTellsOfAJvmThatDiesOnlyWhenItParses() {
    try (Sandbox box = broken(Fault.SILENT_JAVA)) {
      fakeJava(
          box, "case $* in *A.java*) kill -s SEGV $$;; esac; exec \"$JAVA_HOME/bin/java\" \"$@\"");
      box.write("f", "").commit("base");
      assertThat(box.lcs("doctor").out()).contains("FAULT", "native parser", "signal 11");
    }
  }

  @Test
  void checkoutKeepsTheUncommittedEdit() {
    try (Sandbox box = broken(Fault.NO_JAVA)) {
      box.diverge("f", "a\n", "b\n", "c\n").write("f", "edit\n").git("checkout", "-m", "theirs");
      assertThat(box.read("f")).contains("edit\n", "c\n", "=======\n");
    }
  }

  @Test
  void aConflictingCrissCrossMergeDoesNotCommit() {
    try (Sandbox box = broken(Fault.SILENT_JAVA)) {
      box.diverge("f", "a\n", "b\n", "c\n");
      box.sh(
              "git tag first && git merge -s ours theirs && git checkout theirs && git merge -s ours first")
          .ok();
      assertThat(box.git("merge", "main").status()).isEqualTo(1);
      assertThat(box.read("f")).contains("b\n", "c\n", "=======\n");
    }
  }

  @ParameterizedTest
  @EnumSource
  @Tag("any-shell")
  void aMergeOutlivesTheReaderOfItsMessages(Mode mode) {
    try (Sandbox box = Sandbox.withDrivers(mode)) {
      box.diverge("f", "a = 1\nb = 1\n", "a = 2\nb = 1\n", "a = 1\nb = 2\n");
      String merge =
          "mkfifo ../$1; exec 3<>../$1 2>../$1 3<&-; git -c lcs.merge.level=$1 merge theirs";

      assertThat(box.sh(merge, "misspelt").status()).isEqualTo(1);
      assertThat(box.read("f")).contains("a = 2\n", "=======\n", "b = 2\n");

      box.git("merge", "--abort").ok();
      box.sh(merge, "safe").ok();
      assertThat(box.read("f")).isEqualTo("a = 2\nb = 2\n");
      assertThat(box.git("status", "--short").out()).isEmpty();
    }
  }

  /**
   * Runs a git whose driver outlives it, and prints its status. The driver tidies after git's end,
   * and holds the pipe for its errors open until then.
   */
  private static Outcome untilTheDriverEnds(Sandbox box, String git) {
    return box.sh("{ { " + git + "; echo \"status $?\"; } 2>&1 >&3 | cat >&2; } 3>&1");
  }

  /** A shell that cannot fork ends as abruptly as this one. */
  @Test
  void aShellThatEndsWithoutAResultStopsGit() {
    try (Sandbox box = broken(Fault.HOOK_EMPTIED)) {
      box.write(box.home() + "/copy/hooks/lib/merge.sh", "exit 2\n");
      box.diverge("f", "a\n", "b\n", "c\n");
      Outcome merge = untilTheDriverEnds(box, "git merge theirs");
      assertThat(merge.out()).contains("status 143");
      assertThat(merge.err()).contains("stopping git");
      assertThat(box.git("status", "--short").out()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "INT $$",
        "TERM $$",
        "HUP $PPID $$",
        "TERM $PPID; sleep 0.3",
        "KILL $PPID; sleep 0.3"
      })
  @Tag("any-shell")
  void anInterruptedMergeLeavesNoFiles(String signal) {
    try (Sandbox box = broken(Fault.HOOK_EMPTIED)) {
      box.write(box.home() + "/copy/hooks/lib/merge.sh", "kill -s " + signal + "\n");
      box.diverge("f", "a\n", "b\n", "c\n");
      // A build in the background ignores the signal.
      untilTheDriverEnds(box, "env --default-signal git merge theirs");
      box.sh("rm -f .git/index.lock").ok();
      assertThat(box.git("status", "--short").out()).isEmpty();
      assertThat(box.read("f")).isEqualTo("b\n");
    }
  }

  /** A limit on the size of files stands for the full disk: each side fits, the result does not. */
  @ParameterizedTest
  @EnumSource
  void aResultThatCannotBeWrittenStopsGit(Mode mode) {
    try (Sandbox box = Sandbox.withDrivers(mode)) {
      String ours = "ours\n".repeat(16_000);
      box.diverge("f", "a\n", ours, "them\n".repeat(16_000));
      Outcome merge = untilTheDriverEnds(box, "ulimit -f 200; trap '' XFSZ; git merge theirs");
      assertThat(merge.out()).contains("status 143");
      assertThat(merge.err()).contains("git-lcs: cannot write the merged file");
      assertThat(box.git("status", "--short").out()).isEmpty();
      assertThat(box.read("f").equals(ours)).isTrue();
    }
  }

  @Test
  void aDamagedClassArchiveIsDroppedAndTheWorkDone() {
    try (Sandbox box = broken(Fault.NO_JAVA).unsetEnv("GIT_LCS_JAVA")) {
      box.env("XDG_CACHE_HOME", box.home() + "/cache");
      String archive =
          box.home()
              + "/cache/git-lcs/classes/"
              + SharedInstall.HOME.toString().replace('/', '%')
              + ".jsa";
      box.write(archive, "").sh("rm \"$1\"", archive).ok();
      box.sh(
              "\"$JAVA_HOME/bin/java\" -Xshare:dump -XX:SharedArchiveFile=../whole && head -c 2000000 ../whole >\"$1\"",
              archive)
          .ok();
      // A folder in the marker's place keeps a new archive from being made in the background.
      box.write(archive + ".tried/kept", "");
      box.write("f", "old\n").commit("base").write("f", "new\n");
      assertThat(box.git("diff")).isEqualTo(box.git("diff", "--no-ext-diff"));
    }
  }
}
