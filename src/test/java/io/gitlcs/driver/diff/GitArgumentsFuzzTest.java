package io.gitlcs.driver.diff;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.gitlcs.driver.merge.MergeFlagReader;
import io.gitlcs.git.GitCommand;
import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Glob;
import io.gitlcs.patch.FileHeader;
import io.gitlcs.patch.PathQuoting;
import io.gitlcs.process.Trouble;
import io.gitlcs.text.RawStrings;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever git hands a driver is read, or refused with a {@link Trouble}. Words end in NUL. */
class GitArgumentsFuzzTest {
  private static final String ID = "0123456789abcdef0123456789abcdef01234567";

  static Stream<byte[]> seeds() {
    return Stream.of(
            "git|-c|a=b|diff|-wU1|--src-prefix|x|-I|^a|--color-words=.|--no-text|HEAD|--|f|",
            "git-format-patch|-3|--inter-hunk|2|--diff-algorithm=patience|-Rs|",
            "a b|old|" + ID + "|100644|new|" + ID + "|120000|é|similarity index 90%\n|",
            "[!a-c[:upper:]]*/**/\\?|d1/e/?|'a' \"b\\\"\"|")
        .map(line -> RawStrings.encode(line.replace('|', '\0')));
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "1m")
  void commandLine(byte[] data) {
    GitCommand command = GitCommand.parse(RawStrings.splitAtNul(data));
    DiffFlags flags = new DiffFlags(command.name(), command.arguments());
    List<String> again = new DiffFlags("diff", flags.hunkWords()).hunkWords();

    assertThat(again).isEqualTo(flags.hunkWords());
    try {
      assertThat(new DiffSettings(GitConfig.parse(data), flags, "").naming(Comparands.TWO_FILES))
          .isNotNull();
    } catch (Trouble refused) {
      assertThat(refused).message().isNotBlank();
    }
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "1m")
  void driverArguments(byte[] data) {
    List<String> words = RawStrings.splitAtNul(data);
    try {
      for (FilePair pair : FilePair.parse(words).splitTypeChange()) {
        FileHeader header =
            new FileHeader(
                pair.oldFile().side(),
                pair.newFile().side(),
                pair.details(),
                FileHeader.Naming.DEFAULT);
        assertThat(header.lines()).noneMatch(line -> line.contains("\n"));
      }
    } catch (Trouble refused) {
      assertThat(refused).message().startsWith("the diff driver");
    }
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = "1m")
  void pathsAndPatterns(byte[] data) {
    List<String> words = RawStrings.splitAtNul(data);
    for (String word : words) {
      String quoted = PathQuoting.quote(word, data.length % 2 == 0);
      String inner = quoted.equals(word) ? word : quoted.substring(1, quoted.length() - 1);
      assertThat(PathQuoting.unescape(inner)).isEqualTo(word);
      assertThat(PathQuoting.unescape(word)).isNotNull();
      String saved = '"' + word.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
      assertThat(MergeFlagReader.splitWords(saved)).containsExactly(word);
      if (Glob.matches(words.get(0), word, false)) {
        assertThat(Glob.matches("**/" + words.get(0), "dir/" + word, false)).isTrue();
      }
    }
  }
}
