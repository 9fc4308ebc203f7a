package io.gitlcs.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.lcs.Samples;
import io.gitlcs.text.Limits;
import io.gitlcs.text.Lines;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.text.Whitespace;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DifferTest {
  /** Pieces that run into each other, so that common ends stop in the middle of a line. */
  private static final String[] PIECES = {
    "\n",
    "a\n",
    "a",
    "}\n",
    "\r\n",
    "\r",
    "\u008a\u000b\n",
    "  indented line of some length\n",
    "0123456789abcde\n",
    "0123456",
    "x".repeat(70) + "\n",
    "\0"
  };

  @Test
  void allShortTexts() {
    List<int[]> texts = Samples.all(3, 4);
    for (int[] a : texts) {
      for (int[] b : texts) {
        check(text(a), text(b));
      }
    }
  }

  @Test
  void randomTexts() {
    Random random = new Random(5);
    for (int round = 0; round < 3000; round++) {
      int alphabet = 2 + random.nextInt(PIECES.length - 1);
      int[] a = Samples.drawn(random, random.nextInt(200), alphabet);
      check(text(a), text(Samples.edited(random, a, 1.0 / (1 + random.nextInt(60)), alphabet)));
    }
  }

  @Test
  void makesAsFewEditsAsAnyShortestDiffCan() {
    Random random = new Random(6);
    for (int round = 0; round < 3000; round++) {
      // The ends differ, as trimming them first is a choice that this pass does not revisit.
      String a = "<" + letters(random) + ">";
      String b = "(" + letters(random) + ")";
      Diff diff = Differ.DEFAULT.diff(onePerLine(a), onePerLine(b));
      assertThat(diff.edits()).as("%s to %s", a, b).hasSize(fewestEdits(a, b));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "a b;|a bR;|IGNORE_CR_AT_EOL",
        "a b;|a b|IGNORE_CR_AT_EOL",
        "a b;|a b \t;|IGNORE_AT_EOL",
        "a b;|a \t b;|IGNORE_CHANGE",
        " a;|\ta;|IGNORE_CHANGE",
        "a;| a;|IGNORE_ALL",
        "a b;|ab;|IGNORE_ALL"
      })
  void eachWhiteSpaceRuleOverlooksMoreThanTheOneBefore(String a, String b, Whitespace first) {
    for (Whitespace rule : Whitespace.values()) {
      Diff diff = new Differ(Algorithm.AUTO, rule).diff(withLineEnds(a), withLineEnds(b));
      assertThat(diff.edits().isEmpty()).as("%s", rule).isEqualTo(rule.compareTo(first) >= 0);
    }
  }

  @Test
  void refusesTooManyLinesOnEitherSide() {
    byte[] most = new byte[Limits.MAX_LINES];
    Arrays.fill(most, (byte) '\n');
    byte[] tooMany = Arrays.copyOf(most, most.length + 1);
    assertThat(Differ.DEFAULT.diff(most, most).edits()).isEmpty();
    assertThatThrownBy(() -> Differ.DEFAULT.diff(tooMany, most))
        .isInstanceOf(TextTooLargeException.class);
    assertThatThrownBy(() -> Differ.DEFAULT.diff(most, tooMany))
        .hasMessageContaining("8000000 lines");
  }

  private static void check(byte[] oldText, byte[] newText) {
    Diff windowed = Differ.DEFAULT.diff(oldText, newText);
    DiffChecks.assertRebuildsWithFewestChanges(oldText, newText, windowed);
    // An old text that is split already takes another way to the same edits.
    Diff lowered = Differ.DEFAULT.diffLowered(Lines.of(oldText), newText);
    Placement placement =
        new Placement(
            new Side.Text(lowered.oldLines(), lowered.oldLines()),
            new Side.Text(lowered.newLines(), lowered.newLines()));
    assertThat(placement.place(lowered.edits())).isEqualTo(windowed.edits());
  }

  private static byte[] text(int[] pieces) {
    return IntStream.of(pieces)
        .mapToObj(i -> PIECES[i])
        .collect(Collectors.joining())
        .getBytes(ISO_8859_1);
  }

  private static byte[] withLineEnds(String text) {
    return text.replace(';', '\n').replace('R', '\r').getBytes(ISO_8859_1);
  }

  private static String letters(Random random) {
    return random
        .ints(random.nextInt(12), 'a', 'e')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private static byte[] onePerLine(String letters) {
    return letters.replaceAll("(.)", "$0\n").getBytes(ISO_8859_1);
  }

  /** A full table with a gap-opening cost: 100 for each changed letter, 1 for each edit. */
  private static int fewestEdits(String a, String b) {
    int[][] afterMatch = new int[a.length() + 1][b.length() + 1];
    int[][] inEdit = new int[a.length() + 1][b.length() + 1];
    for (int i = a.length(); i >= 0; i--) {
      for (int j = b.length(); j >= 0; j--) {
        if (i == a.length() && j == b.length()) {
          continue;
        }
        int delete = i < a.length() ? 100 + inEdit[i + 1][j] : 1_000_000;
        int insert = j < b.length() ? 100 + inEdit[i][j + 1] : 1_000_000;
        boolean equal = i < a.length() && j < b.length() && a.charAt(i) == b.charAt(j);
        int match = equal ? afterMatch[i + 1][j + 1] : 1_000_000;
        inEdit[i][j] = Math.min(match, Math.min(delete, insert));
        afterMatch[i][j] = Math.min(match, 1 + Math.min(delete, insert));
      }
    }
    return afterMatch[0][0] % 100;
  }
}
