package io.gitlcs.cli.resolve;

import static io.gitlcs.cli.MergeRepository.Sides.CLASH;
import static io.gitlcs.cli.MergeRepository.Sides.GAP;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS_MERGED;
import static io.gitlcs.cli.MergeRepository.Sides.WORDS;
import static io.gitlcs.cli.MergeRepository.Sides.WORDS_MERGED;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.cli.MergeRepository;
import io.gitlcs.cli.MergeRepository.Sides;
import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  private static final Sides PORTS =
      new Sides(
          "http_port = 8080\nadmin_port = 9090\n",
          "http_port = 8081\nadmin_port = 9090\n",
          "http_port = 8080\nadmin_port = 9091\n");

  private MergeRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path directory) {
    repo = new MergeRepository(directory);
  }

  @Test
  void resolvesAndStagesAnUntouchedFile() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS));

    CommandRun run = repo.lcs("solve");

    assertThat(run.out())
        .isEqualTo("a.txt: resolved 1 place (neighbours); check with 'git lcs review'; staged\n");
    assertThat(run.status()).isZero();
    assertThat(repo.read("a.txt")).isEqualTo(NEIGHBOURS_MERGED);
    assertThat(repo.status()).isEqualTo("M  a.txt");
    assertThat(repo.lcs("solve").out()).isEqualTo("No conflicts to solve.\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"merge", "diff3", "zdiff3"})
  void keepsTheStyleAndLabelsOfTheConflictsThatRemain(String style) throws IOException {
    repo.write(".git/info/attributes", "* conflict-marker-size=9\n");
    repo.merge(Map.of("a.txt", NEIGHBOURS.then(GAP, CLASH)));
    repo.git.output("checkout", "--conflict=" + style, "a.txt");
    String before = repo.read("a.txt");

    CommandRun run = repo.lcs("solve");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).endsWith("1 conflict left\n");
    assertThat(repo.read("a.txt"))
        .isEqualTo(NEIGHBOURS_MERGED + before.substring(before.indexOf(GAP)));
    assertThat(repo.status()).isEqualTo("UU a.txt");
  }

  @Test
  void keepsEditsOutsideConflictsAndDoesNotStageThem() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS.then(GAP, CLASH)));
    repo.edit("a.txt", "alpha\n", "mine\n");
    repo.edit("a.txt", "<<<<<<< HEAD\nv=2\n=======\nv=3\n>>>>>>> topic\n", "v=5\n");

    assertThat(repo.lcs("solve").status()).isZero();
    assertThat(repo.read("a.txt"))
        .isEqualTo(NEIGHBOURS_MERGED + GAP.replace("alpha", "mine") + "v=5\n");
    assertThat(repo.status()).isEqualTo("UU a.txt");
  }

  @Test
  void leavesAConflictThatTheUserHasEditedAndSolvesTheOther() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS.then(GAP, PORTS)));
    repo.edit("a.txt", "9091", "7000");
    String before = repo.read("a.txt");

    CommandRun run = repo.lcs("solve");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("resolved 1 place", "lines that you edited", "1 conflict left");
    assertThat(repo.read("a.txt"))
        .isEqualTo(NEIGHBOURS_MERGED + before.substring(before.indexOf(GAP)));
    assertThat(repo.lcs("review").out()).contains("jinja2").doesNotContain("admin_port");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"all mine\n", "", "<<<<<<< HEAD\nhalf done\n", "click==8.1.7\njinja2==3.1.2\n"})
  void leavesAFileThatTheUserHasRewritten(String content) throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS));
    repo.write("a.txt", content);

    assertThat(repo.lcs("solve").status()).isEqualTo(content.startsWith("<") ? 1 : 0);
    assertThat(repo.read("a.txt")).isEqualTo(content);
    assertThat(repo.status()).isEqualTo("UU a.txt");
  }

  @Test
  void leavesAnEagerResultForTheUserToStage() throws IOException {
    repo.merge(Map.of("a.txt", WORDS));
    assertThat(repo.lcs("solve").out()).isEqualTo("a.txt: 1 conflict left\n");

    assertThat(repo.lcs("solve", "--level=eager").out()).endsWith("then 'git add' it\n");
    assertThat(repo.read("a.txt")).isEqualTo(WORDS_MERGED);
    assertThat(repo.status()).isEqualTo("UU a.txt");
  }

  @Test
  void worksInTheWorkTreesLineEnds() throws IOException {
    repo.write(".git/info/attributes", "* text eol=crlf\n");
    repo.merge(Map.of("a.txt", NEIGHBOURS.then(GAP, PORTS)));
    repo.edit("a.txt", "charlie\r\n", "mine\n");

    assertThat(repo.lcs("solve").status()).isZero();
    assertThat(repo.read("a.txt"))
        .isEqualTo(
            (NEIGHBOURS_MERGED + GAP + "http_port = 8081\nadmin_port = 9091\n")
                .replace("\n", "\r\n")
                .replace("charlie\r\n", "mine\n"));
  }

  @Test
  void mergesUtf16ThatGitLeftAsBinary() throws IOException {
    repo.merge(
        Map.of(
            "a.rc",
            new Sides(
                utf16("a\n" + GAP + "z\n"),
                utf16("A\n" + GAP + "z\n"),
                utf16("a\n" + GAP + "Z\n"))));

    assertThat(repo.lcs("solve").out()).contains("utf-16");
    assertThat(repo.read("a.rc")).isEqualTo(utf16("A\n" + GAP + "Z\n"));

    assertThat(repo.lcs("review", "--undo", "a.rc").status()).isZero();
    assertThat(repo.read("a.rc")).isEqualTo(utf16("A\n" + GAP + "z\n"));
  }

  @Test
  void saysWhyItCannotSolveAFile() throws IOException {
    repo.write(".git/info/attributes", "locked -merge\n");
    repo.merge(
        Map.of(
            "binary", new Sides("\0a", "\0b", "\0c"),
            "deleted", new Sides("a\n", null, "b\n"),
            "locked", NEIGHBOURS));

    CommandRun run = repo.lcs("solve");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out().lines())
        .containsExactly(
            "binary: left alone: it is binary",
            "deleted: left alone: one side has no such file",
            "locked: left alone: its attributes ask for another kind of merge");
  }

  @Test
  void takesPathsFromTheCurrentFolderAndAnyName() throws IOException {
    String odd = "-x *\n\033[2J\uDCFF";
    repo.merge(Map.of("sub/" + odd, NEIGHBOURS, "other", NEIGHBOURS));

    CommandRun run = CommandRun.in(repo.directory.resolve("sub"), "solve", "--", odd);

    assertThat(run.out()).startsWith("sub/-x *^J^[[2J<FF>: resolved").endsWith("staged\n");
    assertThat(repo.read("sub/" + odd)).isEqualTo(NEIGHBOURS_MERGED);
    assertThat(repo.status()).contains("UU other");
    assertThat(repo.lcs("solve", "missing").status()).isEqualTo(2);
  }

  @Test
  void solvesANamedFileFromItsDiff3MarkersAlone() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS, "b.txt", NEIGHBOURS));
    repo.git.output("checkout", "--conflict=diff3", "a.txt");
    repo.commitAll();

    CommandRun run = repo.lcs("solve", "a.txt", "b.txt");

    assertThat(repo.read("a.txt")).isEqualTo(NEIGHBOURS_MERGED);
    assertThat(run.out()).contains("b.txt: left alone: it is not unmerged");
    assertThat(run.status()).isEqualTo(1);
  }

  private static String utf16(String text) {
    return RawStrings.decode(("\uFEFF" + text).getBytes(UTF_16LE));
  }

  @Test
  void aLockedIndexStopsItBeforeAnyFileIsChanged() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS.then(GAP, CLASH), "b.txt", NEIGHBOURS));
    String before = repo.read("a.txt") + repo.read("b.txt");
    repo.write(".git/index.lock", "");

    CommandRun run = repo.lcs("solve");

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("index.lock exists");
    assertThat(repo.read("a.txt") + repo.read("b.txt")).isEqualTo(before);
  }

  @Test
  void stagesTheModeThatOneSideChanged() throws IOException {
    repo.merge(Map.of("a.txt", NEIGHBOURS));
    repo.git.output("merge", "--abort");
    repo.git.output("config", "core.fileMode", "false");
    repo.git.output("checkout", "-q", "topic");
    repo.git.output("update-index", "--chmod=+x", "a.txt");
    repo.commitAll();
    repo.git.output("checkout", "-q", "main");
    repo.git.run("merge", "topic");

    repo.lcs("solve");

    assertThat(repo.git.line("ls-files", "--stage")).startsWith("100755 ").hasLineCount(1);
  }

  @Test
  void readsSettingsInAnyCase() throws IOException {
    repo.merge(Map.of("a.txt", WORDS, "b.txt", WORDS));
    repo.git.output("config", "lcs.merge.level", "Eager");
    repo.write(".git/info/attributes", "b.txt lcs-level=SAFE\n");

    assertThat(repo.lcs("solve").out()).endsWith("b.txt: 1 conflict left\n");
    assertThat(repo.read("a.txt")).isEqualTo(WORDS_MERGED);
  }
}
