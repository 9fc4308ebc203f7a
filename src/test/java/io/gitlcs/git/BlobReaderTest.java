package io.gitlcs.git;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.text.RawStrings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class BlobReaderTest {
  private static final int BLOBS = 200;
  private static final int EVERY_MISSING = 7;

  /** Some are larger than a pipe, so that git stalls until they are read. */
  private static byte[] content(int number) {
    return RawStrings.encode((number + "\n").repeat(number % 10 == 1 ? 40_000 : 1));
  }

  @Test
  @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void readsTheRightBlobWhateverWasExpected(@TempDir Path directory) throws IOException {
    Git git = TestRepository.init(directory).git();
    StringBuilder stream = new StringBuilder();
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < BLOBS; i++) {
      ids.add(BlobIds.of(content(i), 40));
      if (i % EVERY_MISSING != 0) {
        stream.append("blob\ndata " + content(i).length + "\n" + RawStrings.decode(content(i)));
      }
    }
    git.withInput(RawStrings.encode(stream.toString())).output("fast-import");

    Random random = new Random(1);
    try (BlobReader blobs = new BlobReader(git)) {
      blobs.expect(ids);
      for (int next = 0; next < BLOBS; next += 1 + random.nextInt(2)) {
        int i = random.nextInt(30) == 0 ? random.nextInt(BLOBS) : next;
        assertThat(blobs.read(ids.get(i))).isEqualTo(i % EVERY_MISSING == 0 ? null : content(i));
      }
    }
  }
}
