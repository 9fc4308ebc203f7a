package io.gitlcs.diff;

import io.gitlcs.lcs.Algorithm;
import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Whitespace;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.List;

/** Differences between two runs of bytes, token by token. Its edits hold byte offsets. */
public final class WordDiff {
  /** Unchanged punctuation up to this long between two changes is a chance match. */
  private static final int LONGEST_CHANCE_MATCH = 2;

  private WordDiff() {}

  /** The changed {@link Words}, in order, with an unchanged token between any two edits. */
  public static List<Edit> between(
      byte[] oldText, int oldFrom, int oldTo, byte[] newText, int newFrom, int newTo) {
    int[] oldBounds = Words.split(oldText, oldFrom, oldTo);
    int[] newBounds = Words.split(newText, newFrom, newTo);
    List<Edit> edits = new ArrayList<>();
    for (Edit edit : compare(oldText, oldBounds, newText, newBounds, 1)) {
      edits.add(
          new Edit(
              oldBounds[edit.oldStart()],
              oldBounds[edit.oldEnd()],
              newBounds[edit.newStart()],
              newBounds[edit.newEnd()]));
    }
    return edits;
  }

  /** As {@link #between}, with edits joined where only a space or a bracket parts them. */
  public static List<Edit> highlights(
      byte[] oldText, int oldFrom, int oldTo, byte[] newText, int newFrom, int newTo) {
    List<Edit> joined = new ArrayList<>();
    for (Edit edit : between(oldText, oldFrom, oldTo, newText, newFrom, newTo)) {
      int last = joined.size() - 1;
      if (last >= 0 && isChanceMatch(oldText, joined.get(last).oldEnd(), edit.oldStart())) {
        Edit previous = joined.get(last);
        joined.set(
            last, new Edit(previous.oldStart(), edit.oldEnd(), previous.newStart(), edit.newEnd()));
      } else {
        joined.add(edit);
      }
    }
    return joined;
  }

  /** For any tokens, each given by its start and its end. These edits count tokens, not bytes. */
  public static List<Edit> ofTokens(
      byte[] oldText, int[] oldTokens, byte[] newText, int[] newTokens) {
    return compare(oldText, oldTokens, newText, newTokens, 2);
  }

  private static boolean isChanceMatch(byte[] text, int from, int to) {
    int visible = 0;
    for (int at = from; at < to; at++) {
      if (Words.isWordByte(text[at])) {
        return false;
      }
      visible += Whitespace.isSpace(text[at]) ? 0 : 1;
    }
    return visible <= LONGEST_CHANCE_MATCH;
  }

  private static List<Edit> compare(
      byte[] oldText, int[] oldOffsets, byte[] newText, int[] newOffsets, int stride) {
    LineInterner interner = new LineInterner(Math.min(oldOffsets.length, 1 << 12));
    int[] oldIds = intern(interner, oldText, oldOffsets, stride);
    int[] newIds = intern(interner, newText, newOffsets, stride);
    Edit whole = new Edit(0, oldIds.length, 0, newIds.length);
    return whole.split(Algorithm.AUTO.compare(oldIds, newIds));
  }

  /** Tokens that touch share an offset and have a stride of 1; others have one of 2. */
  private static int[] intern(LineInterner interner, byte[] text, int[] offsets, int stride) {
    int[] ids = new int[(offsets.length + stride - 2) / stride];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = interner.intern(text, offsets[stride * i], offsets[stride * i + 1]);
    }
    return ids;
  }
}
