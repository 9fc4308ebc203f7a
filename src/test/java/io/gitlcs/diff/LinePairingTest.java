package io.gitlcs.diff;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.diff.LinePairing.Pair;
import io.gitlcs.text.Lines;
import java.io.ByteArrayOutputStream;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;

class LinePairingTest {
  private static List<Pair> pairs(String before, String after) {
    Lines oldLines = Lines.of(before.getBytes(UTF_8));
    Lines newLines = Lines.of(after.getBytes(UTF_8));
    return LinePairing.of(oldLines, newLines, new Edit(0, oldLines.count(), 0, newLines.count()));
  }

  @Test
  void pairsByLikenessAndNotByPosition() {
    assertThat(
            pairs(
                "open(path);\nreturn size;\n",
                "// Why.\nopen(path, mode);\nlock();\nreturn size + 1;\n"))
        .containsExactly(new Pair(0, 1), new Pair(1, 3));
  }

  @Test
  void sharedIndentationDoesNotMakeLinesAlike() {
    assertThat(pairs(" ".repeat(40) + "open();\n", " ".repeat(40) + "x += 1\n")).isEmpty();
  }

  @Property(tries = 300, seed = "1")
  void wordEditsRebuildTheNewText(
      @ForAll @Chars({'a', 'b', ' ', '(', '字', '\n'}) String before,
      @ForAll @Chars({'a', 'b', ' ', '(', '字', '\n'}) String after) {
    byte[] oldText = before.getBytes(UTF_8);
    byte[] newText = after.getBytes(UTF_8);
    ByteArrayOutputStream rebuilt = new ByteArrayOutputStream();
    int at = 0;
    for (Edit edit : WordDiff.highlights(oldText, 0, oldText.length, newText, 0, newText.length)) {
      rebuilt.write(oldText, at, edit.oldStart() - at);
      rebuilt.write(newText, edit.newStart(), edit.newLength());
      at = edit.oldEnd();
    }
    rebuilt.write(oldText, at, oldText.length - at);
    assertThat(rebuilt.toString(UTF_8)).isEqualTo(after);
  }
}
