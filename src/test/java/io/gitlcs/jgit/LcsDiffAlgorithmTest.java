package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.lcs.Oracle;
import io.gitlcs.lcs.Samples;
import io.gitlcs.text.Limits;
import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.blame.BlameResult;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.eclipse.jgit.errors.DiffInterruptedException;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeFormatter;
import org.eclipse.jgit.merge.MergeResult;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.util.IntList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class LcsDiffAlgorithmTest {
  private static final String[] PIECES = {"a", "b", " ", "\t", "\n", "\n", "\r\n", "\r", "\f"};

  private final LcsDiffAlgorithm algorithm = new LcsDiffAlgorithm();

  static Stream<RawTextComparator> comparators() {
    return Stream.of(
        RawTextComparator.DEFAULT,
        RawTextComparator.WS_IGNORE_ALL,
        RawTextComparator.WS_IGNORE_CHANGE,
        RawTextComparator.WS_IGNORE_LEADING,
        RawTextComparator.WS_IGNORE_TRAILING);
  }

  @ParameterizedTest
  @MethodSource("comparators")
  void theFastPathAgreesWithTheComparator(RawTextComparator comparator) {
    LcsDiffAlgorithm myers = new LcsDiffAlgorithm(Algorithm.MYERS);
    Random random = new Random(7);
    for (int round = 0; round < 1500; round++) {
      int[] pieces = Samples.drawn(random, random.nextInt(40), PIECES.length);
      RawText a = text(pieces);
      RawText b = text(Samples.edited(random, pieces, 0.2, PIECES.length));
      assertShortest(comparator, a, b, algorithm.diff(comparator, a, b));
      assertShortest(comparator, a, b, algorithm.diff(disguised(comparator), a, b));
      // A named engine sees the same ids on both paths, so even its ties fall alike.
      assertThat(myers.diff(disguised(comparator), a, b)).isEqualTo(myers.diff(comparator, a, b));
    }
  }

  @Test
  void takesAnySequenceEvenWhenEveryHashCollides() {
    Random random = new Random(8);
    for (int round = 0; round < 500; round++) {
      Numbers a = new Numbers(Samples.drawn(random, random.nextInt(40), 5));
      Numbers b = new Numbers(Samples.edited(random, a.values, 0.3, 7));
      assertShortest(Numbers.BY_VALUE, a, b, algorithm.diff(Numbers.BY_VALUE, a, b));
    }
  }

  @Test
  void respectsALineMapOfTheCallersOwn() {
    IntList everyByte = new IntList();
    IntStream.of(Integer.MIN_VALUE, 0, 1, 2, 3).forEach(everyByte::add);
    RawText a = new RawText("abc".getBytes(UTF_8), everyByte);
    RawText b = new RawText("axc".getBytes(UTF_8), everyByte);
    assertThat(algorithm.diff(RawTextComparator.DEFAULT, a, b))
        .containsExactly(new Edit(1, 2, 1, 2));
  }

  @Test
  void worksInMergeAlgorithm() throws Exception {
    MergeResult<RawText> result =
        new MergeAlgorithm(algorithm)
            .merge(
                RawTextComparator.DEFAULT, text("a\nb\nc\n"), text("A\nb\nc\n"), text("a\nb\nC\n"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new MergeFormatter().formatMerge(out, result, List.of("base", "ours", "theirs"), UTF_8);
    assertThat(out.toString(UTF_8)).isEqualTo("A\nb\nC\n");
  }

  @ParameterizedTest
  @MethodSource("comparators")
  void worksInDiffFormatterAndBlame(RawTextComparator comparator, @TempDir Path folder)
      throws Exception {
    try (Git git = Git.init().setDirectory(folder.toFile()).call()) {
      RevCommit first = commit(git, folder, "@Test\nvoid old() {}\n");
      RevCommit second = commit(git, folder, "@Test\nvoid fresh() {}\n\n@Test\nvoid old() {}\n");
      ByteArrayOutputStream patch = new ByteArrayOutputStream();
      try (DiffFormatter formatter = new DiffFormatter(patch)) {
        formatter.setRepository(git.getRepository());
        formatter.setDiffAlgorithm(algorithm);
        formatter.setDiffComparator(comparator);
        formatter.format(first, second);
      }
      assertThat(patch.toString(UTF_8))
          .endsWith("+@Test\n+void fresh() {}\n+\n @Test\n void old() {}\n");
      BlameResult blame =
          git.blame()
              .setFilePath("T.java")
              .setDiffAlgorithm(algorithm)
              .setTextComparator(comparator)
              .call();
      assertThat(IntStream.range(0, 5).mapToObj(blame::getSourceCommit))
          .containsExactly(second, second, second, first, first);
    }
  }

  @Test
  void handsOverToJGitPastTheLimits() {
    byte[] tooMany = new byte[Limits.MAX_LINES + 1];
    Arrays.fill(tooMany, (byte) '\n');
    assertThat(algorithm.diff(RawTextComparator.DEFAULT, text(""), new RawText(tooMany)))
        .containsExactly(new Edit(0, 0, 0, tooMany.length));
  }

  @Test
  void anInterruptIsJGitsOwnException() {
    Random random = new Random(9);
    RawText a = text(Samples.drawn(random, 50_000, 5));
    RawText b = text(Samples.drawn(random, 50_000, 5));
    LcsDiffAlgorithm sharing = new LcsDiffAlgorithm(Algorithm.MINIMAL, Runnable::run);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> sharing.diff(RawTextComparator.DEFAULT, a, b))
          .isInstanceOf(DiffInterruptedException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static RevCommit commit(Git git, Path folder, String content) throws Exception {
    Files.writeString(folder.resolve("T.java"), content);
    git.add().addFilepattern("T.java").call();
    return git.commit().setMessage("Change").setSign(false).call();
  }

  private static <S extends Sequence> void assertShortest(
      SequenceComparator<S> comparator, S a, S b, EditList edits) {
    int[] idsA = firstEqual(comparator, a, a);
    int[] idsB = firstEqual(comparator, b, a);
    int[] keptA =
        IntStream.range(0, a.size())
            .filter(i -> edits.stream().noneMatch(e -> e.getBeginA() <= i && i < e.getEndA()))
            .map(i -> idsA[i])
            .toArray();
    int[] keptB =
        IntStream.range(0, b.size())
            .filter(j -> edits.stream().noneMatch(e -> e.getBeginB() <= j && j < e.getEndB()))
            .map(j -> idsB[j])
            .toArray();
    assertThat(keptA).isEqualTo(keptB).hasSize(Oracle.lcsLength(idsA, idsB));
  }

  private static <S extends Sequence> int[] firstEqual(
      SequenceComparator<S> comparator, S of, S in) {
    return IntStream.range(0, of.size())
        .map(
            i ->
                IntStream.range(0, in.size())
                    .filter(j -> comparator.equals(of, i, in, j))
                    .findFirst()
                    .orElse(-1))
        .toArray();
  }

  private static SequenceComparator<RawText> disguised(RawTextComparator comparator) {
    return new SequenceComparator<>() {
      @Override
      public boolean equals(RawText a, int ai, RawText b, int bi) {
        return comparator.equals(a, ai, b, bi);
      }

      @Override
      public int hash(RawText text, int line) {
        return comparator.hash(text, line);
      }
    };
  }

  private static RawText text(int[] pieces) {
    return text(IntStream.of(pieces).mapToObj(i -> PIECES[i]).collect(Collectors.joining()));
  }

  private static RawText text(String text) {
    return new RawText(text.getBytes(UTF_8));
  }

  private static final class Numbers extends Sequence {
    static final SequenceComparator<Numbers> BY_VALUE =
        new SequenceComparator<>() {
          @Override
          public boolean equals(Numbers a, int ai, Numbers b, int bi) {
            return a.values[ai] == b.values[bi];
          }

          @Override
          public int hash(Numbers numbers, int index) {
            return 0;
          }
        };

    final int[] values;

    Numbers(int[] values) {
      this.values = values;
    }

    @Override
    public int size() {
      return values.length;
    }
  }
}
