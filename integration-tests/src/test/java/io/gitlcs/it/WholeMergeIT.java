package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.it.Sandbox.Mode;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The whole-merge check, as the merge driver and the hooks run it under real git. */
@Tag("real-git")
class WholeMergeIT {
  /**
   * Main renames a method, and topic adds a caller. With an argument, two files need a resolver.
   */
  private static final String DIVERGE =
      """
      save() { git add -A && git commit -q -m "$1"; }
      easy() { for file in ${both:+easy1 easy2}; do printf 'a==%s\\nb==%s\\n' "$1" "$2" >$file; done; }
      cart() { printf 'class Cart {\\n  int %s() {\\n    return 1;\\n  }\\n}\\n' "$1" >Cart.java; }
      both=$1
      cart total && easy 1 1 && save Base && git checkout -q -b topic &&
        printf 'class Till {\\n  int due(Cart cart) {\\n    return cart.total();\\n  }\\n}\\n' >Till.java &&
        easy 1 2 && save 'Add a till' && git checkout -q main && cart sum && easy 2 1 && save 'Rename total'
      """;

  /** Both sides go on to edit 20 more files, which git merges unless the edits are adjacent. */
  private static final String WIDEN =
      """
      write() {
        for n in $(seq 20); do printf "a$n==%s\\n$gap""b$n==%s\\n" "$1" "$2" >wide$n; done
        git add -A && git commit -q -m Wide
      }
      gap=$1
      git checkout -q -b wide topic~ && write 1 1 &&
        git checkout -q topic && git merge -q wide && write 1 2 &&
        git checkout -q main && git merge -q wide && write 2 1
      """;

  private static final String FINDING = "git-lcs: Till.java:3 calls Cart.total, which ";

  private final Sandbox box = new Sandbox();

  @AfterEach
  void close() {
    box.close();
  }

  @ParameterizedTest
  @CsvSource({
    "RESIDENT, git merge topic",
    "ONE_SHOT, git merge topic",
    "RESIDENT, git cherry-pick topic",
    "RESIDENT, git rebase main topic",
    "RESIDENT, git checkout -q main~ && git merge -q --no-ff topic && git rebase -r --onto main main~"
  })
  void gitsConflictsStayInABrokenMergeWhichIsCheckedOnce(Mode mode, String command) {
    box.installDrivers(mode).sh(DIVERGE, "both").ok();

    Outcome outcome = box.sh(command);

    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).containsOnlyOnce(FINDING).contains("(Rename total) renamed to sum");
    assertThat(box.git("status", "--short").out()).contains("UU easy1\nUU easy2\n");
    assertThat(box.read("easy2")).contains("a==2\nb==1\n=======\na==1\nb==2\n");
  }

  /** For a renamed file, git adds a path to each label. */
  @ParameterizedTest
  @ValueSource(strings = {"git merge topic", "git merge-tree --write-tree main topic"})
  void aBrokenMergeOfRenamedFilesIsCheckedOnceToo(String command) {
    box.installDrivers(Mode.RESIDENT).sh(DIVERGE).ok();
    box.sh(
            """
            write() {
              for n in 1 2; do { seq ${n}00 ${n}40; printf 'a==%s\\nb==%s\\n' $2 $3; } >$1$n; done
              git add -A && git commit -q -m Write
            }
            git checkout -q -b both topic~ && write old 1 1 &&
              git checkout -q topic && git merge -q both && write old 1 2 &&
              git checkout -q main && git merge -q both && git rm -q old1 old2 && write new 2 1
            """)
        .ok();

    Outcome outcome = box.sh(command);

    assertThat(outcome.status()).isOne();
    assertThat(outcome.err()).containsOnlyOnce(FINDING);
  }

  @Test
  void eachPickOfOneCommandHasItsOwnVerdict() {
    box.installDrivers(Mode.RESIDENT).sh(DIVERGE, "both").ok();
    box.sh(
            "git checkout -q topic~ && git checkout topic easy1 && git commit -qm Sound && git tag sound")
        .ok();

    Outcome picks = box.sh("git checkout -q main && git cherry-pick sound topic");

    assertThat(picks.err())
        .containsSubsequence("easy1: resolved", FINDING, "easy2: git's conflict stays");
  }

  @Test
  void hooksStopAMergeAndOnlyTellOfPicksAndRebases() {
    box.sh(DIVERGE).ok();
    box.script(".git/hooks/post-rewrite", "cat >../rewritten");
    box.lcs("install", "--global", "--hooks").ok();
    // A second installation must not check twice.
    assertThat(box.lcs("install", "--untracked").ok().out()).contains("Hooks check the whole");
    assertThat(box.lcs("doctor").ok().out()).contains("ok: a hook checks");
    String start = box.git("rev-parse", "HEAD").out();

    Outcome merge = box.git("merge", "topic");
    assertThat(merge.status()).isOne();
    assertThat(merge.err()).containsOnlyOnce(FINDING).contains("git commit");
    assertThat(box.git("rev-parse", "HEAD").out()).isEqualTo(start);
    box.sh("git commit -q --no-edit && git rev-parse HEAD^2 && git reset -q --hard HEAD~").ok();

    assertThat(box.sh("git cherry-pick topic && git reset -q --hard HEAD~").ok().err())
        .containsOnlyOnce(FINDING);
    for (String backend : List.of("--merge", "--apply")) {
      assertThat(box.sh("git checkout -q -d topic && git rebase $1 main", backend).ok().err())
          .containsOnlyOnce(FINDING);
      assertThat(box.read("../rewritten")).hasLineCount(1);
    }

    box.sh("git worktree add -q ../other main").ok();
    assertThat(
            box.sh(
                    "cd ../other && git cherry-pick topic && git reset -q --hard HEAD~ && git merge topic")
                .err()
                .split(FINDING, -1))
        .hasSize(3);
    box.lcs("uninstall").ok();
    box.lcs("uninstall", "--global").ok();
    assertThat(box.sh("git checkout -q -d main && git merge topic").ok().err()).isEmpty();
    assertThat(box.sh("ls .git/hooks").out()).isEqualTo("post-rewrite\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\n\n"})
  void aLargeMergeIsCheckedOnceForTheDriverAndTheHook(String gap) {
    box.sh(DIVERGE).ok();
    box.sh(
            "git checkout -q topic && git rm -q Till.java && git commit -q --amend --allow-empty -m None")
        .ok();
    box.sh(WIDEN, gap).ok();
    installWithHooks();

    box.sh("GIT_TRACE=$PWD/../trace git merge topic").ok();

    for (int n = 1; n <= 20; n++) {
      assertThat(box.read("wide" + n)).isEqualTo("a" + n + "==2\n" + gap + "b" + n + "==2\n");
    }
    assertThat(box.read("../trace"))
        .contains("pre-merge-commit")
        .containsOnlyOnce("cat-file --batch");
  }

  @Test
  void theHookStopsALargeMergeThatWasCheckedAhead() {
    box.sh(DIVERGE).ok();
    box.sh(WIDEN, "\n\n").ok();
    installWithHooks();

    Outcome merge = box.git("merge", "topic");

    assertThat(merge.status()).isOne();
    assertThat(merge.err()).containsOnlyOnce(FINDING).contains("the merge is staged");
  }

  /** Another driver has a file, the merge switches a rule on, or the trial meets a bad setting. */
  @ParameterizedTest
  @CsvSource({
    "Cart.java merge=mine, Cart.java merge=mine",
    "Till.java lcs-disable=removed-name, # none",
    "wide1 merge=union lcs-level=nope, wide1 merge=union lcs-level=nope"
  })
  void theHookChecksAgainWhatTheDriverCouldNotJudge(String before, String after) {
    box.write(".gitattributes", before + "\n").sh(DIVERGE).ok();
    box.sh(WIDEN, "\n\n").ok();
    box.sh(
            """
            git checkout -q topic && echo '// Till' >>Cart.java && echo "$1" >.gitattributes &&
              git commit -qam Note && git checkout -q main && git config merge.mine.driver true
            """,
            after)
        .ok();
    installWithHooks();

    assertThat(box.git("merge", "topic").err()).containsOnlyOnce(FINDING);
  }

  @Test
  @Tag("any-shell")
  void anOrdinaryCommitStartsNoJvmAndAFailureBlocksNothing() {
    box.sh(DIVERGE).ok();
    box.lcs("install", "--global", "--hooks").ok();
    box.script("../java", "echo >>../starts; exit 1")
        .env("GIT_LCS_JAVA", box.path("../java").toString());

    box.write("notes", "").commit("Ordinary").git("commit", "--amend", "-m", "Amended").ok();
    assertThat(box.path("../starts")).doesNotExist();

    assertThat(box.git("merge", "topic").ok().err()).contains("was not checked").hasLineCount(1);
    String library = box.home() + "/.local/share/git-lcs/hooks/lib/";
    for (String damage : List.of("echo 'if (' >$1/call.sh", "rm -r $1", "rm -r ${1%lib/}")) {
      box.sh(damage + " && git reset -q --hard HEAD~ && git merge topic", library).ok();
    }
  }

  @Test
  void installSaysWhetherPlainMergesAreChecked() {
    box.sh(DIVERGE).ok();
    String said = box.lcs("install", "--global").ok().out();

    boolean isStopped = box.git("merge", "topic").status() != 0;

    assertThat(said).contains(isStopped ? "Hooks check the whole" : "install --global --hooks");
    assertThat(isStopped).isEqualTo(box.git("help", "--config").out().contains("\nhook."));
  }

  private void installWithHooks() {
    box.lcs("install", "--global", "--hooks").ok();
    box.run(box.home() + "/.local/bin/git-lcs", "merge-file", "-h").ok();
    assertThat(box.servers()).isNotEmpty();
  }
}
