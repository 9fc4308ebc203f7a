package io.gitlcs.git;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AbbreviatorTest {
  @ParameterizedTest
  @CsvSource({"sha1,40,16383,7", "sha256,64,16384,8"})
  void agreesWithGitOverPacksAlternatesAndLooseObjects(
      String format, int digits, int packed, int automatic, @TempDir Path directory)
      throws IOException {
    Path other = Files.createDirectory(directory.resolve("other"));
    TestRepository repository = TestRepository.init(directory, "--object-format=" + format);
    importBlobs(TestRepository.init(other, "--object-format=" + format), 0, 5000);
    repository.write(".git/objects/info/alternates", "../../other/.git/objects\n");
    importBlobs(repository, 5000, packed);
    // So few objects are stored loose, and do not count towards the length.
    importBlobs(repository, packed, packed + 90);
    List<String> ids =
        IntStream.range(packed - 1500, packed + 1500)
            .mapToObj(i -> BlobIds.of(RawStrings.encode("" + i), digits))
            .toList();
    Abbreviator abbreviator = repository.calledBy("diff").abbreviator();

    assertThat(ids.stream().map(id -> abbreviator.abbreviate(id, 4)))
        .containsExactlyElementsOf(byGit(repository, "--abbrev=4", ids))
        .anyMatch(id -> id.length() > 5);
    assertThat(ids.stream().map(id -> abbreviator.abbreviate(id, Abbreviator.AUTOMATIC)))
        .containsExactlyElementsOf(byGit(repository, "--abbrev", ids))
        .anyMatch(id -> id.length() == automatic);
  }

  private static void importBlobs(TestRepository repository, int from, int to) {
    StringBuilder stream = new StringBuilder();
    for (int i = from; i < to; i++) {
      stream.append("blob\ndata ").append(("" + i).length()).append('\n').append(i).append('\n');
    }
    repository
        .git()
        .withInput(RawStrings.encode(stream.toString()))
        .output("fast-import", "--depth=0");
  }

  /** An index may name objects that do not exist, as the id of a work-tree file does. */
  private static List<String> byGit(TestRepository repository, String option, List<String> ids) {
    StringBuilder entries = new StringBuilder();
    for (int i = 0; i < ids.size(); i++) {
      entries.append("100644 ").append(ids.get(i)).append('\t').append(10_000 + i).append('\n');
    }
    Git git = repository.git();
    git.withInput(RawStrings.encode(entries.toString())).output("update-index", "--index-info");
    return git.line("ls-files", "-s", option).lines().map(line -> line.split(" ", -1)[1]).toList();
  }
}
