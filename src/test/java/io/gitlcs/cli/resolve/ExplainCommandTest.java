package io.gitlcs.cli.resolve;

import static io.gitlcs.cli.MergeRepository.Sides.CLASH;
import static io.gitlcs.cli.MergeRepository.Sides.GAP;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS;
import static io.gitlcs.cli.MergeRepository.Sides.WORDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.cli.MergeRepository;
import io.gitlcs.cli.MergeRepository.Sides;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainCommandTest {
  private static final String CART =
      """
      class Cart {
        int size() {
          return 0;
        }

        int total() {
          return price * count;
        }
      }
      """;

  private MergeRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path directory) {
    repo = new MergeRepository(directory);
  }

  private void divergeOnTheCart() throws IOException {
    repo.commit("Add the cart", "src/Cart.java", CART);
    repo.git.output("checkout", "-q", "-b", "topic");
    repo.commit("Count by weight", "src/Cart.java", CART.replace("count", "weight"));
    repo.git.output("checkout", "-q", "main");
    repo.commit("Count packs \033[2J", "src/Cart.java", CART.replace("count", "packs"));
    repo.edit("src/Cart.java", "return 0", "return 1");
    repo.commitAll();
  }

  private String shortId(String name) {
    return repo.git.line("rev-parse", "--short", name);
  }

  @ParameterizedTest
  @ValueSource(strings = {"merge", "diff3"})
  void namesThePlaceTheReasonBothChangesAndOnlyTheirCommits(String style) throws IOException {
    divergeOnTheCart();
    repo.git.run("-c", "merge.conflictStyle=" + style, "merge", "topic");

    CommandRun run = CommandRun.in(repo.directory.resolve("src"), "explain");

    assertThat(run.out())
        .isEqualTo(
            """
            Merging %2$s Count by weight (Test)
            'ours' is this branch; 'theirs' is what you merge in.

            Cart.java:7: in Cart.total: both sides changed the same lines
              ours (this branch)
                %1$s Count packs ^[[2J (Test)
                -    return price * count;
                +    return price * packs;
              theirs (merged in)
                %2$s Count by weight (Test)
                -    return price * count;
                +    return price * weight;

            1 conflict. To decide one by one: git lcs solve --interactive
            """
                .formatted(shortId("main~"), shortId("topic")));
    assertThat(run.status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"merge", "cherry-pick"})
  void namesTheCommitThatDeletedCode(String command) throws IOException {
    repo.commit("Add the cart", "Cart.java", CART);
    repo.git.output("checkout", "-q", "-b", "topic");
    repo.commit("Count by weight", "Cart.java", CART.replace("count", "weight"));
    repo.git.output("checkout", "-q", "main");
    repo.commit("Drop the total", "Cart.java", CART.replaceAll("(?s)\n  int total.*  }\n", ""));
    repo.commit("Unrelated", "Cart.java", repo.read("Cart.java").replace("class", "final class"));
    repo.git.run(command, "topic");

    assertThat(repo.lcs("explain").out())
        .containsSubsequence("ours (", "Drop the total", "-  int total", "theirs (")
        .doesNotContain("Unrelated");
  }

  @Test
  void aLockFileIsOneSummaryAndOneSideCanBeTaken() throws IOException {
    String lock =
        "version = 1\n"
            + Stream.of("blinker", "click", "flask")
                .map(name -> "\n[[package]]\nname = \"" + name + "\"\nversion = \"1.0\"\n")
                .collect(Collectors.joining("source = { registry = \"here\" }\nwheels = []\n"));
    Function<String, String> raised =
        version -> lock.replaceAll("(blinker|flask)(\"\nversion = \")1.0", "$1$2" + version);
    repo.merge(Map.of("uv.lock", new Sides(lock, raised.apply("2.0"), raised.apply("3.0"))));

    assertThat(repo.lcs("explain").out())
        .contains("uv.lock: 2 conflicts in a lock file, at blinker, flask;", "run 'uv lock'")
        .contains("take theirs: git lcs solve --theirs -- uv.lock")
        .hasLineCount(8);
    assertThat(repo.lcs("solve", "--theirs", "uv.lock").out())
        .contains("staged; now run 'uv lock'");
    assertThat(repo.read("uv.lock")).isEqualTo(raised.apply("3.0"));
  }

  @Test
  void inARebaseSaysWhichSideIsYours() throws IOException {
    divergeOnTheCart();
    repo.git.run("rebase", "main", "topic");

    assertThat(repo.lcs("explain").out())
        .contains("YOUR change is 'theirs'")
        .containsSubsequence(
            "ours (the new base)", "Count packs", "theirs (your commit)", "Count by weight");
  }

  @Test
  void inACherryPickNamesTheCommitsThatThisBranchLacks() throws IOException {
    repo.commit("Add the cart", "Cart.java", CART);
    repo.git.output("checkout", "-q", "-b", "topic");
    repo.commit("Already picked", "Cart.java", CART.replace("price", "cost"));
    repo.commit("Never picked", "Cart.java", repo.read("Cart.java").replace("count", "weight"));
    repo.commit("Elsewhere", "Cart.java", repo.read("Cart.java").replace("return 0", "return 1"));
    repo.commit("The fix", "Cart.java", repo.read("Cart.java").replace("weight", "mass"));
    repo.git.output("checkout", "-q", "main");
    repo.commitAll();
    repo.git.output("cherry-pick", "topic~3");
    repo.git.run("cherry-pick", "topic");

    assertThat(repo.lcs("explain").out())
        .contains("this branch lacks\n    " + shortId("topic~2") + " Never picked (Test)\n\n");
  }

  @Test
  void inACherryPickTellsWhatThisBranchNeverHadFromWhatItDeleted() throws IOException {
    repo.commit("Base", "deleted", "1\n");
    repo.commit("Start the notes", "notes", "first\n");
    repo.git.output("checkout", "-q", "-b", "topic");
    repo.commit("Add a file", "newer", GAP);
    repo.commit("Add notes", "notes", "first\n" + GAP.repeat(10) + "v=1\n");
    repo.edit("notes", "v=1", "v=2");
    repo.write("deleted", "2\n");
    repo.commit("The fix", "newer", GAP + "more\n");
    repo.git.output("checkout", "-q", "main");
    repo.git.output("rm", "deleted");
    repo.commitAll();
    repo.git.run("cherry-pick", "topic");

    assertThat(repo.lcs("explain").out())
        .contains("deleted: theirs changed it, and ours deleted it in " + shortId("main"))
        .containsSubsequence("newer: theirs changed it, and ours never had it", "Add a file")
        .containsSubsequence("only older than the base", "... 45 more removed lines", "Add notes");
  }

  @Test
  void anUnderlinedHeadingIsNoDamagedMarker() throws IOException {
    repo.merge(Map.of("a.rst", new Sides("x\n", "Options\n=======\n", "y\n"), "b", CLASH));

    CommandRun run = repo.lcs("explain");

    assertThat(run.out()).contains("+Options\n    +=======\n  theirs", "b:1: ");
    assertThat(run.status()).isEqualTo(1);
  }

  @Test
  void findsCommitsAcrossARenameAndPlacesAfterEditsByHand() throws IOException {
    divergeOnTheCart();
    repo.git.output("mv", "src/Cart.java", "Basket.java");
    repo.commitAll();
    repo.write(".git/info/attributes", "* text eol=crlf\n");
    repo.git.run("merge", "topic");
    repo.edit("Basket.java", "class Cart {\r\n", "// One\r\n// Two\r\nclass Cart {\r\n");

    assertThat(repo.lcs("explain").out())
        .containsSubsequence(
            "Basket.java:9: in Cart.total", "Count packs", "* packs;", "Count by weight");
  }

  @Test
  void saysWhichLevelWouldMergeAPlace() throws IOException {
    repo.merge(Map.of("easy", NEIGHBOURS, "prose", WORDS, "clash", CLASH));

    assertThat(repo.lcs("explain", "easy").out())
        .contains("'git lcs solve' would merge this (neighbours)");
    assertThat(repo.lcs("explain", "prose").out())
        .contains("'git lcs solve --level=eager' would merge this (words)");
    assertThat(repo.lcs("explain", "clash").out()).doesNotContain("would merge");
  }

  @Test
  void listsOtherUnmergedPathsWithCommandsThatWork() throws Exception {
    repo.merge(
        Map.of(
            "it's $(gone)*", new Sides("1\n", null, "2\n"),
            "image", new Sides("1\0", "2\0", "3\0"),
            "old", new Sides(GAP, null, null),
            "left", new Sides(null, GAP, null),
            "right", new Sides(null, null, GAP)));

    String out = repo.lcs("explain").out();

    assertThat(out)
        .contains("it's $(gone)*: theirs changed it, and ours deleted it")
        .contains("image: both sides changed a binary file")
        .contains("left: ours renamed old to left; theirs renamed old to right")
        .endsWith("5 unmerged paths.\n");
    for (String line : out.lines().toList()) {
      if (line.matches("  (keep it|take theirs|drop this name): .*")) {
        repo.git.output("-c", "alias.step=!" + line.substring(line.indexOf(": ") + 2), "step");
      }
    }
    assertThat(repo.read("image")).isEqualTo("3\0");
    CommandRun after = repo.lcs("explain");
    assertThat(after.out()).endsWith("No conflicts remain.\n");
    assertThat(after.status()).isZero();
  }

  @Test
  void aMergeThatTheHookStoppedIsExplainedByItsFindings() throws IOException {
    String till = "class Till {\n  int due(Cart cart) {\n    return cart.total();\n  }\n}\n";
    repo.diverge(
        Map.of(
            "Cart.java",
            new Sides(CART, CART.replace("total", "sum"), CART),
            "Till.java",
            new Sides(null, null, till)));
    repo.write(".git/hooks/pre-merge-commit", "#!/bin/sh\nexit 1\n");
    assertThat(repo.directory.resolve(".git/hooks/pre-merge-commit").toFile().setExecutable(true))
        .isTrue();
    repo.git.run("merge", "topic");

    CommandRun run = repo.lcs("explain");

    assertThat(run.out())
        .contains("Till.java:3 calls Cart.total", "is broken")
        .doesNotContain("No conflicts remain");
    assertThat(run.status()).isOne();
    assertThat(repo.lcs("explain", "--json").out()).contains("\"rule\":\"removed-name\"");
    repo.edit("Till.java", "total", "sum");
    assertThat(repo.lcs("explain").out()).endsWith("No conflicts remain.\n");
  }

  @Test
  void jsonCarriesAnyText() throws IOException {
    repo.merge(Map.of("a \"b\".txt", new Sides("v=1\n", "v=\033\n", "v=\uDCE9\n")));

    assertThat(repo.lcs("explain", "--json").out())
        .startsWith("{\"version\":1,\"operation\":\"merge\",")
        .contains("{\"path\":\"a \\\"b\\\".txt\",\"line\":1,\"endLine\":5,", "\"mergedBy\":null")
        .contains("\"ours\":{\"line\":1,\"text\":\"v=\\u001b\\n\"", "\"textBase64\":\"dj3pCg==\"")
        .endsWith("\"author\":\"Test\",\"subject\":\"Change\"}]}}],\"paths\":[]}\n");
  }

  @Test
  void explainsAStashWhichLeavesNoTrace() throws IOException {
    repo.commit("Base", "a", "v=1\n");
    repo.write("a", "v=3\n");
    repo.git.output("stash");
    repo.commit("Ours", "a", "v=2\n");
    repo.git.run("stash", "pop");

    assertThat(repo.lcs("explain").out()).containsSubsequence("a:1:", "+v=2", "+v=3");
  }

  @Test
  void badInputIsOneLine() throws IOException {
    repo.diverge(Map.of("a", CLASH));
    assertThat(repo.lcs("explain").err()).hasLineCount(1).contains("no merge");
    assertThat(repo.lcs("explain").status()).isEqualTo(2);

    repo.git.run("merge", "topic");
    assertThat(repo.lcs("explain", "nope").status()).isEqualTo(2);
    repo.edit("a", "=======\n", "");
    CommandRun damaged = repo.lcs("explain", "--json");
    assertThat(damaged.out()).isEmpty();
    assertThat(damaged.err()).hasLineCount(1).contains("a has conflict markers that do not add up");
    assertThat(damaged.status()).isEqualTo(2);
  }
}
