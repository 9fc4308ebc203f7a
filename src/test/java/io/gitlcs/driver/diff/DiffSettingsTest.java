package io.gitlcs.driver.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.driver.merge.MergeFlagReader;
import io.gitlcs.git.GitConfig;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.process.Trouble;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiffSettingsTest {
  @ParameterizedTest
  @CsvSource({
    "'', '', AUTO",
    "diff.algorithm=histogram, '', AUTO",
    "diff.algorithm=Patience, '', PATIENCE",
    "lcs.diff.algorithm=Histogram, '', AUTO",
    "lcs.diff.algorithm=Myers, '', MYERS",
    "lcs.diff.algorithm=hirschberg diff.algorithm=patience, '', HIRSCHBERG",
    "lcs.diff.algorithm=hirschberg, --minimal, MINIMAL",
    "diff.algorithm=patience, --minimal --diff-algorithm myers, AUTO",
  })
  void aFlagOutranksOurSettingWhichOutranksGits(String config, String flags, Algorithm expected) {
    assertThat(settings(config, flags).differ.algorithm()).isEqualTo(expected);
  }

  @Test
  void namesTheSettingThatIsWrong() {
    assertThatThrownBy(() -> settings("lcs.diff.algorithm=quick", ""))
        .isInstanceOf(Trouble.class)
        .hasMessageStartingWith("lcs.diff.algorithm: unknown algorithm 'quick'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--histogram",
        "-wB",
        "--anchored x",
        "--from-the-future",
        "-Y",
        "--output-indicator-new=>"
      })
  void leavesToGit(String flags) {
    assertThat(new DiffFlags("diff", words(flags)).needsGit()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-wbU1 --stat -M90% HEAD -- --histogram", "-S --histogram", "--grep -B -3 --oneline",
        "--histogram --patience", "--no-renames --no-ext-diff", "--end-of-options -B"
      })
  void keepsForItself(String flags) {
    assertThat(new DiffFlags("log", words(flags)).needsGit()).isFalse();
  }

  /** Without Java, the shell has to know the flags by itself. */
  @Test
  void theFallbackPassesOnEachFlagThatShapesHunks() throws Exception {
    List<String> words =
        Stream.of(DiffFlag.values())
            .filter(
                flag -> flag.role == DiffFlag.Role.HUNKS || flag.role == DiffFlag.Role.GITS_HUNKS)
            .map(flag -> flag.longestName() + (flag.takesValue() ? "=1" : ""))
            .toList();
    String script =
        "all=$0; . hooks/lib/flags.sh; lcs_caller_words() { printf '%s\\n' $all; }; lcs_diff_flags";

    Process shell = new ProcessBuilder("sh", "-c", script, String.join(" ", words)).start();

    assertThat(shell.inputReader(UTF_8).lines()).containsExactlyElementsOf(words);
  }

  private static DiffSettings settings(String config, String flags) {
    String listing = (config + " ").replace('=', '\n').replace(' ', '\0');
    return new DiffSettings(
        GitConfig.parse(listing.getBytes(UTF_8)), new DiffFlags("diff", words(flags)), "");
  }

  private static List<String> words(String line) {
    return MergeFlagReader.splitWords(line);
  }
}
