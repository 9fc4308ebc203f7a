package io.gitlcs.diff;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;

class DiffFuzzTest {
  @FuzzTest(maxDuration = "1m")
  void editsRebuildTheNewText(FuzzedDataProvider data) {
    byte[] oldText = data.consumeBytes(data.consumeInt(0, 600));
    byte[] newText = data.consumeBytes(600);
    DiffChecks.assertRebuildsWithFewestChanges(
        oldText, newText, Differ.DEFAULT.diff(oldText, newText));
  }
}
