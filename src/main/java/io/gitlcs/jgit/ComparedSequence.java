package io.gitlcs.jgit;

import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.diff.Side;
import io.gitlcs.text.Interrupts;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Stretch;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.jspecify.annotations.Nullable;

/** A JGit sequence, whose elements are interned through its comparator. */
record ComparedSequence<S extends Sequence>(
    SequenceComparator<? super S> comparator, S sequence, @Nullable Lines lines) implements Side {
  static <S extends Sequence> ComparedSequence<S> of(
      SequenceComparator<? super S> comparator, S sequence) {
    Lines split = sequence instanceof RawText text ? Lines.of(text.getRawContent()) : null;
    return new ComparedSequence<>(
        comparator, sequence, split != null && split.count() == sequence.size() ? split : null);
  }

  List<Edit> diff(ComparedSequence<S> newSide, Differ differ) {
    S a = sequence;
    S b = newSide.sequence;
    var middle =
        comparator.reduceCommonStartEnd(
            a, b, new org.eclipse.jgit.diff.Edit(0, a.size(), 0, b.size()));
    Map<Element<S>, Integer> ids = new HashMap<>();
    int[] oldIds = new int[middle.getLengthA()];
    Arrays.setAll(
        oldIds,
        i -> ids.computeIfAbsent(new Element<>(this, middle.getBeginA() + i), key -> ids.size()));
    int[] newIds = new int[middle.getLengthB()];
    Arrays.setAll(
        newIds, j -> ids.getOrDefault(new Element<>(newSide, middle.getBeginB() + j), ids.size()));
    Stretch stretch =
        new Stretch(middle.getBeginA(), oldIds, middle.getBeginB(), newIds, ids.size() + 1);
    return differ.diff(this, newSide, stretch);
  }

  @Override
  public boolean has(int index) {
    return index < sequence.size();
  }

  @Override
  public boolean equal(int first, int second) {
    return comparator.equals(sequence, first, sequence, second);
  }

  private record Element<S extends Sequence>(ComparedSequence<S> side, int index) {
    @Override
    public int hashCode() {
      Interrupts.check();
      return side.comparator.hash(side.sequence, index);
    }

    @Override
    @SuppressWarnings("unchecked") // A map holds the elements of one pair of sequences.
    public boolean equals(@Nullable Object other) {
      return other instanceof Element<?> that
          && side.comparator.equals(side.sequence, index, (S) that.side.sequence, that.index);
    }
  }
}
