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
    LineInterner interner = new LineInterner(Math.min(oldBounds.length, 1 << 12));
    int[] oldIds = intern(interner, oldText, oldBounds);
    int[] newIds = intern(interner, newText, newBounds);
    Edit whole = new Edit(0, oldIds.length, 0, newIds.length);
    List<Edit> edits = new ArrayList<>();
    for (Edit edit : whole.split(Algorithm.AUTO.compare(oldIds, newIds))) {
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

  private static int[] intern(LineInterner interner, byte[] text, int[] bounds) {
    int[] ids = new int[bounds.length - 1];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = interner.intern(text, bounds[i], bounds[i + 1]);
    }
    return ids;
  }
}
