package io.gitlcs.jgit;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.gitlcs.diff.WordDiff;
import io.gitlcs.text.Limits;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.errors.DiffInterruptedException;

/** The changed words within a changed block, for an IDE or a review page to highlight. */
public final class LcsWordDiff {
  private LcsWordDiff() {}

  /**
   * The edits within one edit of a line diff, as byte offsets into {@link RawText#getRawContent()}.
   * They are in order, never split a UTF-8 character, and turn the old block into the new one.
   *
   * @throws IndexOutOfBoundsException if the block does not lie within the texts
   */
  public static EditList diff(RawText oldText, RawText newText, Edit block) {
    Objects.checkFromToIndex(block.getBeginA(), block.getEndA(), oldText.size());
    Objects.checkFromToIndex(block.getBeginB(), block.getEndB(), newText.size());
    return diff(
        oldText.getRawContent(),
        newText.getRawContent(),
        new Edit(
            offsetOf(oldText, block.getBeginA()),
            offsetOf(oldText, block.getEndA()),
            offsetOf(newText, block.getBeginB()),
            offsetOf(newText, block.getEndB())));
  }

  /** The edits between two blocks that are decoded already, as {@code char} offsets. */
  public static EditList diff(String oldBlock, String newBlock) {
    byte[] oldBytes = oldBlock.getBytes(UTF_8);
    byte[] newBytes = newBlock.getBytes(UTF_8);
    EditList edits = new EditList();
    Edit last = new Edit(0, 0);
    int bytesDone = 0;
    for (Edit edit : diff(oldBytes, newBytes, new Edit(0, oldBytes.length, 0, newBytes.length))) {
      // What lies between two edits is the same in both blocks.
      int same = charCount(oldBytes, bytesDone, edit.getBeginA());
      int oldStart = last.getEndA() + same;
      int newStart = last.getEndB() + same;
      int oldEnd = oldStart + charCount(oldBytes, edit.getBeginA(), edit.getEndA());
      int newEnd = newStart + charCount(newBytes, edit.getBeginB(), edit.getEndB());
      last = new Edit(oldStart, oldEnd, newStart, newEnd);
      edits.add(last);
      bytesDone = edit.getEndA();
    }
    return edits;
  }

  private static EditList diff(byte[] oldBytes, byte[] newBytes, Edit range) {
    if (Math.max(range.getLengthA(), range.getLengthB()) > Limits.MAX_BYTES) {
      return EditList.singleton(range);
    }
    try {
      return LcsDiffAlgorithm.toEditList(
          WordDiff.highlights(
              oldBytes,
              range.getBeginA(),
              range.getEndA(),
              newBytes,
              range.getBeginB(),
              range.getEndB()));
    } catch (CancellationException e) {
      throw new DiffInterruptedException("the word diff was interrupted", e);
    }
  }

  private static int offsetOf(RawText text, int line) {
    return line == text.size() ? text.getRawContent().length : text.getRawString(line).position();
  }

  private static int charCount(byte[] utf8, int from, int to) {
    return new String(utf8, from, to - from, UTF_8).length();
  }
}
