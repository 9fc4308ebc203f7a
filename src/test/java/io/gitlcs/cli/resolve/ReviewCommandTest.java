package io.gitlcs.cli.resolve;

import static io.gitlcs.cli.MergeRepository.Sides.GAP;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS_MERGED;
import static io.gitlcs.cli.MergeRepository.Sides.WORDS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.cli.MergeRepository;
import io.gitlcs.cli.MergeRepository.Sides;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.InflaterInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewCommandTest {
  private MergeRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path directory) {
    repo = new MergeRepository(directory);
  }

  @Test
  void showsTheRuleWhatEachSideDidAndTheResult() throws IOException {
    assertThat(repo.lcs("review").out())
        .isEqualTo("Nothing is on record as resolved beyond git.\n");
    repo.merge(Map.of("a.txt", new Sides("", "", "").then(GAP, NEIGHBOURS)));
    repo.lcs("solve");

    assertThat(repo.lcs("review").out())
        .startsWith("a.txt: merged HEAD with topic on ")
        .contains("\na.txt:6: ")
        .endsWith(
            """
             (neighbours)
              ours
                -click==8.1.3
                +click==8.1.7
                 jinja2==3.1.2
              theirs
                 click==8.1.3
                -jinja2==3.1.2
                +jinja2==3.1.4
              result
                -click==8.1.3
                -jinja2==3.1.2
                +click==8.1.7
                +jinja2==3.1.4
            """);
    assertThat(CommandRun.onTerminal(80, repo.directory, "review").out())
        .contains("\033[")
        .satisfies(
            out ->
                assertThat(out.replaceAll("\033\\[[\\d;]*[mK]", ""))
                    .isEqualTo(repo.lcs("review").out()));
  }

  @Test
  void contentCannotDriveTheTerminal() throws IOException {
    String title = "==\033]0;x\007";
    repo.merge(
        Map.of(
            "a\033.txt",
            new Sides(
                NEIGHBOURS.base().replace("==", title),
                NEIGHBOURS.ours().replace("==", title),
                NEIGHBOURS.theirs().replace("==", title))));
    repo.lcs("solve");

    assertThat(repo.lcs("review").out()).contains("^[]0;x^G").doesNotContain("\033", "\007");
  }

  @Test
  void showsTheLatestCommandUnlessAskedForMore() throws IOException {
    repo.merge(Map.of("sub/first", NEIGHBOURS));
    repo.lcs("solve");
    repo.commitAll();
    repo.merge(Map.of("second", NEIGHBOURS));
    repo.lcs("solve", "second");
    repo.write(".git/lcs/review/1-1", "git-lcs review 9\nfrom the future");

    CommandRun run = repo.lcs("review");

    assertThat(run.out()).contains("second:", "1 earlier record").doesNotContain("first");
    assertThat(run.err()).hasLineCount(1).contains("another version");
    assertThat(repo.lcs("review", "--all").out()).contains("sub/first:", "second:");
    assertThat(CommandRun.in(repo.directory.resolve("sub"), "review", ".").out())
        .contains("sub/first:")
        .doesNotContain("second");
  }

  @Test
  void undoBringsBackGitsConflictAndItsStages() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS));
    String conflict = repo.read("a.txt");
    String stages = repo.git.line("ls-files", "--unmerged");
    repo.lcs("solve");

    for (int time = 0; time < 2; time++) {
      assertThat(repo.lcs("review", "--undo", "a.txt").out())
          .isEqualTo("a.txt: has 1 conflict now\n");
      assertThat(repo.read("a.txt")).isEqualTo(conflict);
      assertThat(repo.git.line("ls-files", "--unmerged")).isEqualTo(stages);
    }
  }

  @Test
  void anUndoneResultComesBackOnlyByAPlainSolveOrANewMerge() throws IOException {
    repo.merge(Map.of("a", NEIGHBOURS, "b", NEIGHBOURS, "c", NEIGHBOURS));
    repo.lcs("solve");
    repo.lcs("review", "--undo", ".");

    assertThat(repo.lcs("solve", "--ours", "a").out())
        .isEqualTo("a: took ours at 1 conflict; staged\n");
    CommandRun.reading("t\n", Map.of(), 80, repo.directory, "solve", "-i", "b");
    repo.lcs("solve");

    assertThat(Stream.of("a", "b", "c").map(repo::read))
        .containsExactly(NEIGHBOURS.ours(), NEIGHBOURS.theirs(), NEIGHBOURS_MERGED);
    repo.git.output("merge", "--abort");
    repo.git.run("merge", "topic");
    repo.lcs("solve", "--ours");
    assertThat(repo.read("a")).isEqualTo(NEIGHBOURS_MERGED);
  }

  @Test
  void undoKeepsLaterEditsEvenAfterTheCommit() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS.then(GAP, WORDS)));
    String conflict = repo.read("a.txt");
    repo.lcs("solve", "--level=eager");
    repo.commitAll();
    repo.edit("a.txt", "charlie", "mine");
    repo.edit("a.txt", "lazy cat", "lazy owl");

    CommandRun run = repo.lcs("review", "--undo", ".");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out())
        .isEqualTo("a.txt: has 1 conflict now; kept your edits at 1 other place\n");
    assertThat(repo.read("a.txt"))
        .isEqualTo(
            conflict.substring(0, conflict.indexOf(GAP))
                + GAP.replace("charlie", "mine")
                + "The sly fox jumps over the lazy owl today.\n");
  }

  @Test
  void undoKeepsEditsThatAreOnlyInTheIndex() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS));
    repo.lcs("solve");
    repo.write("a.txt", "only staged\n");
    repo.git.output("add", "a.txt");
    repo.write("a.txt", NEIGHBOURS_MERGED);

    assertThat(repo.lcs("review", "--undo", "a.txt").out()).contains("the index is as it was");
    assertThat(repo.git.line("show", ":a.txt")).isEqualTo("only staged");
  }

  @Test
  void undoLeavesAnAbortedMergeAlone() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS));
    repo.lcs("solve");
    repo.git.output("merge", "--abort");

    assertThat(repo.lcs("review", "--undo", "a.txt").status()).isEqualTo(1);
    assertThat(repo.status()).isEmpty();
    assertThat(repo.lcs("review", "--undo", "b.txt").err()).contains("nothing is on record");
    assertThat(repo.lcs("review", "--undo").status()).isEqualTo(2);
  }

  @Test
  void anAbortedMergeIsNotTheLatestEvenAfterLaterEdits() throws IOException {
    repo.merge(Map.of("kept", NEIGHBOURS));
    repo.lcs("solve");
    repo.commitAll();
    repo.merge(Map.of("dropped", NEIGHBOURS));
    repo.lcs("solve");
    assertThat(repo.lcs("review").out()).startsWith("dropped: ");

    repo.git.output("merge", "--abort");

    assertThat(repo.lcs("review").out())
        .startsWith("kept: ")
        .doesNotContain("dropped")
        .endsWith("1 record no longer in the work tree.\n");
    repo.write("dropped", repo.read("dropped") + "flask==3.0.0\n");
    assertThat(repo.lcs("review", "dropped").out()).startsWith("Nothing in the work tree");
    assertThat(repo.lcs("review", "--all").out())
        .containsPattern("dropped: merged .* \\(no longer in the work tree\\)")
        .containsPattern("kept: merged .*\\d\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"HEAD~", "topic", "--orphan=empty"})
  void anAbortedMergeIsNotTheLatestAfterACheckout(String target) throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS));
    repo.lcs("solve");
    repo.git.output("merge", "--abort");
    repo.git.output("switch", target.startsWith("-") ? "-q" : "--detach", target);

    assertThat(repo.lcs("review").out()).startsWith("Nothing in the work tree");
  }

  @Test
  void aCommittedMergeStaysTheLatestWhenItsLinesChangeAgain() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS));
    repo.lcs("solve");
    repo.commitAll();
    repo.commit("Start again", "a.txt", "flask==3\n");

    assertThat(repo.lcs("review").out()).startsWith("a.txt: merged");
  }

  @Test
  void allThatOneMergeResolvedIsShownTogetherAndOnce() throws IOException {
    repo.merge(Map.of("first", NEIGHBOURS.then(GAP, WORDS), "second", NEIGHBOURS));
    repo.lcs("solve");
    repo.lcs("solve", "--level=eager");
    repo.commitAll();

    assertThat(repo.lcs("review").out())
        .containsOnlyOnce("first: merged")
        .contains("second: merged", "(words)")
        .doesNotContain("--all");
  }

  @Test
  void keepsNothingThatGitHasPurged() throws IOException {
    Sides secret = new Sides("a=1\nb=1\n", "a=2\nb=1\n", "a=1\nb=hunter2\n");
    repo.merge(Map.of("app.conf", secret));
    repo.lcs("solve");
    repo.git.output("merge", "--abort");
    repo.git.output("branch", "-D", "topic");
    repo.git.output("reflog", "expire", "--expire=now", "--all");
    repo.git.output("gc", "-q", "--prune=now");

    assertThat(repo.lcs("review", "--all").out())
        .contains("+a=2", "theirs: git no longer has this version")
        .doesNotContain("hunter2");
    assertThat(repo.lcs("review", "--undo", ".").out()).contains("git no longer has the versions");
    try (Stream<Path> files = Files.list(repo.directory.resolve(".git/lcs/review"))) {
      InputStream record = Files.newInputStream(files.findAny().orElseThrow());
      assertThat(record.readNBytes(17)).asString(UTF_8).isEqualTo("git-lcs review 3\n");
      assertThat(new InflaterInputStream(record)).asString(UTF_8).doesNotContain("hunter2", "a=");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void anOldRecordIsShownWholeAndSaysThatItHoldsContent(String sample) throws IOException {
    Path folder = Files.createDirectories(repo.directory.resolve(".git/lcs/review"));
    Files.copy(Path.of("src/test/resources/baseline/review", sample), folder.resolve("1-1"));

    assertThat(repo.lcs("review", "--all").out())
        .containsSubsequence("app.conf: merged", "still holds", "ours", "theirs", "result", "+");
  }

  @ParameterizedTest
  @ValueSource(strings = {"group", "all", "0640", "0600"})
  void recordsGetTheModesThatGitGivesItsOwnFiles(String shared) throws IOException {
    repo.git.output("config", "core.sharedRepository", shared);
    repo.merge(Map.of("a.txt", NEIGHBOURS));
    repo.git.output("branch", "some/name");
    repo.lcs("solve");

    Path folder = repo.directory.resolve(".git/lcs/review");
    Path gits = repo.directory.resolve(".git/refs/heads/some");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(Files.getPosixFilePermissions(files.findAny().orElseThrow()))
          .isEqualTo(Files.getPosixFilePermissions(gits.resolve("name")));
    }
    assertThat(Files.getPosixFilePermissions(folder))
        .isEqualTo(Files.getPosixFilePermissions(gits));
  }

  @Test
  void anAbortedRebaseIsNotTheLatest() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS));
    repo.git.output("merge", "--abort");
    repo.git.run("rebase", "topic");
    repo.lcs("solve");
    assertThat(repo.lcs("review").out()).startsWith("a.txt: ");

    repo.git.output("rebase", "--abort");

    assertThat(repo.lcs("review").out()).startsWith("Nothing in the work tree");
  }

  @Test
  void takesAPathThroughALinkedFolder(@TempDir Path outside) throws IOException {
    repo.merge(Map.of("sub/a.txt", NEIGHBOURS));
    repo.lcs("solve");
    Path link = Files.createSymbolicLink(outside.resolve("link"), repo.directory);
    Files.createSymbolicLink(repo.directory.resolve("short"), Path.of("sub"));

    for (String name : List.of(link + "/sub/a.txt", link.toString(), "short/a.txt")) {
      assertThat(repo.lcs("review", name).out()).startsWith("sub/a.txt: merged");
    }
    assertThat(repo.lcs("review", link + "/gone/b.txt").out()).startsWith("Nothing is on record");
    assertThat(repo.lcs("review", outside.toString()).err()).contains("outside the work tree");
  }
}
