package io.gitlcs.threeway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.threeway.TextMerge.Level;
import io.gitlcs.threeway.TextMerge.Place;
import io.gitlcs.threeway.TextMerge.Range;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextMergeTest {
  private static final String GAP = "alpha\nbravo\ncharlie\ndelta\necho\n";

  private static TextMerge merge(
      String path, Level level, String base, String ours, String theirs) {
    return TextMerge.of(
        path, level, base.getBytes(UTF_8), ours.getBytes(UTF_8), theirs.getBytes(UTF_8));
  }

  @Test
  void placesEachConflictAndResolutionInAllFourTexts() {
    TextMerge merge =
        merge(
            "a.txt",
            Level.SAFE,
            "v=1\n" + GAP + "click==8.1.3\njinja2==3.1.2\n",
            "v=2\nw=2\n" + GAP + "click==8.1.7\njinja2==3.1.2\n",
            "v=3\n" + GAP + "click==8.1.3\njinja2==3.1.4\n");

    assertThat(new String(merge.text(), UTF_8))
        .isEqualTo(
            "<<<<<<< ours\nv=2\nw=2\n||||||| base\nv=1\n=======\nv=3\n>>>>>>> theirs\n"
                + GAP
                + "click==8.1.7\njinja2==3.1.4\n");
    assertThat(merge.conflicts()).hasSize(1);
    Place conflict = merge.conflicts().get(0);
    assertThat(List.of(conflict.base(), conflict.ours(), conflict.theirs(), conflict.result()))
        .containsExactly(new Range(0, 1), new Range(0, 2), new Range(0, 1), new Range(0, 8));
    assertThat(conflict.reason()).isEqualTo("both sides changed the same lines");
    assertThat(conflict.rule()).isEmpty();
    assertThat(merge.resolutions()).hasSize(1);
    Place resolved = merge.resolutions().get(0);
    assertThat(resolved.rule()).isEqualTo("neighbours");
    assertThat(List.of(resolved.base(), resolved.ours(), resolved.theirs(), resolved.result()))
        .containsExactly(new Range(6, 8), new Range(7, 9), new Range(6, 8), new Range(13, 15));
    assertThat(merge.needsReview()).isFalse();
  }

  @Test
  void theLevelDecidesHowFarItGoes() {
    String base = "The quick fox jumps over the lazy dog today.\n";
    String ours = base.replace("quick", "sly");
    String theirs = base.replace("dog", "cat");

    assertThat(merge("", Level.SAFE, base, ours, theirs).conflicts()).hasSize(1);
    TextMerge eager = merge("", Level.EAGER, base, ours, theirs);
    assertThat(new String(eager.text(), UTF_8)).isEqualTo(ours.replace("dog", "cat"));
    assertThat(eager.needsReview()).isTrue();
  }

  @Test
  void thePathTellsTheLanguageAndAGuardSaysWhy() {
    String base = "{\n  \"a\": 1,\n  \"b\": 2,\n  \"c\": 3,\n  \"d\": 4\n}\n";
    String ours = base.replace("  \"a\"", "  \"é\": 0,\n  \"a\"");
    String theirs = base.replace("  \"d\"", "  \"é\": 9,\n  \"d\"");

    assertThat(merge("a.json", Level.LINES, base, ours, theirs).conflicts()).isEmpty();
    Place stopped = merge("a.json", Level.SAFE, base, ours, theirs).conflicts().get(0);
    assertThat(stopped.rule()).isEqualTo("duplicate-key");
    assertThat(stopped.reason()).contains("é");
  }

  @Test
  void binaryContentIsRefused() {
    assertThatThrownBy(() -> merge("a", Level.SAFE, "a\0", "b\0", "c\0"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("binary");
  }
}
