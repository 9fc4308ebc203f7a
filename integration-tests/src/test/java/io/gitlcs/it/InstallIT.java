package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Install, uninstall, doctor and the optional hooks. The tests of what goes into which file run the
 * commands in this JVM.
 */
@Tag("real-git")
class InstallIT {
  private final Sandbox box = new Sandbox();

  @AfterEach
  void close() {
    box.close();
  }

  private String snapshot() {
    return box.sh(
            "find \"$HOME\" . -name objects -prune -o -type d -print -o -exec cksum {} + | sort")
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
    box.lcsInProcess("install").ok();
    assertThat(drivers("a.c")).isEqualTo("lcs lcs");
    assertThat(drivers("A.java")).isEqualTo("java lcs");
    assertThat(drivers("NEWS")).isEqualTo("lcs union");
    assertThat(drivers("a.pdf")).isEqualTo("unset unset");

    box.cd("..")
        .write("repo/my src/x", "")
        .cd("repo/my src")
        .lcsInProcess("install", "my src/")
        .ok();
    assertThat(drivers("A.java")).isEqualTo("lcs lcs");
    assertThat(drivers("../A.java")).isEqualTo("java lcs");
    assertThat(drivers("a.psd")).isEqualTo("lfs lfs");
    assertThat(drivers("a.png")).isEqualTo("unset unset");
    assertThat(drivers("a.pdf")).isEqualTo("unset unset");
  }

  private static final String OTHER_DRIVERS =
      "[attr]large filter=lfs diff=lfs merge=lfs\n*.psd large\n*.png binary\n*.lock merge=binary\nNEWS merge=union\n";

  private void assertOtherDriversWin() {
    assertThat(drivers("a.c")).isEqualTo("lcs lcs");
    assertThat(drivers("a.psd")).isEqualTo("lfs lfs");
    assertThat(drivers("a.png")).isEqualTo("unset unset");
    assertThat(drivers("a.lock")).isEqualTo("lcs binary");
  }

  private void assertDoctorFinds(String... findings) {
    Outcome doctor = box.env("GIT_CONFIG_PARAMETERS", "'lcs.daemon=false'").lcsInProcess("doctor");
    assertThat(doctor.out()).contains(findings);
    assertThat(doctor.status()).isEqualTo(1);
  }

  @Test
  void aBareRepositoryOutranksNothingThatItsWorkTreesHaveCommitted() {
    box.write(".gitattributes", OTHER_DRIVERS).write("a.png", "").write("NEWS", "").commit("base");
    box.sh("git clone -q --bare . ../bare && git -C ../bare worktree add -q ../tree main").ok();
    box.cd("../bare").lcsInProcess("install").ok();

    box.cd("../tree");
    assertOtherDriversWin();
    assertThat(drivers("NEWS")).isEqualTo("lcs union");
    box.lcsInProcess("doctor").ok();
    box.cd("../bare").lcsInProcess("uninstall").ok();
    assertThat(box.home()).isEmptyDirectory();
  }

  @Test
  void namedPatternsLeaveMacrosAndBinaryMergesAlone() {
    box.write(
        ".gitattributes", OTHER_DRIVERS + "# git-lcs: named at install\n** diff=lcs merge=lcs\n");
    box.write("a.psd", "").write("a.lock", "").commit("base");
    assertDoctorFinds("outranks merge=lfs, as on a.psd", "outranks merge=binary, as on a.lock");

    box.lcsInProcess("install", "**").ok();

    assertOtherDriversWin();
    assertThat(drivers("NEWS")).isEqualTo("lcs lcs");
  }

  @Test
  void theSystemsAttributesAreKept() {
    // The real file is not ours to write, so a git that names another stands in.
    String git = box.sh("command -v git").ok().out().strip();
    String system = box.path("../gitattributes").toString();
    box.write(system, "").write("NEWS", "").commit("base");
    box.script(
        "../tools/git",
        "[ \"$*\" != 'var GIT_ATTR_SYSTEM' ] && exec " + git + " \"$@\"; echo " + system);
    box.env("PATH", box.path("../tools") + ":" + box.env("PATH"))
        .lcsInProcess("install", "--global")
        .ok();
    box.write(system, OTHER_DRIVERS);
    assertDoctorFinds("outranks merge=union, as on NEWS");

    box.lcsInProcess("install", "--global").ok();

    assertOtherDriversWin();
    assertThat(drivers("NEWS")).isEqualTo("lcs union");
  }

  @Test
  void anUntrackedInstallTouchesNoTrackedFileAndOutranksNothing() {
    String users = box.home() + "/.config/git/attributes";
    box.write(users, "*.java diff=java\n").write(".gitattributes", OTHER_DRIVERS).commit("base");
    String before = snapshot();

    box.lcsInProcess("install", "--untracked").ok();

    assertThat(box.git("status", "--short").out()).isEmpty();
    assertOtherDriversWin();
    assertThat(drivers("A.java")).isEqualTo("java lcs");
    box.write(users, "*.java diff=cpp\n");
    assertDoctorFinds("outdated copy");
    box.lcsInProcess("install").ok();
    assertThat(drivers("A.java")).isEqualTo("cpp lcs");
    box.write(users, "*.java diff=java\n").lcsInProcess("uninstall").ok();
    assertThat(snapshot()).isEqualTo(before);
  }

  @Test
  void committedLinesStayUnlessAskedFor() {
    assertThat(box.lcsInProcess("install").ok().out()).contains("also in clones without git-lcs");
    box.commit("use git-lcs").lcsInProcess("install", "*.md").ok();

    assertThat(box.lcsInProcess("uninstall").ok().out()).contains("add --committed");

    assertThat(box.git("status", "--short").out()).isEmpty();
    assertThat(box.home()).isEmptyDirectory();
    box.lcsInProcess("uninstall", "--committed").ok();
    assertThat(box.git("status", "--short").out()).isEqualTo(" D .gitattributes\n");
  }

  @Test
  void aSecondInstallKeepsEarlierChoicesUnlessAFlagChangesThem() {
    String choices =
        "git config core.pager >/dev/null && echo pager; git config diff.lcs.command >/dev/null && echo driver; :";
    box.lcsInProcess("install", "--global", "--pager", "--hooks", "*.java").ok();
    box.sh("rm .git/hooks/post-checkout").ok();

    box.lcsInProcess("install", "--global").ok();

    assertThat(box.sh(choices).out()).isEqualTo("pager\n");
    assertThat(drivers("A.java") + ", " + drivers("a.c"))
        .isEqualTo("unspecified lcs, unspecified unspecified");
    assertThat(box.path(".git/hooks/post-checkout")).exists();
    box.lcsInProcess("install", "--global", "--merge-only").ok();
    box.lcsInProcess("install", "--global", "--all").ok();
    assertThat(box.sh(choices).out()).isEmpty();
    assertThat(drivers("a.c")).isEqualTo("unspecified lcs");
    box.lcsInProcess("install", "--global", "--diff-driver").ok();
    assertThat(box.sh(choices).out()).isEqualTo("driver\n");
  }

  /** Its shell sets MSYSTEM, which is all that stands in for it here. */
  @Test
  void gitForWindowsGetsAOneShotMergeDriverThatFallsBack() {
    box.env("MSYSTEM", "MINGW64").lcs("install", "--global").ok();
    assertThat(drivers("f")).isEqualTo("unspecified lcs");
    assertThat(box.git("config", "diff.lcs.command").out()).isEmpty();
    assertThat(box.home().resolve(".local/bin/git-lcs"))
        .matches(path -> !Files.isSymbolicLink(path));
    box.run(box.home() + "/.local/bin/git-lcs", "doctor").ok();
    box.sh(MergeFixture.DIVERGED + "diverge").ok();

    assertThat(box.git("merge", "topic").err()).contains("easy: resolved");

    assertThat(box.read("easy")).isEqualTo(MergeFixture.EASY_MERGED);
    assertThat(box.git("status", "--short").out()).isEqualTo("UU clash\nM  easy\n");
    assertThat(box.runtimeDirectory()).isEmptyDirectory();
    box.env("GIT_LCS_JAVA_OPTS", "-Xmx1k").git("merge", "--abort").ok();
    assertThat(box.git("merge", "topic").err()).contains("using git's own merge");
    assertThat(box.read("easy")).startsWith("<<<<<<< ");
    box.unsetEnv("GIT_LCS_JAVA_OPTS").lcs("uninstall", "--global").ok();
    assertThat(box.home()).isEmptyDirectory();
  }

  @Test
  void theCopyStaysWhileAnyInstallationUsesIt() {
    box.git("config", "diff.external", "true").ok();
    assertThat(box.lcsInProcess("install", "--global").ok().out()).contains("diff.external is set");
    box.lcsInProcess("install", "--merge-only").ok();
    assertThat(box.lcsInProcess("uninstall", "--global").ok().out()).contains("Kept ");
    assertThat(drivers("f")).isEqualTo("unspecified lcs");
    assertThat(box.git("config", "diff.lcs.command").out()).isEmpty();
    assertThat(
            box.diverge("f", "a\n", "b\n", "c\n")
                .git("-c", "lcs.daemon=false", "merge", "theirs")
                .err())
        .isEqualTo("git-lcs: f: 1 conflict left; see 'git lcs explain'\n");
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
