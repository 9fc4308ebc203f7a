package io.gitlcs.patch;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import io.gitlcs.patch.MarkedText.Section;

class MarkedTextFuzzTest {
  @FuzzTest(maxDuration = "1m")
  void blocksAreOrderedAndAccountForEveryLine(byte[] text) {
    for (int size : new int[] {1, 2, 7}) {
      MarkedText parsed = MarkedText.parse(text, size);
      int previous = -1;
      int removed = 0;
      for (MarkedText.Conflict conflict : parsed.conflicts()) {
        assertThat(conflict.open()).isGreaterThan(previous);
        assertThat(conflict.base()).isBetween(conflict.open() + 1, conflict.middle());
        assertThat(conflict.close()).isBetween(conflict.middle() + 1, parsed.lines().count() - 1);
        assertThat(parsed.label(conflict.open()) + parsed.label(conflict.close()))
            .doesNotContain("\n");
        removed += parsed.lines().end(conflict.close()) - parsed.lines().start(conflict.base());
        removed += parsed.lines().end(conflict.open()) - parsed.lines().start(conflict.open());
        previous = conflict.close();
      }
      assertThat(parsed.taking(Section.OURS)).hasSize(text.length - removed);
    }
  }
}
