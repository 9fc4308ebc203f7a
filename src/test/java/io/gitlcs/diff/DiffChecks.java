package io.gitlcs.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.lcs.Oracle;
import java.util.ArrayList;
import java.util.List;

/** Holds a diff against lines split by a regex and the textbook table. */
final class DiffChecks {
  private DiffChecks() {}

  static List<String> split(byte[] text) {
    return text.length == 0 ? List.of() : List.of(new String(text, ISO_8859_1).split("(?<=\n)"));
  }

  static void assertRebuildsWithFewestChanges(byte[] oldText, byte[] newText, Diff diff) {
    List<String> oldLines = split(oldText);
    List<String> newLines = split(newText);
    assertThat(diff.oldLines().count()).isEqualTo(oldLines.size());
    assertThat(diff.newLines().count()).isEqualTo(newLines.size());
    List<String> rebuilt = new ArrayList<>();
    int copied = 0;
    int kept = oldLines.size();
    for (Edit edit : diff.edits()) {
      assertThat(edit.oldLength() + edit.newLength()).isPositive();
      assertThat(edit.oldStart()).isGreaterThan(edit.equals(diff.edits().get(0)) ? -1 : copied);
      rebuilt.addAll(oldLines.subList(copied, edit.oldStart()));
      assertThat(rebuilt).hasSize(edit.newStart());
      rebuilt.addAll(split(diff.newLines().copy(edit.newStart(), edit.newEnd())));
      copied = edit.oldEnd();
      kept -= edit.oldLength();
    }
    rebuilt.addAll(oldLines.subList(copied, oldLines.size()));
    assertThat(rebuilt).isEqualTo(newLines);
    assertThat(kept).isEqualTo(Oracle.lcsLength(ids(oldLines, oldLines), ids(newLines, oldLines)));
  }

  private static int[] ids(List<String> lines, List<String> dictionary) {
    return lines.stream().mapToInt(dictionary::indexOf).toArray();
  }
}
