package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.it.Sandbox.Mode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The way from git to Java and back. */
@Tag("real-git")
class DriversIT {
  @ParameterizedTest
  @EnumSource
  void aConflictGetsMarkers(Mode mode) {
    try (Sandbox box = Sandbox.withDrivers(mode)) {
      Outcome merge = box.diverge("f", "a\n", "b\n", "c\n").git("merge", "theirs");
      assertThat(merge.status()).isEqualTo(1);
      assertThat(merge.err()).isEmpty();
      assertThat(box.read("f")).isEqualTo("<<<<<<< HEAD\nb\n=======\nc\n>>>>>>> theirs\n");
    }
  }
}
