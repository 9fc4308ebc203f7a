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

/** Two JGit sequences, interned through their comparator. */
final class ComparedSequences<S extends Sequence> {
  private final SequenceComparator<? super S> comparator;
  private final Operand oldSide;
  private final Operand newSide;

  ComparedSequences(SequenceComparator<? super S> comparator, S a, S b) {
    this.comparator = comparator;
    oldSide = new Operand(a);
    newSide = new Operand(b);
  }

  List<Edit> diff(Differ differ) {
    S a = oldSide.sequence;
    S b = newSide.sequence;
    var middle =
        comparator.reduceCommonStartEnd(
            a, b, new org.eclipse.jgit.diff.Edit(0, a.size(), 0, b.size()));
    Map<Element, Integer> ids = new HashMap<>();
    int[] oldIds = new int[middle.getLengthA()];
    Arrays.setAll(
        oldIds,
        i -> ids.computeIfAbsent(new Element(a, middle.getBeginA() + i), key -> ids.size()));
    int[] newIds = new int[middle.getLengthB()];
    Arrays.setAll(
        newIds, j -> ids.getOrDefault(new Element(b, middle.getBeginB() + j), ids.size()));
    Stretch stretch =
        new Stretch(middle.getBeginA(), oldIds, middle.getBeginB(), newIds, ids.size() + 1);
    return differ.diff(oldSide, newSide, stretch);
  }

  private final class Operand implements Side {
    private final S sequence;
    private final @Nullable Lines lines;

    Operand(S sequence) {
      this.sequence = sequence;
      Lines split = sequence instanceof RawText text ? Lines.of(text.getRawContent()) : null;
      lines = split != null && split.count() == sequence.size() ? split : null;
    }

    @Override
    public boolean has(int index) {
      return index < sequence.size();
    }

    @Override
    public boolean equal(int first, int second) {
      return comparator.equals(sequence, first, sequence, second);
    }

    @Override
    public @Nullable Lines lines() {
      return lines;
    }
  }

  private final class Element {
    private final S sequence;
    private final int index;
    private final int hash;

    Element(S sequence, int index) {
      Interrupts.check();
      this.sequence = sequence;
      this.index = index;
      hash = comparator.hash(sequence, index);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    @SuppressWarnings("unchecked") // A map holds the elements of one pair of sequences.
    public boolean equals(@Nullable Object other) {
      return other instanceof ComparedSequences<?>.Element that
          && comparator.equals(sequence, index, (S) that.sequence, that.index);
    }
  }
}
