package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Every kind of change gets git's own header, and the patch applies. */
class PatchFormatIT extends DiffScenario {
  private static final List<String> ODD_NAMES =
      List.of("a b", "-x", "@file", "q\"'\\", "new\nline\t", "é", "latin\uDCE9", "$(touch run)");

  private void makeEveryKindOfChange() {
    repo.sh(
            """
            seq 1 30 >edited; seq 101 130 >moved; seq 201 230 >renamed; echo gone >deleted
            echo mode >mode; echo type >type; ln -s edited link; printf 'a\\0b' >binary
            printf 'no end' >ragged; git add -A; git commit -qm base
            sed s/15/x/ edited >new; mv new edited; chmod +x edited mode; rm deleted type link
            mv moved moved-to; mv renamed renamed-to; echo more >>renamed-to; echo added >added
            : >empty; ln -s mode type; ln -s mode link; printf 'a\\0c' >binary; echo >>ragged
            git add -N .
            """)
        .ok();
  }

  @Test
  void everyKindOfChangeInTheWorkTreeAndTheIndex() {
    makeEveryKindOfChange();
    samePatches("git diff HEAD", "git add -A; git diff --cached -R");
  }

  @Test
  void sha256() {
    repo.close();
    repo = Sandbox.withDrivers(mode, "--object-format=sha256");
    repo.write("f", "one\n").commit("base").write("f", "two\n").write("new", "");
    samePatches("git diff --full-index", "git add -N new; git diff");
  }

  @Test
  void gitApplyRebuildsEveryKindOfChange() {
    makeEveryKindOfChange();
    Outcome patch = sameAsGit("git diff HEAD --binary");
    String wanted = repo.sh("git add -A; git write-tree; git reset -q --hard").ok().out();

    repo.write("../patch", patch.out());
    assertThat(repo.sh("git apply --index ../patch && git write-tree").ok().out())
        .isEqualTo(wanted);
  }

  @Test
  void thePatchProgramTakesIt() {
    repo.write("a b", "one\ntwo").write("é", "gone\n").commit("base");
    repo.write("a b", "one\n2").sh("rm é; git diff >../patch; git checkout -q .").ok();

    repo.sh("patch -p1 <../patch").ok();
    assertThat(repo.read("a b")).isEqualTo("one\n2");
    assertThat(repo.path("é")).doesNotExist();
  }

  @Test
  void copiesAndRewrites() {
    repo.sh("seq 1 300 >source; git add .; git commit -qm base; cp source copy; echo x >>copy")
        .ok();
    repo.sh("seq 1001 1300 >source; git add .").ok();
    samePatches("git diff --cached -C", "git diff --cached -B source");
  }

  @Test
  void pathsOfAnyBytesInAnyLocale() {
    ODD_NAMES.forEach(name -> repo.write(name, "one\n"));
    repo.commit("base");
    ODD_NAMES.forEach(name -> repo.write(name, "two\n"));

    samePatches("LC_ALL=C git diff", "git -c core.quotePath=false diff -- 'l*' é 'q*'");
    samePatches("LC_ALL=C git diff --histogram --src-prefix=é\uDCFF/ -- 'l*' 'n*'");
    assertThat(repo.path("run")).doesNotExist();
  }

  @Test
  void aRepositoryInADirectoryThatIsNotUtf8() {
    repo.write("../r\uDCE9 é/f", "one\n").cd("../r\uDCE9 é").git("init", "-q").ok();
    repo.commit("base").write("f", "two\n");
    samePatches("LC_ALL=C git diff", "git diff --histogram");
  }

  @Test
  void textInAnyEncodingKeepsItsBytes() {
    repo.write("f", "\uFEFFbom\r\n\uDCE9\uDC82\uDCA0\rcr only\nold\r\n\u001B[1m\n").commit("base");
    repo.write("f", "\uFEFFbom\r\n\uDCE9\uDC82\uDCA0\rcr only\nnew\uDCFF\n\u001B[1m");
    samePatches("git diff");
  }

  @Test
  void submodulesInEachFormat() {
    repo.sh(
            """
            git init -q sub; cd sub; echo one >f; git add f; git commit -qm one; cd ..
            git add sub 2>/dev/null; git commit -qm base; cd sub; echo two >f; git commit -qam two
            """)
        .ok();
    samePatches("git diff", "git show --ext-diff", "git diff --submodule=diff");
    assertThat(sameAsGit("git -c diff.submodule=log diff -R").out()).contains("< two");
    repo.write("sub/f", "three\n");
    samePatches("git diff");
    assertThat(sameAsGit("git diff --submodule").out()).contains("modified content");
  }

  @Test
  void anUnmergedPath() {
    repo.diverge("f", "base\n", "ours\n", "theirs\n").git("merge", "theirs");
    assertThat(sameAsGit("git diff --cached").out()).isEqualTo("* Unmerged path f\n");
    samePatches("git diff --ours");
  }

  @Test
  void filesOutsideAnyRepository() {
    repo.cd("..").write("a/f", "one\n").write("a/gone", "x\n").write("b/f", "two\n");
    repo.write("b/new", "y\n").script("c", "").write("d", "#!/bin/sh\n\n");
    samePatches("git diff --no-index a b", "git diff /dev/null \"$PWD/d\"");
    // An older git crashes on this change of mode alone, whatever the driver.
    if (gitIsAtLeast(44)) {
      samePatches("git diff c d");
    }
    samePatches("cd repo; git -c diff.mnemonicPrefix diff --unif=0 ../a/f ../b/f");
  }

  @Test
  void aPipeThatGitHasDrainedIsRefusedAndNotShownAsEmpty() {
    repo.write("f", "one\n").sh("mkfifo fifo").ok();
    for (String command :
        gitIsAtLeast(42) ? List.of("f -", "fifo f & echo two >fifo; wait $!") : List.of("f -")) {
      Outcome refused = repo.sh("echo two | git diff --no-index " + command);

      assertThat(refused.out()).isEmpty();
      assertThat(refused.err()).contains("add --no-ext-diff");
      assertThat(refused.status()).isGreaterThan(1);
    }
  }

  @Test
  void linkedWorkTreesAndBareRepositories() {
    repo.write("f", "one\n").commit("one").write("f", "two\n").commit("two");
    repo.sh("git worktree add -q ../linked; echo three >../linked/f; git clone -q --bare . ../bare")
        .ok();
    samePatches("git -C ../linked diff", "git -C ../bare diff HEAD~ HEAD");
    samePatches("cd ..; git --git-dir repo/.git --work-tree linked diff -U0");
  }

  @Test
  void aTypeChangeWhenDiffExternalMakesItOneCall() {
    repo.write("f", "one\n").commit("base").sh("rm f; ln -s target f").ok();
    Outcome gits = withoutDriver("git diff");
    assertThat(repo.sh("git config diff.external false; git diff")).isEqualTo(gits);
  }

  @Test
  void filesPastTheLimitsGoToGit() {
    repo.write("big", "one\n".repeat(500)).commit("base").write("big", "two\n".repeat(500));
    samePatches("git -c core.bigFileThreshold=1k diff");
    repo.write("big", "\n".repeat(8_000_001) + "one\n").commit("many lines");
    repo.write("big", "\n".repeat(8_000_001) + "two\n");
    samePatches("git diff -U0");
  }
}
