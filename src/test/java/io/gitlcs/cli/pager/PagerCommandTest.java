package io.gitlcs.cli.pager;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.patch.PatchReader;
import io.gitlcs.view.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PagerCommandTest {
  private static final String EDIT = patch("A.java", "-return size + 10;", "+return size + 20;");

  private final Map<String, String> variables = new HashMap<>(Map.of("TERM", "xterm-256color"));

  @TempDir Path home;

  /** One hunk, from line 10 on. */
  private static String patch(String path, String... lines) {
    long before = List.of(lines).stream().filter(line -> !line.startsWith("+")).count();
    long after = List.of(lines).stream().filter(line -> !line.startsWith("-")).count();
    return "diff --git a/%1$s b/%1$s\n--- a/%1$s\n+++ b/%1$s\n@@ -10,%2$d +10,%3$d @@\n%4$s\n"
        .formatted(path, before, after, String.join("\n", lines));
  }

  private CommandRun run(String input, String flags) {
    return CommandRun.reading(
        input, variables, 60, home, ("pager " + flags).strip().split(" ", -1));
  }

  private String page(String input, String flags) {
    CommandRun run = run(input, flags);
    assertThat(run.err()).isEmpty();
    assertThat(run.status()).isZero();
    return run.out();
  }

  private void configure(String config) throws IOException {
    Files.writeString(home.resolve(".gitconfig"), config);
  }

  @Test
  void marksTheChangedWordAndTintsTheRestOfTheRow() {
    String shown = page(EDIT, "");
    assertThat(Colors.of(shown, "20")).singleElement().asString().endsWith(Colors.ADDED_WORD);
    assertThat(shown).contains("\033[48;5;" + Colors.ADDED + "m\033[K");
  }

  @Test
  void lazygitGetsTintsButNoFilledRows() {
    variables.put("TERM", "dumb");
    String shown = page(EDIT, "--color --no-pager --theme=dark");
    assertThat(Colors.of(shown, "return size + 20")).containsExactly("183 on 22");
    assertThat(shown).doesNotContain("\033[K");
  }

  @Test
  void theNameOfAFileStandsOutOnce() {
    assertThat(Colors.of(page(EDIT, "--color-only"), "A.java").subList(0, 2))
        .containsExactly("248 on 238", "255 on 238");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a/s/a/f b/s/b/f¶rename from s/a/f¶rename to s/b/f | s/{a => b}/f (renamed)",
        "a/a b b/a b¶old mode 100644¶new mode 100755 | a b (mode 100644 => 100755)",
        "a/f b/f¶new file mode 100644¶index 0000000..e69de29 | f (added)",
        "a/f b/f¶deleted file mode 120000¶--- a/f¶+++ /dev/null | f (deleted, link)",
        "\"a/\\303\\251\\033\" \"b/\\303\\251\\033\"¶index e69de29..1234567 100755 | é^["
      })
  void aHeaderTakesOneRowOnATerminal(String header, String row) {
    String input = "diff --git " + header.replace('¶', '\n') + "\n";
    assertThat(Colors.strip(page(input, ""))).isEqualTo("■ " + row + "\n");
  }

  @Test
  void numbersTheLinesAndLinksThem() throws IOException {
    String patch = patch("a b.c", " same", "-old", "+new", "+more");
    String rows = "  10   10  same\n  11      -old\n       11 +new\n       12 +more\n";
    assertThat(Colors.strip(page(patch, "--line-numbers"))).endsWith(rows);
    configure("[lcs]\nlineNumbers\n");
    assertThat(Colors.strip(page(patch, ""))).endsWith(rows);
    assertThat(Colors.strip(page(patch, "--no-line-numbers"))).endsWith("\n+more\n");
    assertThat(Colors.strip(page(patch, "--color-only"))).isEqualTo(patch);
    assertThat(CommandRun.reading(patch, variables, 0, home, "pager").out()).isEqualTo(patch);
    assertThat(page(patch, "--hyperlinks"))
        .contains("\033]8;;file:///", "/a%20b.c#11\033\\a b.c:11\033]8;;", "/a%20b.c#12\033\\12");
  }

  @Test
  void aHunkThatOnlyAddsGetsTheWholeWidth() {
    String wide = "w".repeat(50);
    assertThat(Colors.strip(page(patch("f", " same", "+" + wide), "-y")))
        .contains("\n  10   same\n  11 + " + wide)
        .doesNotContain("│");
  }

  @Test
  void aHunkIsCalledLayoutOnlyIfItsFileShowsThatItIsInNoString() throws IOException {
    String patch = patch("a.py", " a", "-f(b,c)", "+f(b, c)", " d");
    assertThat(page(patch, "--ignore-layout")).doesNotContain("layout");
    Files.writeString(home.resolve("a.py"), "s = '''" + "\n".repeat(9) + "a\nf(b,c)\nd\n'''\n");
    assertThat(page(patch, "--ignore-layout")).doesNotContain("layout");
    Files.writeString(home.resolve("a.py"), "\n".repeat(9) + "a\nf(b,c)\nd\n");
    assertThat(Colors.strip(page(patch, ""))).contains("@@ [only layout]\n a\n-f(b,c)\n");
    assertThat(Colors.strip(page(patch + EDIT, "--ignore-layout")))
        .startsWith("■ a.py\n[1 hunk folded: only layout]\n■ A.java\n@@");
  }

  @Test
  void aScriptIsKnownByItsFirstLine() throws IOException {
    Files.writeString(home.resolve("run"), "#!/usr/bin/env python3" + "\n".repeat(9) + "a\n");
    assertThat(Colors.of(page(patch("run", " a", "+return"), ""), "return"))
        .containsExactly("183 on 22");
  }

  @Test
  void diffsAgainAndPlacesUnlessTheLinesMustStay() {
    String low =
        patch(
            "A.java",
            " }",
            " ",
            " /**",
            "+ * New.",
            "+ */",
            "+int b;",
            "+",
            "+/**",
            "  * Old.",
            "  */");
    assertThat(Colors.strip(page(colored(low), "")))
        .endsWith(" }\n \n+/**\n+ * New.\n+ */\n+int b;\n+\n /**\n  * Old.\n  */\n");
    assertThat(Colors.strip(page(colored(low), "--color-only"))).isEqualTo(low);
    String wasteful = patch("f", "-a", "-same", "+b", "+same");
    assertThat(Colors.strip(page(colored(wasteful), ""))).endsWith("-a\n+b\n same\n");
    assertThat(Colors.strip(page(wasteful, ""))).endsWith("-a\n-same\n+b\n+same\n");
  }

  /** Git's colours tell its own hunks from stored ones. */
  private static String colored(String patch) {
    return patch.replaceAll("(?m)^@@.*", "\033[36m$0\033[m");
  }

  @Test
  void namesAnInvisibleChange() {
    assertThat(Colors.strip(page(patch("f", "-a", "+a\r"), "")))
        .contains("@@ [only line ends LF to CRLF]", "+a^M");
  }

  @Test
  void findsMovesAcrossTheFilesOfOneCommitOnly() {
    String from = patch("from", " x", "-first line of the block", "-second line of the block");
    String to = patch("to", " y", "+first line of the block", "+second line of the block");
    String shown = page(from + to, "");
    assertThat(Colors.strip(shown)).contains("[moved to to:11]", "[moved from from:11]");
    assertThat(Colors.of(shown, "+first")).singleElement().asString().endsWith(Colors.MOVED_HERE);
    assertThat(page(from + "\ncommit 1234567\n\n" + to, "")).doesNotContain("moved");
  }

  @Test
  void columnsTakeTheTerminalsWidth() throws IOException {
    String row = "  10 - return size + 10;     │   10 + return size + 20;";
    assertThat(Colors.strip(page(EDIT, "-y"))).contains(row);
    configure("[lcs]\nsideBySide\n");
    assertThat(Colors.strip(page(EDIT, ""))).contains(row);
    assertThat(Colors.strip(page(EDIT, "--color-only"))).isEqualTo(EDIT);
    assertThat(CommandRun.reading(EDIT, variables, 0, home, "pager").out()).isEqualTo(EDIT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TERM=xterm-256color | | 183 on 22",
        "TERM=xterm-256color | --theme=light | 91 on 194",
        "COLORFGBG=0;15 | | 91 on 194",
        "COLORTERM=truecolor | | ;214;162;247 on ;17;52;29",
        "TERM=xterm | | 32 on -",
        "TERM=xterm-256color | --theme=off | 32 on -",
        "TERM=xterm-256color | --color=never | - on -",
        "TERM=dumb | | - on -",
        "NO_COLOR=1 | | - on -",
        "NO_COLOR=1 | --color | 183 on 22"
      })
  void theColoursSuitTheTerminal(String variable, String flags, String keyword) {
    variables.put(variable.split("=", -1)[0], variable.split("=", -1)[1]);
    assertThat(Colors.of(page(EDIT, flags == null ? "" : flags), "return size + 20"))
        .containsExactly(keyword);
  }

  @Test
  void sixteenColoursStillShowTheSyntaxOfContextUnlessItIsOff() throws IOException {
    String patch = patch("A.java", " return;", "+x");
    assertThat(Colors.of(page(patch, "--theme=basic"), "return")).containsExactly("35 on -");
    configure("[lcs]\ntheme = off\n");
    assertThat(Colors.of(page(patch, ""), "return")).containsExactly("- on -");
  }

  @Test
  void theUsersColoursOutrankTheTheme() throws IOException {
    configure("[color \"diff\"]\nnew = blue\nold = normal 17\n");
    assertThat(Colors.of(page(EDIT, ""), "return")).containsExactly("183 on 17", "34 on -");
  }

  @Test
  void withoutAKnownBackgroundContextSuitsALightOneToo() {
    String patch = patch("A.java", " return;", "+x");
    assertThat(Colors.of(page(patch, ""), "return")).containsExactly("134 on -");
    variables.put("COLORFGBG", "15;0");
    assertThat(Colors.of(page(patch, ""), "return")).containsExactly("183 on -");
  }

  @Test
  void escapesInFilesAndMessagesAreSpelledOut() {
    String text = "a\033[8mb\033[2J\033]0;title\007c";
    String spelled = "a^[[8mb^[[2J^[]0;title^Gc";
    String plain = "commit 1234567\n\n    " + text + "\n\n" + patch("f", "+" + text);
    String colored =
        "\033[33mcommit 1234567\033[m\n\n    %1$s\n\n\033[36m@@ -0,0 +1 @@\033[m\n\033[32m+\033[m\033[32m%1$s\033[m\n"
            .formatted(text);
    for (String input : List.of(plain, colored)) {
      assertThat(Colors.strip(page(input, ""))).contains("    " + spelled, "+" + spelled);
    }
  }

  @Test
  void whatIsOverALimitOrCutShortPassesThroughAndTheRestIsColoured() {
    int count = PatchReader.MOST_HUNK_LINES + 1;
    String longLine = "+" + "é".repeat(Page.MOST_LINE_BYTES / 2) + "\n";
    String wide = "+" + "w".repeat(Page.MOST_LINE_BYTES / 2) + "\n";
    for (String hunk :
        List.of(
            "@@ -0,0 +1," + count + " @@\n" + "+x\n".repeat(count),
            "@@ -0,0 +1,17 @@\n" + wide.repeat(17),
            "@@ -0,0 +1 @@\n" + longLine,
            "@@ -1,5 +1,5 @@\n-cut\n+short\n")) {
      String shown = page(hunk + EDIT, "");
      assertThat(shown.startsWith(hunk)).as(hunk.substring(0, 20)).isTrue();
      assertThat(shown.substring(hunk.length())).isEqualTo(page(EDIT, ""));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--color-only -y | cannot be combined with -y",
        "--theme=pink | no theme 'pink'",
        "--color=often | cannot be 'often'",
        "-y --width=0 | --width"
      })
  void aBadFlagIsNamed(String flags, String cause) {
    CommandRun run = run(EDIT, flags);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
  }
}
