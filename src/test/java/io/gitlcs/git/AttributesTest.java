package io.gitlcs.git;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttributesTest {
  private static final String[] PATTERN_PIECES = {
    "a",
    "b",
    "B",
    "*",
    "*",
    "*",
    "?",
    "/",
    "/",
    "**/",
    "/**",
    ".c",
    "[ab]",
    "[!a]",
    "[a-c]",
    "[]a]",
    "[[:upper:]]",
    "[a",
    "\\*",
    "\\a",
    "é",
    "!",
    "[a-]"
  };
  private static final String[] NAME_PIECES = {"a", "a", "b", "B", ".c", "*", "é", "]", "-"};
  private static final String[] STATES = {
    "text",
    "-text",
    "!text",
    "text=auto",
    "binary",
    "-binary",
    "diff=lcs",
    "x",
    "-x",
    "y=1=2",
    "macro",
    "!macro",
    "macro=value",
    "bad/name"
  };

  @TempDir Path directory;
  private final Random random = new Random(7);

  @Test
  void agreesWithGitOnRandomFiles() throws IOException {
    TestRepository repository = TestRepository.init(directory);
    CallingGit git = repository.calledBy("rebase");
    int found = 0;
    for (int round = 0; round < 40; round++) {
      for (String file :
          List.of(
              ".config/git/attributes",
              ".gitattributes",
              "a/.gitattributes",
              "a/b/.gitattributes",
              ".git/info/attributes")) {
        repository.write(file, randomLines());
      }
      Map<String, Map<String, String>> ours = new LinkedHashMap<>();
      while (ours.size() < 60) {
        String path = randomPath();
        ours.put(path, git.attributes(path));
        found += ours.get(path).size();
      }
      Map<String, Map<String, String>> gits = checkAttr(repository, ours.keySet());
      ours.forEach((path, got) -> assertThat(got).as(path).isEqualTo(gits.get(path)));
    }
    assertThat(found).isGreaterThan(1000);
  }

  @Test
  void agreesWithGitOnQuotesMarksCaseAndLinks() throws IOException {
    TestRepository repository = TestRepository.init(directory);
    repository.git().output("config", "core.ignoreCase", "true");
    repository.write(".gitattributes", "\uFEFF*.C a\r\n \"x y\\t\\351\" b\r\n# *.c c\n\\#* d\n");
    repository.write("linked/target", "* e\n");
    Files.createSymbolicLink(directory.resolve("linked/.gitattributes"), Path.of("target"));
    CallingGit git = repository.calledBy("diff");

    for (String path : List.of("f.c", "x y\t\uDCE9", "#f", "linked/f.c")) {
      assertThat(git.attributes(path)).hasSize(1).isEqualTo(Attributes.fromGit(git.git(), path));
    }
  }

  @Test
  void aPatternOfManyStarsFailsWithoutExponentialSearch() {
    assertThat(Glob.matches("*a".repeat(200) + "b", "a".repeat(1000), false)).isFalse();
    assertThat(Glob.matches("**/a/".repeat(200) + "b", "a/".repeat(1000) + "c", false)).isFalse();
  }

  private static Map<String, Map<String, String>> checkAttr(
      TestRepository repository, Iterable<String> paths) {
    Map<String, Map<String, String>> result = new HashMap<>();
    paths.forEach(path -> result.put(path, new HashMap<>()));
    byte[] input = RawStrings.encode(String.join("\0", paths) + "\0");
    List<String> fields =
        RawStrings.splitAtNul(
            repository.git().withInput(input).output("check-attr", "-z", "-a", "--stdin"));
    for (int at = 0; at < fields.size(); at += 3) {
      result.get(fields.get(at)).put(fields.get(at + 1), fields.get(at + 2));
    }
    return result;
  }

  private String randomLines() {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < 8; line++) {
      text.append(random.nextInt(12) == 0 ? "[attr]macro" : join(PATTERN_PIECES, 4, ""));
      text.append(' ').append(join(STATES, 3, "\t")).append('\n');
    }
    return text.toString();
  }

  private String randomPath() {
    return List.of("", "a/", "a/b/", "b/a/", "a/b/B/").get(random.nextInt(5))
        + join(NAME_PIECES, 3, "");
  }

  private String join(String[] pieces, int most, String separator) {
    return String.join(
        separator,
        random.ints(1 + random.nextInt(most), 0, pieces.length).mapToObj(i -> pieces[i]).toList());
  }
}
