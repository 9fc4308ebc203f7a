package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LongAlignmentIT {
  private static final int LENGTH = 50_000;
  private static final int DELETED = 100;

  /**
   * The second is the first with symbols deleted and an ending of its own, so the best is known.
   */
  @Test
  void twoSequencesOfFiftyThousandAlignInASmallHeap() {
    Random random = new Random(1);
    StringBuilder a = new StringBuilder();
    StringBuilder b = new StringBuilder();
    for (int i = 0; i < LENGTH; i++) {
      char base = "ACGT".charAt(random.nextInt(4));
      a.append(base);
      b.append(i % (LENGTH / DELETED) == 0 ? "" : base);
    }
    b.append("N".repeat(DELETED));
    try (Sandbox box = new Sandbox().env("GIT_LCS_JAVA_OPTS", "-Xmx64m")) {
      box.write("a", a.toString()).write("b", b.toString());
      List<String> lines = box.lcs("align", "--unit=char", "a", "b").ok().out().lines().toList();
      assertThat(lines.get(0)).isEqualTo("score " + (LENGTH - 3 * DELETED));
      assertThat(lines.get(1).replace("-", "")).isEqualTo(a.toString());
      assertThat(lines.get(3).replace("-", "")).isEqualTo(b.toString());
      assertThat(lines.get(2).replace(" ", "")).isEqualTo("|".repeat(LENGTH - DELETED));
    }
  }
}
