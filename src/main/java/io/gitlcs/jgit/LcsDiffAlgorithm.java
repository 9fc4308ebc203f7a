package io.gitlcs.jgit;

import io.gitlcs.diff.Diff;
import io.gitlcs.diff.Differ;
import io.gitlcs.diff.Edit;
import io.gitlcs.lcs.Algorithm;
import io.gitlcs.lcs.WorkLimitException;
import io.gitlcs.text.Lines;
import io.gitlcs.text.TextTooLargeException;
import io.gitlcs.text.Whitespace;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.eclipse.jgit.diff.DiffAlgorithm;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.diff.Sequence;
import org.eclipse.jgit.diff.SequenceComparator;
import org.eclipse.jgit.errors.DiffInterruptedException;

/**
 * The diff of git-lcs for any JGit sequence and comparator. Blocks of text are placed where a
 * person would put them; other edits slide down, as in JGit.
 *
 * <p>Immutable and thread-safe. An interrupt ends a long diff with a {@link
 * DiffInterruptedException}. Input past the limits of git-lcs goes to {@link HistogramDiff}.
 */
public final class LcsDiffAlgorithm extends DiffAlgorithm {
  private final Differ differ;

  /** Uses {@link Algorithm#AUTO}. */
  public LcsDiffAlgorithm() {
    this(Algorithm.AUTO);
  }

  /** Uses the given algorithm, on the calling thread alone. */
  public LcsDiffAlgorithm(Algorithm algorithm) {
    differ = new Differ(Objects.requireNonNull(algorithm), Whitespace.EXACT);
  }

  /** Offers part of each large diff to an executor. The edits are the same as without one. */
  public LcsDiffAlgorithm(Algorithm algorithm, Executor executor) {
    differ = new Differ(Objects.requireNonNull(algorithm), Whitespace.EXACT, executor);
  }

  /** Overridden because JGit would slide every edit down again. */
  @Override
  public <S extends Sequence> EditList diff(SequenceComparator<? super S> comparator, S a, S b) {
    try {
      return toEditList(edits(comparator, a, b));
    } catch (CancellationException e) {
      throw new DiffInterruptedException("the diff was interrupted", e);
    } catch (TextTooLargeException | WorkLimitException e) {
      return new HistogramDiff().diff(comparator, a, b);
    }
  }

  @Override
  public <S extends Sequence> EditList diffNonCommon(
      SequenceComparator<? super S> comparator, S a, S b) {
    return diff(comparator, a, b);
  }

  private <S extends Sequence> List<Edit> edits(
      SequenceComparator<? super S> comparator, S a, S b) {
    // JGit's default comparator asks for equal bytes, so it need not be asked about each line.
    if (comparator.equals(RawTextComparator.DEFAULT)
        && a instanceof RawText oldText
        && b instanceof RawText newText) {
      Diff diff = differ.diff(oldText.getRawContent(), newText.getRawContent());
      if (numbersLinesAlike(diff, oldText, newText)) {
        return diff.edits();
      }
    }
    return ComparedSequence.of(comparator, a).diff(ComparedSequence.of(comparator, b), differ);
  }

  /** A caller may have built a RawText with a line map of its own. */
  private static boolean numbersLinesAlike(Diff diff, RawText a, RawText b) {
    if (diff.edits().isEmpty()) {
      return a.size() == b.size();
    }
    Edit last = diff.edits().get(diff.edits().size() - 1);
    return startsAlike(a, diff.oldLines(), last.oldEnd())
        && startsAlike(b, diff.newLines(), last.newEnd());
  }

  private static boolean startsAlike(RawText text, Lines lines, int line) {
    return line < text.size()
        ? text.getRawString(line).position() == lines.start(line)
        : line == text.size() && !lines.has(line);
  }

  static EditList toEditList(List<Edit> edits) {
    EditList list = new EditList(edits.size());
    for (Edit edit : edits) {
      list.add(
          new org.eclipse.jgit.diff.Edit(
              edit.oldStart(), edit.oldEnd(), edit.newStart(), edit.newEnd()));
    }
    return list;
  }
}
