package io.gitlcs.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.gitlcs.git.GitConfig;
import io.gitlcs.git.Stage;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.review.ReviewRecord.Before;
import io.gitlcs.review.ReviewRecord.Excerpt;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.review.ReviewStore.Entry;
import io.gitlcs.text.Whitespace;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewStoreTest {
  @TempDir Path gitDirectory;

  private static final GitConfig NO_CONFIG = GitConfig.parse(new byte[0]);
  private static final StoredText BLOB = new StoredText("12".repeat(20), null);

  static ReviewRecord record(String path) {
    StoredText other = new StoredText("ab".repeat(20), null);
    Excerpt lines = new Excerpt(other, 2, 5);
    return new ReviewRecord(
        MergeOptions.DEFAULT
            .withPath(path)
            .withStyle(ConflictStyle.ZDIFF3)
            .withWhitespace(Whitespace.IGNORE_CHANGE),
        new ConflictMarkers("HEAD", "", "topic \uDCFF", 9),
        List.of("one-rule", "another"),
        List.of(
            new Place("one-rule", 3, List.of(lines, lines, lines, new Excerpt(BLOB, 0, 1)), "")),
        List.of(StoredText.of(new byte[0]), other, BLOB, other),
        new Before(BLOB, new TreeMap<>(Map.of(2, new Stage("100755", BLOB.id())))));
  }

  private static ReviewRecord sample(String name) throws IOException {
    return ReviewFormat.read(
        Files.newInputStream(Path.of("src/test/resources/baseline/review", name)));
  }

  @Test
  void givesBackWhatItWasGiven() throws IOException {
    ReviewStore store = new ReviewStore(gitDirectory, NO_CONFIG);
    store.add("7", List.of(record("a\nb")));

    assertThat(store.read(store.entries().get(0)))
        .usingRecursiveComparison()
        .isEqualTo(record("a\nb"));
  }

  @ParameterizedTest
  @CsvSource({"format-1, ''", "format-2, both added a key"})
  void aRecordThatHoldsContentStillOpens(String sample, String note) throws IOException {
    ReviewRecord record = sample(sample);

    assertThat(record.path()).isEqualTo("app.conf");
    assertThat(record.markers().theirsLabel()).isEqualTo("topic");
    assertThat(record.texts().get(0).held()).asString(UTF_8).isEqualTo("a=1\nb=1\n");
    assertThat(record.places()).extracting(Place::note).containsExactly(note);
    assertThat(record.merged().held())
        .endsWith(record.places().get(0).excerpts().get(3).text().held());
  }

  @Test
  void aRecordOfFormat3StillOpens() throws IOException {
    assertThat(sample("format-3")).usingRecursiveComparison().isEqualTo(record("app.conf"));
  }

  @Test
  void dropsTheOldest() throws IOException {
    ReviewStore store = new ReviewStore(gitDirectory, NO_CONFIG);
    store.add("7", List.of(record("a"), record("b")));
    store.add("7", Collections.nCopies(999, record("c")));

    assertThat(paths(store)).hasSize(1000).startsWith("b", "c");
  }

  @Test
  void aStoreThatCannotBeWrittenIsOnlyANote() throws IOException {
    Files.createFile(gitDirectory.resolve("lcs"));

    assertThat(new ReviewStore(gitDirectory, NO_CONFIG).keep("7", List.of(record("a"))))
        .startsWith("not kept");
  }

  @Test
  void noticesEveryTruncationAndAFlippedBit() throws IOException {
    byte[] file = ReviewFormat.write(record("a"), 40);
    for (int length = 0; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatIOException()
          .isThrownBy(() -> ReviewFormat.read(new ByteArrayInputStream(cut)))
          .withMessage("it is damaged");
    }
    file[file.length / 2] ^= 1;
    assertThatIOException()
        .isThrownBy(() -> ReviewFormat.read(new ByteArrayInputStream(file)))
        .withMessage("it is damaged");
  }

  private static List<String> paths(ReviewStore store) throws IOException {
    List<String> paths = new ArrayList<>();
    for (Entry entry : store.entries()) {
      paths.add(store.read(entry).path());
    }
    return paths;
  }
}
