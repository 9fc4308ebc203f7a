package io.gitlcs.cli.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.cli.CommandRun;
import io.gitlcs.cli.MergeRepository;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Edits that follow moved code, and uses that follow a rename. A case has its reason, what {@code
 * solve} must say, and the files of each version after a line "-- VERSION PATH". The results are
 * model-labelled.
 */
class CarryTest {
  private static final Path CASES = Path.of("src/test/resources/io/gitlcs/cli/carry");
  private static final String WITH_IMPORT = "python-to-existing-file-with-import";

  private final Map<String, Map<String, String>> versions = new HashMap<>();
  private final List<String> says = new ArrayList<>();
  private UnaryOperator<String> form = text -> text;
  private MergeRepository repo;

  static List<String> cases() throws IOException {
    try (Stream<Path> files = Files.list(CASES)) {
      return files.map(file -> file.getFileName().toString().replace(".txt", "")).sorted().toList();
    }
  }

  @BeforeEach
  void createRepository(@TempDir Path directory) {
    repo = new MergeRepository(directory);
  }

  private void diverge(String name) throws IOException {
    String[] parts = Files.readString(CASES.resolve(name + ".txt")).split("(?m)^-- ", -1);
    parts[0].lines().skip(1).forEach(line -> says.add(line.substring("says: ".length())));
    for (String part : List.of(parts).subList(1, parts.length)) {
      String[] head = part.substring(0, part.indexOf('\n')).split(" ", -1);
      versions
          .computeIfAbsent(head[0], version -> new HashMap<>())
          .put(
              head[1], head.length > 2 ? null : form.apply(part.substring(part.indexOf('\n') + 1)));
    }
    commit("base");
    repo.git.output("checkout", "-qb", "topic");
    commit("theirs");
    repo.git.output("checkout", "-q", "main");
    commit("ours");
  }

  private void merge(String name) throws IOException {
    diverge(name);
    repo.git.run("merge", "--no-commit", "topic");
  }

  private void commit(String version) throws IOException {
    for (Map.Entry<String, String> file : versions.get(version).entrySet()) {
      if (file.getValue() == null) {
        Files.delete(repo.directory.resolve(file.getKey()));
      } else {
        repo.write(file.getKey(), file.getValue());
      }
    }
    repo.git.output("add", "-A");
    repo.git.output("commit", "-qm", "Commit of " + version);
  }

  private Map<String, String> files() throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(repo.directory)) {
      paths
          .filter(Files::isRegularFile)
          .map(path -> repo.directory.relativize(path).toString())
          .filter(path -> !path.startsWith("."))
          .forEach(path -> files.put(path, repo.read(path)));
    }
    return files;
  }

  private String state() throws IOException {
    return files() + repo.git.line("ls-files", "--stage");
  }

  private void assertResult() throws IOException {
    Map<String, String> files = files();
    versions
        .get("result")
        .forEach((path, text) -> assertThat(files.get(path)).as(path).isEqualTo(text));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isCarriedOnceWaitsForReviewAndCanBeUndone(String name) throws IOException {
    merge(name);
    String before = state();
    String level = name.startsWith("eager") ? "--level=eager" : "--level=safe";

    CommandRun run = repo.lcs("solve", level);

    assertThat(run.err()).isEmpty();
    assertResult();
    says.forEach(words -> assertThat(run.out()).contains(words));
    assertThat(repo.git.line("ls-files", "--unmerged")).isNotEmpty();
    String after = state();
    repo.lcs("solve", level);
    assertThat(state()).isEqualTo(after);
    if (!after.equals(before)) {
      String any = versions.get("result").keySet().iterator().next();
      assertThat(repo.lcs("review").out()).contains(any + ": merged");
      assertThat(repo.lcs("review", "--undo", any).status()).isZero();
      assertThat(state()).isEqualTo(before);
    }
  }

  @Test
  void explainAndPreviewNameTheDestinationAndTheCommit() throws IOException {
    merge(WITH_IMPORT);
    String moved =
        "ours moved tax_for to levies.py in " + repo.git.line("rev-parse", "--short", "main");

    assertThat(repo.lcs("explain").out()).contains(moved, "would merge this (moved-code)");
    assertThat(repo.lcs("preview", "topic").out()).contains(moved);
  }

  @Test
  void aDeletedFileIsExplainedByWhereItsCodeWent() throws IOException {
    merge("typescript-files-joined");

    assertThat(repo.lcs("explain").out()).contains("ours moved words to src/text/all.ts in ");
    assertThat(repo.lcs("preview", "topic").out()).contains("ours moved words to src/text/all.ts");
  }

  @Test
  void takingOursKeepsTheirFix() throws IOException {
    merge(WITH_IMPORT);

    assertThat(repo.lcs("solve", "--ours").status()).isZero();
    assertResult();
  }

  @Test
  void takingOursAfterAnUndoCarriesNothing() throws IOException {
    merge(WITH_IMPORT);
    repo.lcs("solve");
    repo.lcs("review", "--undo", "shop.py");

    assertThat(repo.lcs("solve", "--ours").status()).isZero();

    assertThat(repo.read("levies.py")).isEqualTo(versions.get("ours").get("levies.py"));
  }

  @Test
  void aClashIsDecidedAtTheNewPlace() throws IOException {
    merge("python-clash");

    CommandRun.reading("t\nq\n", Map.of(), 80, repo.directory, "solve", "-i", "shop.py");

    assertThat(repo.git.line("show", ":levies.py")).endsWith("round(amount, 4)");
  }

  @Test
  void followsAPickAndARebaseInTheWorkTreesLineEnds() throws IOException {
    diverge("java-class-extracted");
    repo.write(".git/info/attributes", "* text eol=crlf\n");
    versions.get("result").replaceAll((path, text) -> text.replace("\n", "\r\n"));
    Files.delete(repo.directory.resolve("shop/Line.java"));
    repo.git.output("checkout", ".");

    for (String command : List.of("cherry-pick", "rebase")) {
      repo.git.run(command, "topic");
      repo.lcs("solve");
      assertResult();
      repo.git.output(command, "--abort");
      assertThat(repo.status()).isEmpty();
    }
  }

  @Test
  void keepsAByteOrderMarkAndALackOfAFinalNewline() throws IOException {
    form = text -> "\uFEFF" + text.stripTrailing();
    merge(WITH_IMPORT);

    repo.lcs("solve");

    assertResult();
  }

  @Test
  void keepsEditsByHandThroughTheCarryAndItsUndo() throws IOException {
    merge(WITH_IMPORT);
    repo.edit("levies.py", "maxsize", "by_hand");
    repo.edit("shop.py", "unlock", "by_hand");
    String before = state();

    repo.lcs("solve");

    assertThat(repo.read("levies.py")).contains("by_hand", "floor(amount)");
    assertThat(repo.read("shop.py")).contains("by_hand").doesNotContain("<<<<<<<");
    repo.lcs("review", "--undo", "shop.py");
    assertThat(state()).isEqualTo(before);
  }

  @Test
  void anEditInTheWayStopsTheWholeChangeAndTheWholeUndo() throws IOException {
    merge(WITH_IMPORT);
    repo.edit("levies.py", "amount, 2", "amount, 5");
    String before = state();

    assertThat(repo.lcs("solve").out()).contains("moved to levies.py, but you have edited");
    assertThat(state()).isEqualTo(before);

    repo.edit("levies.py", "amount, 5", "amount, 2");
    repo.lcs("solve");
    repo.edit("levies.py", "floor(amount)", "floor(amount) + 1");
    String edited = state();

    assertThat(repo.lcs("review", "--undo", ".").status()).isEqualTo(1);
    assertThat(state()).isEqualTo(edited);
  }

  @Test
  void canBeSwitchedOff() throws IOException {
    merge(WITH_IMPORT);
    String before = files().get("levies.py");

    repo.lcs("solve", "--level=lines");
    repo.lcs("solve", "--disable=moved-member");

    assertThat(repo.read("levies.py")).isEqualTo(before);
  }
}
