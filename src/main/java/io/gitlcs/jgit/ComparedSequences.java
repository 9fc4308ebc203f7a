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
    Edit middle = withoutCommonEnds();
    Map<Element, Integer> ids = new HashMap<>();
    int[] oldIds = new int[middle.oldLength()];
    Arrays.setAll(
        oldIds,
        i -> ids.computeIfAbsent(element(oldSide, middle.oldStart() + i), key -> ids.size()));
    int[] newIds = new int[middle.newLength()];
    Arrays.setAll(
        newIds, j -> ids.getOrDefault(element(newSide, middle.newStart() + j), ids.size()));
    Stretch stretch =
        new Stretch(middle.oldStart(), oldIds, middle.newStart(), newIds, ids.size() + 1);
    return differ.diff(oldSide, newSide, stretch);
  }

  private Edit withoutCommonEnds() {
    int start = 0;
    int oldEnd = oldSide.sequence.size();
    int newEnd = newSide.sequence.size();
    while (start < oldEnd && start < newEnd && matches(start, start)) {
      start++;
    }
    while (start < oldEnd && start < newEnd && matches(oldEnd - 1, newEnd - 1)) {
      oldEnd--;
      newEnd--;
    }
    return new Edit(start, oldEnd, start, newEnd);
  }

  private boolean matches(int oldIndex, int newIndex) {
    return comparator.equals(oldSide.sequence, oldIndex, newSide.sequence, newIndex);
  }

  private Element element(Operand side, int index) {
    Interrupts.check();
    return new Element(side, index);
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

    Element(Operand side, int index) {
      this.sequence = side.sequence;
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
