package io.gitlcs.driver.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.driver.merge.MergeFlagReader;
import io.gitlcs.git.GitConfig;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.process.Trouble;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DiffSettingsTest {
  @ParameterizedTest
  @CsvSource({
    "'', '', AUTO",
    "diff.algorithm=histogram, '', AUTO",
    "diff.algorithm=patience, '', PATIENCE",
    "lcs.diff.algorithm=hirschberg diff.algorithm=patience, '', HIRSCHBERG",
    "lcs.diff.algorithm=hirschberg, --minimal, MINIMAL",
    "diff.algorithm=patience, --minimal --diff-algorithm myers, AUTO",
  })
  void aFlagOutranksOurSettingWhichOutranksGits(String config, String flags, Algorithm expected) {
    assertThat(settings(config, flags).differ().algorithm()).isEqualTo(expected);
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
        "--no-indent-heuristic",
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

  private static DiffSettings settings(String config, String flags) {
    String listing = (config + " ").replace('=', '\n').replace(' ', '\0');
    return new DiffSettings(GitConfig.parse(listing.getBytes(UTF_8)), words(flags));
  }

  private static List<String> words(String line) {
    return MergeFlagReader.splitWords(line);
  }
}
