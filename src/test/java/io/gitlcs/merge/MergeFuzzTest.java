package io.gitlcs.merge;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import com.code_intelligence.jazzer.junit.FuzzTest;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Utf16;
import java.io.ByteArrayOutputStream;
import java.util.List;

class MergeFuzzTest {
  private static final List<String> PATHS =
      List.of("A.java", "a.go", "a.py", "a.json", "CHANGES", "requirements.txt", "a.md");

  @FuzzTest(maxDuration = "1m")
  void lawsHoldForAnyBytes(FuzzedDataProvider data) {
    MergeOptions options =
        MergeOptions.DEFAULT
            .withLevel(data.pickValue(Level.values()))
            .withStyle(data.pickValue(ConflictStyle.values()))
            .withPath(data.pickValue(PATHS));
    byte[] base = data.consumeBytes(data.consumeInt(0, 200));
    byte[] ours = spliced(spliced(base, data), data);
    byte[] theirs = spliced(spliced(base, data), data);
    if (List.of(base, ours, theirs).stream()
        .noneMatch(text -> Bytes.isBinary(text) || Utf16.detect(text) != null)) {
      MergeLaws.check(options, base, ours, theirs);
    }
  }

  private static byte[] spliced(byte[] text, FuzzedDataProvider data) {
    int from = data.consumeInt(0, text.length);
    int to = data.consumeInt(from, text.length);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(text, 0, from);
    out.writeBytes(data.consumeBytes(data.consumeInt(0, 40)));
    out.write(text, to, text.length - to);
    return out.toByteArray();
  }
}
