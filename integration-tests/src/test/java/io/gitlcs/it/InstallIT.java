package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Install, uninstall, doctor and the optional hooks. */
@Tag("real-git")
class InstallIT {
  private final Sandbox box = new Sandbox();

  @AfterEach
  void close() {
    box.close();
  }

  private String snapshot() {
    return box.sh("find \"$HOME\" . -name objects -prune -o ! -type d -exec cksum {} + | sort")
        .ok()
        .out();
  }

  private String drivers(String path) {
    return box.sh("git check-attr diff merge -- \"$1\" | sed 's/.*: //' | xargs", path)
        .out()
        .strip();
  }

  @Test
  void worksFromAnAwkwardPathAndIsUndoneExactly() {
    box.env("LC_ALL", "C").env("XDG_DATA_HOME", box.home() + "/it's \"é\" 100%A $x");
    box.write(".gitattributes", "*.java diff=java\r\n*.png binary")
        .diverge("f", "a\n", "b\n", "c\n");
    box.script(".git/hooks/pre-commit", "true");
    String before = snapshot();

    assertThat(box.lcs("install", "--hooks").ok().out())
        .contains("* diff=lcs merge=lcs", "--ext-diff", ".local/bin to PATH");
    box.env("PATH", box.env("PATH") + ":" + box.home() + "/.local/bin");
    box.git("lcs", "install", "*.md").ok();
    assertThat(box.git("lcs", "doctor").ok().out()).contains("git diff and git merge work");
    assertThat(box.home().resolve(".local/share/man/man1/git-lcs.1"))
        .content()
        .contains("git lcs install");

    box.git("lcs", "uninstall").ok();
    assertThat(snapshot()).isEqualTo(before);
    assertThat(box.servers()).isEmpty();
    assertThat(box.runtimeDirectory()).isEmptyDirectory();
  }

  @Test
  void otherDriversWinUnlessNamedAndLfsAndBinaryAlways() {
    box.write(box.home() + "/.config/git/attributes", "*.pdf binary\n");
    box.write(
        ".gitattributes",
        "*.psd filter=lfs diff=lfs merge=lfs\n*.png binary\n*.java diff=java\nNEWS merge=union\n");
    box.lcs("install").ok();
    assertThat(drivers("a.c")).isEqualTo("lcs lcs");
    assertThat(drivers("A.java")).isEqualTo("java lcs");
    assertThat(drivers("NEWS")).isEqualTo("lcs union");
    assertThat(drivers("a.pdf")).isEqualTo("unset unset");

    box.cd("..").write("repo/my src/x", "").cd("repo/my src").lcs("install", "my src/").ok();
    assertThat(drivers("A.java")).isEqualTo("lcs lcs");
    assertThat(drivers("../A.java")).isEqualTo("java lcs");
    assertThat(drivers("a.psd")).isEqualTo("lfs lfs");
    assertThat(drivers("a.png")).isEqualTo("unset unset");
    assertThat(drivers("a.pdf")).isEqualTo("unset unset");
  }

  @Test
  void theCopyStaysWhileAnyInstallationUsesIt() {
    box.git("config", "diff.external", "true").ok();
    assertThat(box.lcs("install", "--global").ok().out()).contains("diff.external is set");
    box.lcs("install", "--merge-only").ok();
    assertThat(box.lcs("uninstall", "--global").ok().out()).contains("Kept ");
    assertThat(drivers("f")).isEqualTo("unspecified lcs");
    assertThat(box.git("config", "diff.lcs.command").out()).isEmpty();
    assertThat(
            box.diverge("f", "a\n", "b\n", "c\n")
                .git("-c", "lcs.daemon=false", "merge", "theirs")
                .err())
        .isEmpty();
  }

  @Test
  void doctorNamesEachFaultAndItsRemedy() {
    Outcome bare = box.write("f", "").commit("base").lcs("doctor");
    assertThat(bare.status()).isEqualTo(1);
    assertThat(bare.out())
        .contains(
            "no merge.lcs.driver", "no file has diff=lcs", "run '" + box.launcher() + "' install");

    box.installDrivers(Sandbox.Mode.ONE_SHOT).git("config", "lcs.merge.level", "bold").ok();
    Outcome misconfigured = box.lcs("doctor");
    assertThat(misconfigured.status()).isEqualTo(1);
    assertThat(misconfigured.out()).contains("FAULT: a trial merge failed", "bold");

    box.git("config", "--unset", "lcs.merge.level").ok();
    Outcome misspelt = box.write(".gitattributes", "f lcs-disable=wrods\n").lcs("doctor");
    assertThat(misspelt.status()).isEqualTo(1);
    assertThat(misspelt.out()).contains("FAULT: f: attribute lcs-disable", "wrods");

    Outcome noJava = box.env("GIT_LCS_JAVA", "no-such-java").lcs("doctor");
    assertThat(noJava.status()).isEqualTo(1);
    assertThat(noJava.err()).contains("install Java 17");
  }

  @Test
  void theHooksDoTheirJobsAndKeepThoseThatExist() {
    box.write("f", "Title12\n=======\n").commit("base");
    box.script("../theirs", "echo theirs ran >&2")
        .sh("mkdir .git/hooks; ln -s ../../../theirs .git/hooks/pre-commit")
        .ok();
    box.lcs("install", "--hooks").ok();

    box.write("a b", "<<<<<<< HEAD\nb\n=======\nc\n>>>>>>> topic\n").git("add", ".").ok();
    Outcome refused = box.git("commit", "-m", "markers");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("a b:1 holds a conflict marker").hasLineCount(1);
    assertThat(box.write("a b", "Heading\n=======\n").git("commit", "-am", "fine").ok().err())
        .isEqualTo("theirs ran\n");

    assertThat(box.git("checkout", "-q", "-b", "sound").ok().err()).isEmpty();
    box.env("GIT_LCS_JAVA", "no-such-java");
    assertThat(box.git("checkout", "-q", "main").ok().err())
        .contains("asks for lcs, which is broken");

    box.unsetEnv("GIT_LCS_JAVA").lcs("uninstall").ok();
    assertThat(box.sh("ls .git/hooks; readlink .git/hooks/pre-commit").out())
        .isEqualTo("pre-commit\n../../../theirs\n");
  }

  @Test
  void aReaderThatLeavesStopsNothingHalfWay() {
    String before = snapshot();
    box.sh("\"$1\" install | true", box.launcher()).ok();
    assertThat(drivers("f")).isEqualTo("lcs lcs");
    box.sh("\"$1\" uninstall | true", box.launcher()).ok();
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  void outsideARepositoryNothingIsChanged() {
    Outcome refused = box.cd("../tmp").lcs("install");
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("--global").hasLineCount(1);
    assertThat(box.home()).isEmptyDirectory();
  }
}
