package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.it.Sandbox.Mode;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The diff command and the styled views, held against real git. */
@Tag("real-git")
class DiffCommandIT {
  private static final String LINES = "one\ntwo\nthree\nfour\nfive\nsix\nseven\neight\n";
  private static final String BLOCK = "first line of the block\nsecond line of the block\n";

  /** Makes every kind of change to the files of {@link #writeTree}. */
  private static final String CHANGES =
      """
      echo more >>edited; rm gone; echo new >'new é'; : >empty; chmod +x tool
      rm turns; ln -s edited turns; rm link; ln -s "$(printf 'caf\\351')" link
      rm -r becomes; echo file >becomes; echo x >"$(printf 'odd\\351\\n')"
      """;

  private final Sandbox box = Sandbox.withDrivers(Mode.RESIDENT);

  @AfterEach
  void close() {
    box.close();
  }

  private void writeTree() {
    byte[] noise = new byte[300];
    new Random(1).nextBytes(noise);
    noise[0] = 0;
    box.write("edited", LINES).write("gone", "x\n").write("tool", "y\n").write("turns", "z\n");
    box.write("becomes/file", "w\n").write("picture", noise).sh("ln -s gone link").ok();
  }

  private void assertSameAsGit(String arguments) {
    Outcome ours = box.sh("\"$1\" diff --git " + arguments, box.launcher());
    Outcome gits = box.sh("git diff --no-ext-diff --exit-code " + arguments);
    assertThat(ours).as(arguments).isEqualTo(gits);
  }

  @Test
  void aPatchOfTwoFoldersTurnsOneIntoTheOther() {
    box.sh("mkdir ../old").ok();
    box.cd("../old");
    writeTree();
    box.cd("..").sh("cp -PR old new && cd new && echo 1 >>picture\n" + CHANGES).ok();
    Outcome patch = box.lcs("diff", "--binary", "old", "new");
    assertThat(patch.status()).as(patch.err()).isEqualTo(1);
    box.write("patch", patch.out()).sh("cd old && git apply -p2 ../patch").ok();
    box.git("diff", "--no-ext-diff", "--no-index", "old", "new").ok();
    assertThat(box.lcs("diff", "old", "new")).isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void aRepositorysChangesAreThoseThatGitShows() {
    writeTree();
    box.write("sub/renamed", LINES + BLOCK).commit("first");
    box.sh("mv sub/renamed sub/moved; echo 9 >>sub/moved; echo 1 >>picture\n" + CHANGES).ok();
    assertSameAsGit("");
    assertSameAsGit("-R");
    box.git("add", "-A").ok();
    assertSameAsGit("");
    assertSameAsGit("--cached --no-renames -U1");
    box.commit("second").cd("sub");
    assertSameAsGit("HEAD~ HEAD");
    assertSameAsGit("HEAD~...HEAD --full-index -- . ../gone");
    assertSameAsGit("HEAD~ --stat -- . ../edited");
  }

  @Test
  void attributesAndSubmodulesCountAsInGit() {
    box.write(".gitattributes", "crlf eol=crlf\nopaque -diff\n").write("opaque", "a\n");
    box.sh("git init -q inner && git -C inner commit -q --allow-empty -m 1").ok();
    box.write("crlf", "a\r\nb\r\n").commit("first");
    box.write("crlf", "a\r\nc\r\n").write("opaque", "b\n");
    box.sh("git -C inner commit -q --allow-empty -m 2").ok();
    assertSameAsGit("");
  }

  @Test
  void wordDiffsHaveGitsLayout() {
    box.write("text", "a b c\nkeep\n\nonly old\nkeep 2\nwrapped over\ntwo lines\nend").commit("1");
    box.write("text", "a c\nkeep\n\nkeep 2\nwrapped\nover three lines  now\nnew end");
    assertSameAsGit("--word-diff");
    assertSameAsGit("--word-diff=porcelain");
    assertSameAsGit("--word-diff-regex='[aeiou]|[^aeiou ]+'");
  }

  @Test
  void gitDiffShowsTheSameViewAsTheCommand() {
    String head = "class A {\n  void f() {\n";
    box.write("A.java", head + BLOCK.indent(4) + LINES.indent(4) + "    x = 1;\n").commit("1");
    box.write("A.java", head + LINES.indent(4) + BLOCK.indent(6) + "    x = 2;\n");
    String shown = box.git("diff", "--color").out();
    assertThat(shown)
        .contains("@@\033[m\033[m void f() {", "\033[7m2", "\033[1;36m+      first line");
    assertThat(box.lcs("diff", "--git", "--color").out()).isEqualTo(shown);
  }

  @Test
  void underAPagerNoColorLeavesOnlyTheEscaping() {
    box.write("a", "x\n").commit("1").write("a", "\033[2J\n").env("GIT_PAGER_IN_USE", "true");
    assertThat(box.git("diff").out()).contains("\033[32m+^[[2J");
    assertThat(box.env("NO_COLOR", "1").git("diff").out()).endsWith("\n-x\n+^[[2J\n");
  }

  @Test
  void theCommandTooKnowsWhenGitPagesIt() {
    box.write("a", "x\n").write("b", "\033[2J\n").env("GIT_PAGER_IN_USE", "true");
    assertThat(box.lcs("diff", "a", "b").out()).contains("\033[32m+^[[2J");
  }

  @Test
  void namesTheOtherFileOfAMove() {
    box.write("a", LINES + BLOCK).write("b", LINES).commit("1");
    box.write("a", LINES).write("b", LINES + BLOCK);
    assertThat(box.lcs("diff", "--git", "--color").out())
        .contains("[moved to b:9]", "[moved from a:9]");
  }

  @Test
  void readsStandardInputAndRefusesAnUnknownRevision() {
    box.write("a", "x\n").commit("1");
    assertThat(box.sh("echo y | \"$1\" diff a -", box.launcher()).out()).endsWith("-x\n+y\n");
    Outcome unknown = box.lcs("diff", "--git", "nowhere");
    assertThat(unknown.err()).contains("nowhere").hasLineCount(1);
    assertThat(unknown.status()).isEqualTo(2);
  }

  @Test
  void findsUnstagedContentThatGitHashedToLookForRenames() {
    box.write("sub/old", LINES).write("sub/gone", "x\n").commit("first");
    box.sh("cd sub; git mv old moved; echo 9 >>moved; rm gone; echo y >new; git add -N new").ok();
    assertSameAsGit("HEAD");
    box.cd("sub");
    assertSameAsGit("HEAD -R");
    assertSameAsGit("HEAD .");
  }

  @Test
  void statGivesTheSizesOfBinaryFiles() {
    box.write("a", "\0").write("b", "x\n").commit("first").write("a", "\0ab").write("b", "y\n");
    assertSameAsGit("--stat");
  }
}
