package io.gitlcs.cli.resolve;

import static io.gitlcs.cli.MergeRepository.Sides.GAP;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS_MERGED;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.cli.MergeRepository;
import io.gitlcs.cli.MergeRepository.Sides;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatterTest {
  /** Ours went through a formatter that writes capitals; theirs is a change made before that. */
  private static final Sides REFORMATTED =
      new Sides(
          "one two\n" + GAP, ("one two\n" + GAP).toUpperCase(Locale.ROOT), "one three\n" + GAP);

  private static final String MERGED = ("one three\n" + GAP).toUpperCase(Locale.ROOT);
  private static final String CAPITALS = "tr a-z A-Z";
  private static final String KEY = "lcs.format.caps.command";

  private MergeRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path directory) {
    repo = new MergeRepository(directory);
  }

  private void mergeWith(String command, String path) throws IOException {
    repo.write(".git/info/attributes", "* lcs-format=caps\n");
    repo.git.output("config", KEY, command);
    repo.merge(Map.of(path, REFORMATTED));
  }

  @Test
  void mergesThroughTheFormatterAndCanBeReviewedAndUndone() throws IOException {
    mergeWith(CAPITALS, "a");
    assertThat(repo.lcs("preview", "topic").out()).contains("resolved: a", "(format)");
    assertThat(repo.lcs("explain").out()).contains("would merge this (format)");

    assertThat(repo.lcs("solve").out()).contains("resolved 1 place (format)", "staged");

    assertThat(repo.read("a")).isEqualTo(MERGED);
    assertThat(repo.lcs("review").out())
        .contains("went through the formatter", "result |ONE THREE");
    assertThat(repo.lcs("review", "--undo", "a").status()).isZero();
    assertThat(repo.read("a")).contains("<<<<<<<", "one three");
  }

  @Test
  void thePathIsNeverCodeOrAFlag() throws IOException {
    String path = "-a $(touch pwned) 'é'";
    mergeWith("printf %s \"$1\" >.git/seen; " + CAPITALS, path);

    repo.lcs("solve");

    assertThat(repo.read(path)).isEqualTo(MERGED);
    assertThat(repo.read(".git/seen")).isEqualTo("./" + path);
    assertThat(repo.directory.resolve("pwned")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "tr a-z A-Z; echo broken >&2; exit 3 # exited with 3: broken",
        "true # is not the file",
        "echo 1 file reformatted # is not the file",
        "git show HEAD:a # must read standard input",
        "sleep 600 # did not finish"
      })
  void afterAFailureTheOrdinaryResultStands(String command, String complaint) throws IOException {
    mergeWith(command, "a");
    repo.git.output("config", "lcs.format.caps.timeout", command.startsWith("sleep") ? "1" : "600");
    String marked = repo.read("a");

    CommandRun run = repo.lcs("solve");

    assertThat(run.err()).hasLineCount(1).contains(complaint);
    assertThat(run.status()).isEqualTo(1);
    assertThat(repo.read("a")).isEqualTo(marked);
  }

  @Test
  void aCommandFromATrackedFileIsNotRun() throws IOException {
    repo.commit(
        "Share", "shared", "[lcs \"format.caps\"]\ncommand = touch ran && " + CAPITALS + "\n");
    mergeWith(CAPITALS, "a");
    repo.git.output("config", "include.path", "../shared");

    assertThat(repo.lcs("solve").err()).contains("set in the tracked file");
    assertThat(repo.directory.resolve("ran")).doesNotExist();
  }

  @Test
  void itDoesNotRunWithoutAConflictOrAtLevelLines() throws IOException {
    repo.write(".git/info/attributes", "* lcs-format=caps\n");
    repo.git.output("config", KEY, "touch ran");
    repo.merge(Map.of("a", NEIGHBOURS));

    repo.lcs("solve", "--level=lines");
    repo.lcs("solve");

    assertThat(repo.read("a")).isEqualTo(NEIGHBOURS_MERGED);
    assertThat(repo.directory.resolve("ran")).doesNotExist();
  }
}
