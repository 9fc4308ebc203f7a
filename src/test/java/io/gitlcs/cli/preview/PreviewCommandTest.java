package io.gitlcs.cli.preview;

import static io.gitlcs.cli.MergeRepository.Sides.CLASH;
import static io.gitlcs.cli.MergeRepository.Sides.GAP;
import static io.gitlcs.cli.MergeRepository.Sides.NEIGHBOURS;
import static io.gitlcs.cli.MergeRepository.Sides.WORDS;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.cli.MergeRepository;
import io.gitlcs.cli.MergeRepository.Sides;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreviewCommandTest {
  private static final String KEYS = "{\n  \"a\": 1,\n  \"b\": 2,\n  \"c\": 3,\n  \"d\": 4\n}\n";

  /** Git merges this, with one key twice. */
  private static final Sides TWICE =
      new Sides(
          KEYS,
          KEYS.replace("  \"a\"", "  \"x\": 0,\n  \"a\""),
          KEYS.replace("  \"d\"", "  \"x\": 9,\n  \"d\""));

  private MergeRepository repo;

  @BeforeEach
  void createRepository(@TempDir Path directory) {
    repo = new MergeRepository(directory);
  }

  private static Map<Path, Long> sizes(Path directory) throws IOException {
    try (Stream<Path> files = Files.walk(directory)) {
      return files.collect(Collectors.toMap(file -> file, file -> file.toFile().length()));
    }
  }

  @Test
  void saysWhatAMergeWouldResolveLeaveAndStopAndWritesNothing() throws IOException {
    repo.diverge(
        Map.of(
            "easy",
            NEIGHBOURS,
            "clash",
            CLASH,
            "keys.json",
            TWICE,
            "gone",
            new Sides("1\n", null, "2\n"),
            "image",
            new Sides("1\0", "2\0", "3\0"),
            "apart",
            new Sides("a\n" + GAP + "z\n", "b\n" + GAP + "z\n", "a\n" + GAP + "y\n")));
    Map<Path, Long> before = sizes(repo.directory);

    CommandRun run = repo.lcs("preview", "topic");

    assertThat(run.out().lines().filter(line -> line.matches("\\w+: .*")))
        .containsExactly(
            "conflict: clash",
            "resolved: easy",
            "conflict: gone",
            "conflict: image",
            "stopped: keys.json");
    assertThat(run.out())
        .contains("line 1: both sides changed the same lines", "(neighbours)", "(duplicate-key)")
        .contains("gone deleted in HEAD and modified in topic", "binary file")
        .endsWith("1 file resolved; 3 files in conflict; 1 file stopped, which git would merge.\n");
    assertThat(run.status()).isEqualTo(1);
    assertThat(sizes(repo.directory)).isEqualTo(before);
  }

  @Test
  void followsARenameInABareClone(@TempDir Path bare) throws IOException {
    repo.diverge(Map.of("old.json", TWICE));
    repo.git.output("mv", "old.json", "new \"\033é.json");
    repo.commitAll();
    repo.git.output("clone", "-q", "--bare", ".", bare.toString());
    Map<Path, Long> before = sizes(bare);

    CommandRun run = CommandRun.in(bare, "preview", "--json", "main", "topic");

    assertThat(run.out())
        .startsWith("{\"version\":1,")
        .contains("{\"path\":\"new \\\"\\u001bé.json\",\"outcome\":\"stopped\"");
    assertThat(run.status()).isEqualTo(1);
    assertThat(CommandRun.in(bare, "preview", "topic").out()).contains("stopped: new \"^[é.json");
    assertThat(sizes(bare)).isEqualTo(before);
    assertThat(repo.git.run("merge", "topic").status()).as("git's own merge").isZero();
  }

  @Test
  void takesAttributesFromOursAndNeverFromTheirs() throws IOException {
    String ours = "* merge=lcs\neasy lcs-level=lines\nlog merge=union\n";
    repo.diverge(
        Map.of(
            "sub/.gitattributes", new Sides(null, ours, null),
            ".gitattributes", new Sides(null, null, "* lcs-level=lines\n"),
            "sub/easy", NEIGHBOURS,
            "sub/log", CLASH,
            "sub/keys.json", TWICE));
    repo.git.output("checkout", "-q", "topic");

    CommandRun run = CommandRun.in(repo.directory.resolve("sub"), "preview", "main", "topic");

    assertThat(run.out().lines().filter(line -> line.matches("\\w+: .*")))
        .containsExactly("conflict: sub/easy", "stopped: sub/keys.json");
  }

  @Test
  void aMergeThatTheRulesFinishPasses() throws IOException {
    repo.diverge(Map.of("easy", NEIGHBOURS, "prose", WORDS));

    assertThat(repo.lcs("preview", "topic").status()).isEqualTo(1);
    CommandRun eager = repo.lcs("preview", "--level=eager", "topic");
    assertThat(eager.out()).contains("resolved: easy", "review: prose");
    assertThat(eager.status()).isZero();
    assertThat(repo.lcs("preview", "HEAD~"))
        .isEqualTo(new CommandRun(0, "Git merges this by itself, and no guard objects.\n", ""));
  }

  @Test
  void aCrissCrossMergeStartsFromBothOfItsBases() throws IOException {
    Sides one = new Sides("a\n" + GAP + "z\n", "b\n" + GAP + "z\n", "a\n" + GAP + "y\n");
    repo.diverge(Map.of("file", one));
    repo.git.output("branch", "first");
    repo.git.output("merge", "topic");
    repo.commit("Change their line", "file", "b\n" + GAP + "x\n");
    repo.git.output("checkout", "-q", "topic");
    repo.git.output("merge", "first");
    repo.commit("Change our line", "file", "c\n" + GAP + "y\n");

    assertThat(repo.lcs("preview", "main"))
        .isEqualTo(new CommandRun(0, "Git merges this by itself, and no guard objects.\n", ""));
    assertThat(repo.git.run("merge", "main").status()).as("git's own merge").isZero();
  }

  @Test
  void aNewFileThatGitMovesWithItsFolderIsNotJudgedAtTheOldPlace() throws IOException {
    String cart = "def total():\n    return 1\n";
    repo.diverge(
        Map.of(
            "old/cart.py", new Sides(cart, null, cart),
            "new/cart.py", new Sides(null, cart, null),
            "old/till.py", new Sides(null, null, "from .cart import total\n\ntotal()\n")));
    repo.git.output("config", "merge.directoryRenames", "true");

    assertThat(repo.lcs("preview", "topic").status()).isZero();
  }

  @Test
  void badInputIsOneLine(@TempDir Path elsewhere) throws IOException {
    repo.diverge(Map.of("clash", CLASH));
    String orphan = repo.git.line("commit-tree", "-m", "Alone", "HEAD^{tree}");

    assertThat(repo.lcs("preview", "nope"))
        .isEqualTo(new CommandRun(2, "", "git-lcs: 'nope' is not a commit here\n"));
    assertThat(repo.lcs("preview", "HEAD:clash").status()).isEqualTo(2);
    assertThat(repo.lcs("preview", orphan))
        .isEqualTo(new CommandRun(2, "", "git-lcs: refusing to merge unrelated histories\n"));
    assertThat(CommandRun.in(elsewhere, "preview", "topic").err())
        .hasLineCount(1)
        .contains("not a git repository");
  }

  @Test
  void aFolderThatBothSidesRenamedIsToldOnce() throws IOException {
    Map<String, Sides> files = new HashMap<>();
    for (String name : List.of("a", "b", "deep/c")) {
      String text = (name + "\n").repeat(9);
      files.put("old/" + name, new Sides(text, null, null));
      files.put("left/" + name, new Sides(null, text, null));
      files.put("right/" + name, new Sides(null, null, text));
    }
    repo.diverge(files);

    assertThat(repo.lcs("preview", "topic").out().lines())
        .containsExactly(
            "conflict: old/",
            "  CONFLICT (rename/rename): old/ renamed to left/ in HEAD and to right/ in topic. (3 files)",
            "",
            "1 file in conflict.");
  }

  @Test
  void aFileAgainstAFolderAndTwoLinksAreEachToldOnce() throws IOException {
    repo.diverge(Map.of("keep", new Sides("1\n", "1\n", "1\n")));
    Files.createSymbolicLink(repo.directory.resolve("link"), Path.of("ours"));
    repo.commit("File", "name", "file\n");
    repo.git.output("checkout", "-q", "topic");
    Files.createSymbolicLink(repo.directory.resolve("link"), Path.of("theirs"));
    repo.commit("Folder", "name/inner", "inner\n");

    assertThat(
            repo.lcs("preview", "main", "topic")
                .out()
                .lines()
                .filter(line -> line.matches("\\w+: .*")))
        .containsExactly("conflict: link", "conflict: name~main");
  }

  @ParameterizedTest
  @ValueSource(strings = {".gitattributes", ".git/info/attributes"})
  void runsNoOtherMergeDriver(String attributes) throws IOException {
    repo.diverge(Map.of("clash", CLASH));
    repo.write(attributes, "clash merge=mine\n");
    Path trace = repo.directory.resolve("ran");
    repo.git.output("config", "merge.mine.driver", "touch " + trace);

    CommandRun run = repo.lcs("preview", "topic");

    assertThat(run.out()).startsWith("unknown: clash\n").contains("was not run");
    assertThat(run.status()).isZero();
    assertThat(trace).doesNotExist();
  }

  @Test
  void picksAreTriedInTurnAndNameWhatTheyNeed() throws IOException {
    repo.write("easy", NEIGHBOURS.base());
    repo.commit("Base", "value", "v=1\n");
    repo.git.output("branch", "release");
    repo.commit("Raise the value", "value", "v=2\n");
    repo.commit("Add notes", "notes", "one\n");
    repo.commit("Raise jinja2", "easy", NEIGHBOURS.theirs());
    repo.commit("Add a file", "new", "1\n");
    repo.commit("Raise the value again", "value", "v=3\n");
    repo.commit("Extend the notes", "notes", "one\ntwo\n");
    repo.commit("Change the file", "new", "2\n");
    repo.commit("Raise jinja2 again", "easy", NEIGHBOURS.theirs().replace("3.1.4", "3.1.5"));
    repo.commit("Add a licence", "licence", "free\n");
    repo.git.output("checkout", "-q", "release");
    repo.write("licence", "free\n");
    repo.commit("Raise click", "easy", NEIGHBOURS.ours());
    Map<Path, Long> before = sizes(repo.directory);

    CommandRun run = repo.lcs("preview", "--pick", "main~7..main");

    assertThat(
            run.out()
                .replaceAll("\\b[0-9a-f]{7} ", "")
                .lines()
                .filter(line -> line.matches("\\w.*|.*(first|already).*")))
        .containsExactly(
            "resolved  Raise jinja2",
            "applies   Add a file",
            "stops     Raise the value again",
            "    pick first: Raise the value",
            "stops     Extend the notes",
            "    pick first: Add notes",
            "applies   Change the file",
            "resolved  Raise jinja2 again",
            "stops     Add a licence",
            "    the branch has its changes already",
            "Of 7 picks, 3 would stop.");
    assertThat(run.status()).isOne();
    assertThat(sizes(repo.directory)).isEqualTo(before);
    assertThat(repo.lcs("preview", "--pick", "--json", "release", "main~4").out())
        .contains("\"outcome\":\"stops\"", "\"subject\":\"Raise the value\"}]");
    assertThat(repo.lcs("preview", "--pick", "main~5").status()).isZero();
    assertThat(repo.lcs("preview", "--pick", "main~9").status()).as("a root commit").isOne();
    assertThat(repo.lcs("preview", "--pick", "nope..main"))
        .isEqualTo(
            new CommandRun(2, "", "git-lcs: 'nope..main' is not a commit or a range here\n"));
  }
}
