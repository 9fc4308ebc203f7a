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
      for (MarkedText.Block block : parsed.blocks()) {
        assertThat(block.open()).isGreaterThan(previous);
        assertThat(block.base()).isBetween(block.open() + 1, block.middle());
        assertThat(block.close()).isBetween(block.middle() + 1, parsed.lines().count() - 1);
        assertThat(parsed.label(block.open()) + parsed.label(block.close())).doesNotContain("\n");
        removed += parsed.lines().end(block.close()) - parsed.lines().start(block.base());
        removed += parsed.lines().end(block.open()) - parsed.lines().start(block.open());
        previous = block.close();
      }
      assertThat(parsed.taking(Section.OURS)).hasSize(text.length - removed);
    }
  }
}
