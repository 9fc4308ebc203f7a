package io.gitlcs.git;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitConfigTest {
  @Test
  void readsValuesAsGitDoes(@TempDir Path directory) throws IOException {
    TestRepository home = TestRepository.at(directory);
    home.write(
        ".gitconfig",
        """
        [Flag]
        bare
        empty =
        word = OFF
        count = 2
        [size]
        kilo = 3k
        hex = 0x1F
        octal = 010
        giga = 4G
        [many "Sub.Section"]
        key = one
        KEY = "two\\nlines"
        """);
    GitConfig config = GitConfig.of(home.call());

    for (String key : new String[] {"flag.bare", "flag.empty", "FLAG.word", "flag.count"}) {
      assertThat(String.valueOf(config.getBoolean(key, false)))
          .isEqualTo(home.git().line("config", "--bool", key));
    }
    for (String key : new String[] {"size.kilo", "size.hex", "size.octal", "size.giga"}) {
      assertThat(String.valueOf(config.getLong(key, 0)))
          .isEqualTo(home.git().line("config", "--int", key));
    }
    assertThat(config.getAll("Many.Sub.Section.Key")).containsExactly("one", "two\nlines");
    assertThat(config.get("many.sub.section.key")).isNull();
  }

  @Test
  void namesTheKeyOfABadValue() {
    GitConfig config = GitConfig.parse(RawStrings.encode("lcs.daemon\nperhaps\0"));

    assertThatThrownBy(() -> config.getBoolean("lcs.daemon", true))
        .hasMessage("lcs.daemon must be true or false, not 'perhaps'");
  }
}
