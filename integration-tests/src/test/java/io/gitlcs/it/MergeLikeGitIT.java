package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.it.Sandbox.Mode;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each scenario with git alone, and then with the driver in each mode. What the scenario
 * prints on descriptor 3 must be the same, down to the labels of the markers.
 */
@Tag("real-git")
class MergeLikeGitIT {
  private static final String HELPERS =
      """
      exec 3>&1 >&2
      show() { echo "status $?" >&3; for file; do cat -- "$file" >&3; git ls-files -s -- ":(literal)$file" >&3; done; }
      resolves() { [ -z "$DRIVER" ] || [ "$(cat "${1-easy}")" = "$(printf %s "$DRIVER")" ] || echo 'easy is not resolved' >&3; }
      binary() { printf '\\0%s\\n' "$1" >binary; }
      spaces() { case $1 in base) echo 'f(a, b)' ;; ours) echo 'f(a,  b)' ;; *) echo 'f(a, c)' ;; esac >spaces; }
      # Two commits on topic. The first cannot be merged whatever the flags, and stops the command.
      stop_once() {
        echo base >gone && diverge "$@" && git rm -q gone && save 'Remove a file' &&
        git checkout -q -b two base && echo changed >gone && save 'Change that file' &&
        git cherry-pick topic || exit 99
      }
      """;

  @SuppressWarnings("ArrayRecordComponent")
  record Scenario(String name, String script, String... initOptions) {
    @Override
    public String toString() {
      return name;
    }
  }

  static Stream<Scenario> commands() {
    return Stream.of(
        new Scenario("merge", "diverge; git merge topic; show clash; resolves"),
        new Scenario(
            "merge from a folder, in style diff3, with longer markers",
            """
            echo '* conflict-marker-size=11' >.gitattributes; diverge; mkdir sub
            git config merge.conflictStyle diff3; git -C sub merge topic; show clash; resolves
            """),
        new Scenario(
            "rebase",
            "diverge; git -c merge.conflictStyle=zdiff3 rebase main topic; show clash; resolves"),
        new Scenario(
            "cherry-pick",
            "diverge; git -c merge.conflictStyle=diff3 cherry-pick topic; show clash; resolves"),
        new Scenario(
            "revert",
            """
            versions 8.1.3 3.1.4 3; save one; versions 8.1.3 3.1.2 1; save two
            versions 8.1.7 3.1.2 2; save three; git revert HEAD~; show clash; resolves
            """),
        new Scenario(
            "am -3",
            "diverge; git format-patch -1 --stdout topic | git am -3; show clash; resolves"),
        new Scenario(
            "apply -3",
            "diverge; git diff-tree -p base topic | git apply -3; show clash; resolves"),
        new Scenario(
            "stash pop",
            """
            diverge; git checkout -q base; versions 8.1.3 3.1.4 3; git stash -q
            git checkout -q main; git stash pop; show clash; resolves
            """),
        new Scenario(
            "checkout -m of a branch",
            """
            diverge; git checkout -q base; versions 8.1.3 3.1.4 3; git checkout -m main; resolves
            git diff-files --name-only --diff-filter=U clash >&3; sed 's/ .*//' clash >&3
            """),
        new Scenario(
            "switch and checkout label the uncommitted edit as local",
            """
            diverge; git checkout -q -b side base; versions 8.1.3 3.1.4 3
            git switch --conflict=diff3 main; grep '^[<|>]' clash >&3
            git reset -q --hard; git checkout -q side; versions 8.1.3 3.1.4 3
            git checkout -m -; grep '^[<|>]' clash >&3
            """),
        new Scenario(
            "checkout -m and restore of a path bring the plain conflict back",
            """
            diverge; git -c lcs.merge.level=lines merge topic; git add easy
            git checkout -m easy; show easy
            git checkout --conflict=diff3 -- easy; show easy
            git restore --conflict=zdiff3 easy; show easy
            """),
        new Scenario(
            "--remerge-diff shows what our rules resolved",
            """
            diverge; git merge topic; versions 8.1.7 3.1.4 4; save merged
            git show --remerge-diff --format= easy | sed -n '/^@@/,$s/\\([<>]\\) .*/\\1/;/^[-+ ][^-+]/p' >&3
            """),
        new Scenario(
            "rerere reuses and forgets a resolution",
            """
            git config rerere.enabled true; diverge; git merge topic; versions 8.1.7 3.1.4 4; save merged
            git reset -q --hard HEAD~; echo later >>clash; save later
            git merge topic; show clash; resolves
            git rerere forget clash; git merge --abort; git merge topic; show clash
            """),
        new Scenario(
            "a linked work tree",
            """
            diverge; git worktree add -q -b linked ../linked; cd ../linked
            git merge topic; show clash; resolves
            """),
        new Scenario(
            "a submodule",
            """
            diverge; git init -q ../super; cd ../super
            git -c protocol.file.allow=always submodule -q add ../repo sub; cd sub
            git merge origin/topic; show clash; resolves
            """),
        new Scenario(
            "merge-tree in a bare repository",
            """
            diverge; git clone -q --bare . ../bare; cd ../bare
            tree=$(git merge-tree --write-tree main topic | head -n 1)
            git cat-file blob "$tree:clash" >&3; git cat-file blob "$tree:easy" >../easy; resolves ../easy
            ls >&3
            """),
        new Scenario(
            "SHA-256", "diverge; git merge topic; show clash; resolves", "--object-format=sha256"),
        new Scenario(
            "criss-cross, where each side has kept its own version",
            """
            diverge; git branch first; git merge -q -s ours topic
            git checkout -q topic; git merge -q -s ours first; git checkout -q main
            git merge topic; show clash easy
            """),
        new Scenario(
            "add/add",
            """
            added() { [ "$1" = base ] || printf 'same\\n%s\\n' "$1" >added; }
            diverge added; git merge topic; show added
            """),
        new Scenario("binary", "diverge binary; git merge topic; show binary"),
        new Scenario(
            "hostile names",
            """
            name=$(printf -- '-x $(touch ran) `touch ran` %%A "\\047\\n\\351\\033[2J')
            branch='$(touch${IFS}ran);`touch${IFS}ran`"%B'"'"
            named() { mv clash "./$name" && mv easy "./easy$name"; }
            diverge named; git branch "$branch" topic
            LC_ALL=C git merge "$branch" >/dev/null; show "$name"; resolves "easy$name"; ls >&3
            """));
  }

  static Stream<Scenario> flags() {
    return Stream.of(
        new Scenario("-Xours", "diverge binary; git merge -Xours topic; show clash easy binary"),
        new Scenario(
            "-Xtheirs in an alias",
            "diverge binary; git -c alias.take='merge -X theirs' take topic; show clash easy binary"),
        new Scenario(
            "-Xtheirs through pull",
            "diverge; git pull -q --no-rebase --strategy-option=theirs . topic; show clash easy"),
        new Scenario(
            "-Xignore-space-change",
            """
            diverge spaces; git -c lcs.merge.level=lines merge -Xignore-space-change topic
            show spaces clash
            """),
        new Scenario(
            "-Xtheirs after a rebase has stopped",
            """
            stop_once binary; git rebase -Xtheirs main; git add gone; git rebase --continue
            show clash easy binary
            """),
        new Scenario(
            "-Xours after a cherry-pick has stopped",
            """
            stop_once; git checkout -q main; git cherry-pick --keep-redundant-commits -Xours base..two
            git add gone; git cherry-pick --continue; show clash easy
            """),
        new Scenario(
            "labels after a cherry-pick has stopped",
            """
            stop_once; git checkout -q main; git cherry-pick base..two
            git add gone; git cherry-pick --continue; show clash; resolves
            """),
        new Scenario(
            "-Xours does not reach the stash that a merge puts back",
            """
            versions 1 1 1; save base; git checkout -q -b topic; versions 1 1 3; save theirs
            git checkout -q main; echo new >other; save ours; versions 1 1 2
            git merge --autostash -Xours topic; show clash
            """),
        new Scenario(
            "diff.algorithm counts, and under GIT_LCS=0 or without Java just where git heeds it",
            """
            lines() {
              case $1 in base) set a b b a a u ;; ours) set a a b b a u ;; *) set a b T a a u ;; esac
              printf '%s\\n' "$@" >lines
            }
            diverge lines; git config lcs.merge.level Lines; git config diff.algorithm patience
            git merge topic; [ -z "$DRIVER" ] || grep -q ======= lines || echo 'not heeded' >&3; git merge --abort
            export GIT_LCS=0
            git merge -Xpatience topic; show lines; git merge --abort
            git merge topic; show lines; git merge --abort
            git -c diff.algorithm=myers merge topic; show lines; git merge --abort
            GIT_LCS_JAVA=false git merge topic; grep -v '^[<>]' lines >&3
            """),
        new Scenario("GIT_LCS=0", "diverge; GIT_LCS=0 git merge topic; show clash easy"),
        new Scenario(
            "GIT_LCS=0 with -Xtheirs",
            "diverge binary; GIT_LCS=0 git merge -Xtheirs topic; show clash easy binary"));
  }

  @ParameterizedTest
  @MethodSource({"commands", "flags"})
  void theDriverChangesNothingButWhatItResolves(Scenario scenario) {
    String script = MergeFixture.DIVERGED + HELPERS + scenario.script();
    String gitsOwn;
    try (Sandbox box = new Sandbox(scenario.initOptions())) {
      Outcome alone = box.sh(script);
      assertThat(alone.out()).as(alone.err()).isNotEmpty();
      gitsOwn = alone.out();
    }
    for (Mode mode : Mode.values()) {
      try (Sandbox box = Sandbox.withDrivers(mode, scenario.initOptions())) {
        String trace = box.home() + "/trace";
        Outcome ours =
            box.env("DRIVER", MergeFixture.EASY_MERGED).env("GIT_TRACE", trace).sh(script);

        assertThat(ours.out()).as("%s: %s", mode, ours.err()).isEqualTo(gitsOwn);
        assertThat(ours.err()).doesNotContain("using the merge of git", "\033[2J");
        assertThat(box.read(trace)).as("git called the driver").contains(".merge_file_");
      }
    }
  }
}
