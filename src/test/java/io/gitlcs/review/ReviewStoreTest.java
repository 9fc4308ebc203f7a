package io.gitlcs.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import io.gitlcs.git.Versions;
import io.gitlcs.merge.ConflictStyle;
import io.gitlcs.merge.MergeOptions;
import io.gitlcs.patch.ConflictMarkers;
import io.gitlcs.review.ReviewRecord.Place;
import io.gitlcs.review.ReviewStore.Entry;
import io.gitlcs.text.Whitespace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReviewStoreTest {
  @TempDir Path gitDirectory;

  /** A record whose result has this many bytes, which do not compress. */
  static ReviewRecord record(String path, int size) {
    byte[] merged = new byte[size];
    new Random(1).nextBytes(merged);
    Versions versions = new Versions(new byte[0], new byte[] {1}, new byte[] {2, -1});
    return new ReviewRecord(
        MergeOptions.DEFAULT
            .withPath(path)
            .withStyle(ConflictStyle.ZDIFF3)
            .withWhitespace(Whitespace.IGNORE_CHANGE),
        new ConflictMarkers("HEAD", "", "topic \uDCFF", 9),
        List.of("one-rule", "another"),
        List.of(
            new Place("one-rule", 3, versions, new byte[] {4}, "both added a method to Caf\u00e9")),
        versions,
        merged);
  }

  @Test
  void givesBackWhatItWasGiven() throws IOException {
    ReviewStore store = new ReviewStore(gitDirectory);
    store.add("7", record("a\nb", 10));

    assertThat(store.read(store.entries().get(0)))
        .usingRecursiveComparison()
        .isEqualTo(record("a\nb", 10));
  }

  @ParameterizedTest
  @CsvSource({"format-1, ''", "format-2, both added a key"})
  void aRecordOfEachFormatStillOpens(String sample, String note) throws IOException {
    ReviewRecord record =
        ReviewFormat.read(
            Files.readAllBytes(Path.of("src/test/resources/baseline/review", sample)));

    assertThat(record.path()).isEqualTo("app.conf");
    assertThat(record.markers().theirsLabel()).isEqualTo("topic");
    assertThat(record.versions().base()).asString(UTF_8).isEqualTo("a=1\nb=1\n");
    assertThat(record.places()).extracting(Place::note).containsExactly(note);
    assertThat(record.merged()).endsWith(record.places().get(0).result());
  }

  @Test
  void dropsTheOldestPastEitherBound() throws IOException {
    ReviewStore store = new ReviewStore(gitDirectory, 3, 10_000);
    for (String path : List.of("a", "b", "c", "d")) {
      store.add("7", record(path, 10));
    }
    assertThat(paths(store)).containsExactly("b", "c", "d");

    for (String path : List.of("e", "f", "g")) {
      store.add("7", record(path, 4_000));
    }
    assertThat(paths(store)).containsExactly("f", "g");

    assertThat(store.keep("7", record("h", 9_000))).contains("not kept", "too large");
    assertThat(paths(store)).containsExactly("f", "g");
  }

  @Test
  void aStoreThatCannotBeWrittenIsOnlyANote() throws IOException {
    Files.createFile(gitDirectory.resolve("lcs"));
    assertThat(new ReviewStore(gitDirectory).keep("7", record("a", 1))).startsWith("not kept");
  }

  @Test
  void noticesEveryTruncationAndAFlippedBit() throws IOException {
    byte[] file = ReviewFormat.write(record("a", 100));
    for (int length = 0; length < file.length; length++) {
      byte[] cut = Arrays.copyOf(file, length);
      assertThatIOException().isThrownBy(() -> ReviewFormat.read(cut)).withMessage("it is damaged");
    }
    file[file.length / 2] ^= 1;
    assertThatIOException().isThrownBy(() -> ReviewFormat.read(file)).withMessage("it is damaged");
  }

  private static List<String> paths(ReviewStore store) throws IOException {
    List<String> paths = new ArrayList<>();
    for (Entry entry : store.entries()) {
      paths.add(store.read(entry).path());
    }
    return paths;
  }
}
