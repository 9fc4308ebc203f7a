package io.gitlcs.cli.compare;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiffCommandTest {
  @TempDir Path home;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(home.resolve("old"), "1\n2\nx y\n4\n");
    Files.writeString(home.resolve("new"), "1\n2\nx  y\n4\n");
    Files.createDirectory(home.resolve("folder"));
  }

  private CommandRun diff(String arguments) {
    return CommandRun.in(home, ("diff " + arguments).split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "old old, 0",
    "-b old new, 0",
    "-wU1 old new, 0",
    "old new -I x, 0",
    "--quiet old new, 1",
    "--stat old old, 0"
  })
  void printsNothingWhenThereIsNothingToShow(String arguments, int status) {
    assertThat(diff(arguments)).isEqualTo(new CommandRun(status, "", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-U0 old new | @@ -3 +3 @@",
        "-U 1 --unified=0 old new | @@ -3 +3 @@",
        "--algorithm=hirschberg old new | +x  y",
        "--color=never --color old new | [31m-x",
        "-R old new | --- b/new",
        "--no-prefix old new | --- old",
        "/dev/null new | new file mode 100644",
        "- new | --- a/-",
        "--stat -p old new | deletion(-)¶¶diff --git"
      })
  void takesGitsFlags(String arguments, String expected) {
    CommandRun run = diff(arguments);
    assertThat(run.out()).contains(expected.replace('¶', '\n'));
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "old missing | cannot read missing: no such file",
        "old folder | cannot read folder/old: no such file",
        "old | two files or folders",
        "- - | only one",
        "- folder | standard input",
        "--bogus old new | --bogus",
        "old new -U | --unified",
        "-Ux old new | number of lines",
        "--algorithm=best old new | unknown algorithm 'best'",
        "--diff-algorithm=best old new | none of",
        "--word-diff=loud old new | choose from",
        "--word-diff-regex=( old new | invalid regular expression",
        "--json --html old new | cannot be combined",
        "--cached old new | needs --git",
        "--width=0 -y old new | --width",
        "--git | not a git repository"
      })
  void troubleIsOneLineAndStatusTwo(String arguments, String cause) {
    CommandRun run = diff(arguments);
    assertThat(run.err()).startsWith("git-lcs: ").contains(cause).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.status()).isEqualTo(2);
  }

  @Test
  void aLinkToAFolderIsNotFollowedWithinAFolder() throws IOException {
    Files.createSymbolicLink(home.resolve("folder/up"), Path.of(".."));
    Files.createDirectories(home.resolve("other/up"));
    Files.writeString(home.resolve("other/up/old"), "text\n");
    assertThat(diff("folder other").out())
        .contains("deleted file mode 120000", "-..\n", "--- /dev/null\n+++ b/other/up/old");
  }

  @Test
  void aNameCannotDriveTheTerminal() throws IOException {
    Files.createDirectory(home.resolve("other"));
    Files.writeString(home.resolve("other/a\033[2J\n"), "text\n");
    for (String view : new String[] {"-p", "-y", "--stat", "--json", "--html"}) {
      CommandRun run =
          CommandRun.onTerminal(80, home, "diff", "--no-color", view, "folder", "other");
      assertThat(run.out()).contains("[2J").doesNotContain("\033");
    }
  }

  @Test
  void aFileThatAnEngineRefusesDoesNotHideTheOthers() throws IOException {
    Path other = Files.createDirectory(home.resolve("other"));
    Files.writeString(home.resolve("folder/big"), "a\nb\n".repeat(6000));
    Files.writeString(other.resolve("big"), "b\na\n".repeat(6000));
    Files.writeString(other.resolve("small"), "shown\n");
    CommandRun run = diff("--algorithm=wagner-fischer folder other");
    assertThat(run.err()).contains("other/big", "over the limit").hasLineCount(1);
    assertThat(run.out()).endsWith("+shown\n");
    assertThat(run.status()).isEqualTo(2);
  }
}
