package io.gitlcs.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.gitlcs.text.TrimmedPair;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GapByGapTest {
  @Test
  void isAShortestDiffWheneverItAnswers() {
    Random random = new Random(11);
    int answers = 0;
    int rounds = 3000;
    for (int round = 0; round < rounds; round++) {
      int alphabet = 2 + random.nextInt(1 << random.nextInt(10));
      List<String> lines = lines(random, random.nextInt(120), alphabet);
      byte[] oldText = text(lines, random.nextInt(4) > 0);
      for (int edits = random.nextInt(5); edits > 0; edits--) {
        edit(lines, random, alphabet);
      }
      byte[] newText = text(lines, random.nextInt(4) > 0);
      Diff diff = GapByGap.diff(TrimmedPair.of(oldText, newText), Differ.DEFAULT);
      if (diff != null) {
        answers++;
        DiffChecks.assertRebuildsWithFewestChanges(oldText, newText, diff);
      }
    }
    assertThat(answers).as("both outcomes were tried").isBetween(rounds / 4, rounds * 9 / 10);
  }

  @Test
  void givesUpWhereTheNearestRunIsTheWrongOne() {
    // The short block is met first, and keeping it would lose the long one.
    List<String> shortBlock = numbered("short", 5);
    List<String> longBlock = numbered("long", 40);
    List<String> before = new ArrayList<>(shortBlock);
    before.addAll(numbered("gone", 50));
    before.addAll(longBlock);
    List<String> after = new ArrayList<>(longBlock);
    after.addAll(shortBlock);

    assertGivesUpAndTheDifferDoesNot(text(before, true), text(after, true));
  }

  @Test
  void givesUpOnALongRewrite() {
    assertGivesUpAndTheDifferDoesNot(
        text(numbered("old", 300), true), text(numbered("new", 300), true));
  }

  private static void assertGivesUpAndTheDifferDoesNot(byte[] oldText, byte[] newText) {
    assertThat(GapByGap.diff(TrimmedPair.of(oldText, newText), Differ.DEFAULT)).isNull();
    DiffChecks.assertRebuildsWithFewestChanges(
        oldText, newText, Differ.DEFAULT.diff(oldText, newText));
  }

  /** Replaces some lines with new ones, or with a copy of others. */
  private static void edit(List<String> lines, Random random, int alphabet) {
    List<String> added =
        random.nextBoolean()
            ? lines(random, random.nextInt(6), alphabet)
            : List.copyOf(someOf(lines, random));
    List<String> place = someOf(lines, random);
    if (random.nextBoolean()) {
      place.clear();
    }
    place.addAll(added);
  }

  private static List<String> someOf(List<String> lines, Random random) {
    int from = random.nextInt(lines.size() + 1);
    return lines.subList(from, Math.min(lines.size(), from + random.nextInt(10)));
  }

  private static List<String> lines(Random random, int count, int alphabet) {
    return new ArrayList<>(random.ints(count, 0, alphabet).mapToObj(Integer::toString).toList());
  }

  private static List<String> numbered(String word, int count) {
    return IntStream.range(0, count).mapToObj(i -> word + i).toList();
  }

  private static byte[] text(List<String> lines, boolean finalNewline) {
    return (String.join("\n", lines) + (finalNewline ? "\n" : "")).getBytes(ISO_8859_1);
  }
}
