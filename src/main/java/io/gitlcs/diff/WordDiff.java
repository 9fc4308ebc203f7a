package io.gitlcs.diff;

import io.gitlcs.text.LineInterner;
import io.gitlcs.text.PosixRegex;
import io.gitlcs.text.Whitespace;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Differences between two runs of bytes, token by token. Its edits hold byte offsets. */
public final class WordDiff {
  private WordDiff() {}

  /** The edits that turn one text into the other: changed words, and changed white space. */
  public static List<Edit> highlights(
      byte[] oldText, int oldFrom, int oldTo, byte[] newText, int newFrom, int newTo) {
    LineInterner interner = new LineInterner(64);
    WordList before = new WordList(oldText, oldFrom, oldTo, null, interner);
    WordList after = new WordList(newText, newFrom, newTo, null, interner);
    List<Edit> changes = WordMatcher.edits(before, after);
    List<Edit> edits = new ArrayList<>();
    for (int i = 0, j = 0, next = 0; i <= before.count; i++, j++) {
      boolean changed = next < changes.size() && changes.get(next).oldStart() == i;
      Edit words = changed ? changes.get(next++) : new Edit(i, i, j, j);
      i = words.oldEnd();
      j = words.newEnd();
      Edit edit = withGaps(before, after, words);
      if (edit.oldLength() + edit.newLength() > 0) {
        edits.add(edit);
      }
    }
    return edits;
  }

  /** The bytes of some words and of the gaps around them, less the white space that both share. */
  static Edit withGaps(WordList before, WordList after, Edit words) {
    int oldStart = before.gapStart(words.oldStart());
    int newStart = after.gapStart(words.newStart());
    int oldEnd = before.starts[words.oldEnd()];
    int newEnd = after.starts[words.newEnd()];
    while (oldStart < oldEnd
        && newStart < newEnd
        && isSameSpace(before.bytes[oldStart], after.bytes[newStart])) {
      oldStart++;
      newStart++;
    }
    while (oldStart < oldEnd
        && newStart < newEnd
        && isSameSpace(before.bytes[oldEnd - 1], after.bytes[newEnd - 1])) {
      oldEnd--;
      newEnd--;
    }
    return new Edit(oldStart, oldEnd, newStart, newEnd);
  }

  private static boolean isSameSpace(byte before, byte after) {
    return before == after && Whitespace.isSpace(before);
  }

  /**
   * The start and the end of each word in some text, by a user's expression or else by our rule.
   */
  public static int[] words(byte[] text, int from, int to, @Nullable PosixRegex regex) {
    if (regex != null) {
      return regex.findInLines(text, from, to);
    }
    int[] bounds = Words.split(text, from, to);
    return IntStream.range(0, 2 * (bounds.length - 1))
        .filter(i -> !Whitespace.isSpace(text[bounds[i / 2]]))
        .map(i -> bounds[(i + 1) / 2])
        .toArray();
  }

  /** For any tokens, each given by its start and its end. These edits count tokens, not bytes. */
  public static List<Edit> ofTokens(
      byte[] oldText, int[] oldTokens, byte[] newText, int[] newTokens) {
    LineInterner interner = new LineInterner(Math.min(oldTokens.length, 1 << 12));
    int[] oldIds = intern(interner, oldText, oldTokens);
    int[] newIds = intern(interner, newText, newTokens);
    return Math.max(oldIds.length, newIds.length) > WordRuns.MOST_EXACT
        ? WordRuns.edits(oldIds, newIds)
        : Edit.between(oldIds, newIds);
  }

  private static int[] intern(LineInterner interner, byte[] text, int[] offsets) {
    int[] ids = new int[offsets.length / 2];
    Arrays.setAll(ids, i -> interner.intern(text, offsets[2 * i], offsets[2 * i + 1]));
    return ids;
  }
}
