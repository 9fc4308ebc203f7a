package io.gitlcs.git;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectInserter;
import org.junit.jupiter.api.Test;

class BlobIdsTest {
  @Test
  void agreesWithJGitAtEveryPaddingAndOnLargeContent() {
    Random random = new Random(3);
    try (ObjectInserter.Formatter jgit = new ObjectInserter.Formatter()) {
      for (int size :
          IntStream.concat(IntStream.range(0, 200), IntStream.of(500_000, 600_000)).toArray()) {
        byte[] content = new byte[size];
        random.nextBytes(content);

        assertThat(BlobIds.of(content, BlobIds.SHA1_DIGITS))
            .isEqualTo(jgit.idFor(Constants.OBJ_BLOB, content).name());
      }
    }
  }
}
