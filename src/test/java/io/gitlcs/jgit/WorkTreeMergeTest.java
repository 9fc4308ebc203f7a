package io.gitlcs.jgit;

import static io.gitlcs.jgit.Commits.BASE;
import static io.gitlcs.jgit.Commits.MARK_ALL;
import static io.gitlcs.jgit.Commits.MERGED;
import static io.gitlcs.jgit.Commits.MERGED_PROSE;
import static io.gitlcs.jgit.Commits.OURS;
import static io.gitlcs.jgit.Commits.OUR_PROSE;
import static io.gitlcs.jgit.Commits.PROSE;
import static io.gitlcs.jgit.Commits.RIVAL;
import static io.gitlcs.jgit.Commits.THEIRS;
import static io.gitlcs.jgit.Commits.THEIR_PROSE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.jgit.Commits.Fork;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.MergeCommand;
import org.eclipse.jgit.api.MergeResult;
import org.eclipse.jgit.api.MergeResult.MergeStatus;
import org.eclipse.jgit.api.RebaseResult;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.merge.ContentMergeStrategy;
import org.eclipse.jgit.merge.ResolveMerger.MergeFailureReason;
import org.eclipse.jgit.revwalk.RevCommit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkTreeMergeTest {
  private final LcsMergeStrategy strategy = new LcsMergeStrategy();
  private WorkTree tree;
  private Commits commits;
  private Git git;

  @BeforeEach
  void createRepository(@TempDir Path top) throws Exception {
    tree = WorkTree.in(top);
    commits = tree.commits();
    git = tree.git();
  }

  @AfterEach
  void close() {
    tree.close();
  }

  private Fork neighbours() throws Exception {
    return commits.fork(MARK_ALL, "dir/a", BASE, OURS, THEIRS);
  }

  private void assertCommitted(String content) throws Exception {
    assertThat(tree.head()).containsEntry("dir/a", content);
    assertThat(tree.read("dir/a")).isEqualTo(content);
    assertThat(git.status().call().isClean()).isTrue();
  }

  @Test
  void merge() throws Exception {
    List<AppliedRule> heard = new ArrayList<>();
    MergeResult result =
        tree.merging(neighbours()).setStrategy(strategy.withListener(heard::add)).call();

    assertThat(result.getMergeStatus()).isEqualTo(MergeStatus.MERGED);
    assertCommitted(MERGED);
    assertThat(heard).singleElement().asString().startsWith("dir/a:2: neighbours: ");
  }

  @Test
  void rebase() throws Exception {
    Fork fork = neighbours();
    tree.checkOut(fork.ours());

    assertThat(git.rebase().setUpstream(commit(fork.theirs())).setStrategy(strategy).call())
        .returns(RebaseResult.Status.OK, RebaseResult::getStatus);
    assertCommitted(MERGED);
  }

  private RevCommit commit(ObjectId id) throws Exception {
    return git.getRepository().parseCommit(id);
  }

  @Test
  void cherryPick() throws Exception {
    Fork fork = neighbours();
    tree.checkOut(fork.ours());
    git.cherryPick().include(fork.theirs()).setStrategy(strategy).call();

    assertCommitted(MERGED);
  }

  @Test
  void revert() throws Exception {
    Fork fork = neighbours();
    tree.checkOut(commits.commit(Map.of("dir/a", MERGED), fork.ours()));
    git.revert().include(fork.ours()).setStrategy(strategy).call();

    assertCommitted(THEIRS);
  }

  @Test
  void stashApply() throws Exception {
    Fork fork = neighbours();
    tree.checkOut(fork.base());
    tree.write("dir/a", THEIRS);
    git.add().addFilepattern("dir/a").call();
    git.stashCreate().call();
    tree.checkOut(fork.ours());
    git.stashApply().setStrategy(strategy).call();

    assertThat(tree.read("dir/a")).isEqualTo(MERGED);
    assertThat(tree.stages("dir/a")).isEqualTo(Map.of(0, MERGED));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void pull(boolean rebase) throws Exception {
    Fork fork = neighbours();
    tree.checkOut(fork.ours());
    git.branchCreate().setName("topic").setStartPoint(fork.theirs().name()).call();
    tree.configure("remote", "origin", "url", tree.top().toString());
    tree.configure("remote", "origin", "fetch", "+refs/heads/*:refs/remotes/origin/*");
    git.pull().setRemoteBranchName("topic").setRebase(rebase).setStrategy(strategy).call();

    assertCommitted(MERGED);
  }

  @Test
  void aConflictHasItsStagesMarkersAndRanges() throws Exception {
    MergeResult result = tree.merging(commits.fork(MARK_ALL, "a", BASE, OURS, RIVAL)).call();

    assertThat(result.getMergeStatus()).isEqualTo(MergeStatus.CONFLICTING);
    assertThat(result.getConflicts().get("a")).isDeepEqualTo(new int[][] {{0, 1, 1}});
    assertThat(tree.stages("a")).isEqualTo(Map.of(1, BASE, 2, OURS, 3, RIVAL));
    assertThat(tree.read("a"))
        .isEqualTo(withPort("<<<<<<< HEAD\nport = 8081\n=======\nport = 9090\n>>>>>>> topic\n"));
  }

  private static String withPort(String lines) {
    return BASE.replace("port = 8080\n", lines);
  }

  @Test
  void followsTheConflictStyleAndMarkerSize() throws Exception {
    tree.configure("merge", null, "conflictStyle", "diff3");
    tree.merging(commits.fork("a merge=lcs conflict-marker-size=3", "a", BASE, OURS, RIVAL)).call();

    assertThat(tree.read("a"))
        .isEqualTo(
            withPort(
                "<<< HEAD\nport = 8081\n||| BASE\nport = 8080\n===\nport = 9090\n>>> topic\n"));
  }

  /** Later JGit sets the style on the command, and refuses zdiff3 in the config. */
  @Test
  void followsWhatThisJGitOffersBeyondDiff3InTheConfig() throws Exception {
    MergeCommand merge =
        tree.merging(commits.fork(MARK_ALL, "a", "base\n", "same\nours\n", "same\ntheirs\n"));
    Method setter =
        List.of(MergeCommand.class.getMethods()).stream()
            .filter(method -> method.getName().equals("setConflictStyle"))
            .findAny()
            .orElse(null);
    if (setter != null) {
      Class<?> styles = setter.getParameterTypes()[0];
      setter.invoke(merge, styles.getField("DIFF3").get(null));
    } else {
      tree.configure("merge", null, "conflictStyle", "zdiff3");
    }
    merge.call();

    assertThat(tree.read("a"))
        .startsWith(setter != null ? "<<<<<<< HEAD\nsame\nours\n" : "same\n<<<<<<< HEAD\nours\n")
        .contains("||||||| BASE\nbase\n");
  }

  @Test
  void anEagerResultWaitsInTheWorkTree() throws Exception {
    tree.configure("lcs", "merge", "level", "eager");
    MergeResult result =
        tree.merging(commits.fork(MARK_ALL, "a.txt", PROSE, OUR_PROSE, THEIR_PROSE)).call();

    assertThat(result.getConflicts()).containsOnlyKeys("a.txt");
    assertThat(tree.read("a.txt")).isEqualTo(MERGED_PROSE);
    assertThat(tree.stages("a.txt")).containsOnlyKeys(1, 2, 3);
  }

  @Test
  void bothSidesAddTheFile() throws Exception {
    tree.merging(
            commits.fork(Map.of(".gitattributes", MARK_ALL), Map.of("a", OURS), Map.of("a", RIVAL)))
        .call();

    assertThat(tree.stages("a")).isEqualTo(Map.of(2, OURS, 3, RIVAL));
    assertThat(tree.read("a")).startsWith("host = example.org\n<<<<<<< HEAD\n");
  }

  @Test
  void bothSidesAddTheFileWithDifferentModes() throws Exception {
    Fork fork =
        commits.fork(Map.of(".gitattributes", MARK_ALL), Map.of("a*", OURS), Map.of("a", RIVAL));
    tree.merging(fork).setContentMergeStrategy(ContentMergeStrategy.THEIRS).call();

    assertThat(tree.stages("a")).containsOnlyKeys(2, 3);
    assertThat(tree.read("a")).isEqualTo(RIVAL);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aChangeOfModeIsKept(boolean byUs) throws Exception {
    tree.merging(
            commits.fork(
                Map.of(".gitattributes", MARK_ALL, "a", BASE),
                Map.of(byUs ? "a*" : "a", OURS),
                Map.of(byUs ? "a" : "a*", THEIRS)))
        .call();

    assertThat(tree.head()).containsEntry("a*", MERGED);
    assertThat(Files.isExecutable(tree.top().resolve("a"))).isTrue();
    assertThat(git.status().call().isClean()).isTrue();
  }

  @Test
  void aBinaryFileIsLeftAsOurs() throws Exception {
    tree.merging(commits.fork(MARK_ALL, "a", "\0" + BASE, "\0" + OURS, "\0" + THEIRS)).call();

    assertThat(tree.stages("a")).containsOnlyKeys(1, 2, 3);
    assertThat(tree.read("a")).isEqualTo("\0" + OURS);
  }

  @Test
  void committedCrLfAndLatin1StayAsTheyAre() throws Exception {
    String end = "\r\n# caf\u00e9";
    tree.merging(
            commits.fork(MARK_ALL, "dir/a", crLf(BASE) + end, crLf(OURS) + end, crLf(THEIRS) + end))
        .call();

    assertCommitted(crLf(MERGED) + end);
  }

  @Test
  void lineEndsAreConvertedForTheWorkTree() throws Exception {
    tree.merging(
            commits.fork(
                Map.of(".gitattributes", "[ab] merge=lcs text eol=crlf\n", "a", BASE, "b", BASE),
                Map.of("a", OURS, "b", OURS),
                Map.of("a", THEIRS, "b", RIVAL)))
        .call();

    assertThat(tree.stages("a")).isEqualTo(Map.of(0, MERGED));
    assertThat(tree.read("a")).isEqualTo(crLf(MERGED));
    assertThat(tree.read("b")).contains("\r\n=======\r\n");
    assertThat(git.status().call().getModified()).isEmpty();
  }

  private static String crLf(String text) {
    return text.replace("\n", "\r\n");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void uncommittedWorkStopsTheMergeAndIsKept(boolean staged) throws Exception {
    List<AppliedRule> heard = new ArrayList<>();
    MergeCommand merge =
        tree.merging(
            commits.fork(
                Map.of(".gitattributes", MARK_ALL, "a", BASE, "b", BASE),
                Map.of("a", OURS, "b", OURS),
                Map.of("a", THEIRS, "b", THEIRS)));
    tree.write("b", "unsaved work\n");
    if (staged) {
      git.add().addFilepattern("b").call();
    }
    Map<Path, String> before = tree.everything();

    assertThat(merge.setStrategy(strategy.withListener(heard::add)).call().getFailingPaths())
        .isEqualTo(
            Map.of(
                "b", staged ? MergeFailureReason.DIRTY_INDEX : MergeFailureReason.DIRTY_WORKTREE));
    assertThat(tree.everything()).isEqualTo(before);
    assertThat(heard).isEmpty();
  }

  @Test
  void uncommittedWorkElsewhereDoesNotMatter() throws Exception {
    MergeCommand merge =
        tree.merging(
            commits.fork(
                Map.of(".gitattributes", MARK_ALL, "a", BASE, "b", BASE),
                Map.of("a", OURS),
                Map.of("a", THEIRS)));
    tree.write("b", "unsaved work\n");
    merge.call();

    assertThat(tree.head()).containsEntry("a", MERGED);
    assertThat(tree.read("b")).isEqualTo("unsaved work\n");
  }

  @Test
  void aCrissCrossWithAConflictInItsBase() throws Exception {
    Fork first = commits.fork(MARK_ALL, "a", BASE, OURS, RIVAL);
    ObjectId ours = commits.commit(Map.of(), first.ours(), first.theirs());
    ObjectId theirs = commits.commit(Map.of(), first.theirs(), first.ours());
    tree.merging(new Fork(first.base(), ours, theirs)).call();

    assertThat(tree.stages("a").get(1)).contains("<<<<<<<<< Temporary merge branch 1\n");
    assertThat(tree.read("a"))
        .isEqualTo(withPort("<<<<<<< HEAD\nport = 8081\n=======\nport = 9090\n>>>>>>> topic\n"));
  }
}
