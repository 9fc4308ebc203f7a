package io.gitlcs.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

/** Changed blocks of 400,000 words in a small heap. */
class LongBlockIT {
  private static final int WORDS = 400_000;

  @Test
  void wordsAreComparedIn64Megabytes() {
    Random random = new Random(1);
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    // Unrelated words that each occur a few times take the engines the most memory.
    for (int word = 1; word <= WORDS; word++) {
      String gap = word % 10 == 0 ? "\n" : " ";
      before.append(Integer.toHexString(random.nextInt(60_000))).append(gap);
      after.append(Integer.toHexString(random.nextInt(60_000))).append(gap);
    }
    try (Sandbox box = new Sandbox().env("GIT_LCS_JAVA_OPTS", "-Xmx64m")) {
      box.write("a.c", before + "return old_name;\n").write("b.c", after + "return new_name;\n");
      assertThat(box.lcs("diff", "--word-diff", "a.c", "b.c").out())
          .endsWith("return [-old_name-]{+new_name+};\n");
      assertThat(box.lcs("diff", "--json", "a.c", "b.c").out())
          .contains("\"text\":\"return new_name;\\n\",\"words\":[[7,15]]");
    }
  }
}
