package io.gitlcs.diff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;

/**
 * Finds the words that two texts share, whatever lines they are on. Of the matches that {@link
 * WordRuns} finds, it drops the brackets and short words that any two texts have in common.
 */
final class WordMatcher {

  /** A run of this {@link #weight}, about three names, is kept however much changed around it. */
  private static final int TELLING_WEIGHT = 10;

  /** Most of a line has changed if less than this share of its weight is kept. */
  private static final double LEAST_KEPT = 0.3;

  /** How much of a line has changed. One word is little, however long it is. */
  private enum Damage {
    LITTLE,
    SOME,
    MOST,
    NEARLY_ALL;

    boolean sharesByChanceWith(Damage other) {
      return this != LITTLE
          && other != LITTLE
          && (this == NEARLY_ALL || other == NEARLY_ALL || (this == MOST && other == MOST));
    }
  }

  private final WordList before;
  private final WordList after;
  private final BitSet removed = new BitSet();
  private final BitSet added = new BitSet();

  private WordMatcher(WordList before, WordList after) {
    this.before = before;
    this.after = after;
  }

  /** The edits count words. */
  static List<Edit> edits(WordList before, WordList after) {
    WordMatcher matcher = new WordMatcher(before, after);
    if (!Arrays.equals(before.ids, after.ids)) {
      WordRuns.edits(before.ids, after.ids).forEach(matcher::mark);
      alignWithLines(before, matcher.removed);
      alignWithLines(after, matcher.added);
      matcher.dropWeakRuns();
      matcher.dropMatchesOfUnlikeLines();
    }
    return matcher.edits();
  }

  private void mark(Edit edit) {
    removed.set(edit.oldStart(), edit.oldEnd());
    added.set(edit.newStart(), edit.newEnd());
  }

  private List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    for (int i = 0, j = 0; i <= before.count; i++, j++) {
      if (removed.get(i) || added.get(j)) {
        edits.add(new Edit(i, removed.nextClearBit(i), j, added.nextClearBit(j)));
        i = removed.nextClearBit(i);
        j = added.nextClearBit(j);
      }
    }
    return edits;
  }

  /**
   * Where a change runs from one line into a later one that starts or ends alike, the match goes to
   * the other line, and the first is changed as a whole.
   */
  private static void alignWithLines(WordList words, BitSet changed) {
    for (int start = changed.nextSetBit(0), end; start >= 0; start = changed.nextSetBit(end)) {
      end = changed.nextClearBit(start);
      if (words.lines[Math.max(0, start - 1)] == words.lines[end]) {
        continue;
      }
      int head = words.startOfLine(start);
      int tail = words.endOfLine(end);
      int firstBreak = words.endOfLine(start);
      if (head == start || !rematch(words, changed, head, start, words.startOfLine(end), end)) {
        rematch(words, changed, end, tail, Math.max(start, firstBreak - (tail - end)), firstBreak);
      }
    }
  }

  /** Moves the match of some words to equal ones at {@code target}, which end by {@code limit}. */
  private static boolean rematch(
      WordList words, BitSet changed, int from, int to, int target, int limit) {
    int end = target + to - from;
    boolean fits =
        end <= limit
            && changed.get(from, to).isEmpty()
            && Arrays.equals(words.ids, from, to, words.ids, target, end);
    if (fits) {
      changed.set(from, to);
      changed.clear(target, end);
    }
    return fits;
  }

  /** Drops each run of matches that weighs less than the changes on both sides of it. */
  private void dropWeakRuns() {
    Deque<Edit> kept = new ArrayDeque<>();
    for (Edit edit : edits()) {
      Edit joined = edit;
      while (!kept.isEmpty() && isWeak(kept.getLast(), joined)) {
        joined = kept.removeLast().through(joined);
      }
      kept.add(joined);
    }
    removed.clear();
    added.clear();
    kept.forEach(edit -> mark(trimmed(edit)));
  }

  private boolean isWeak(Edit first, Edit second) {
    int length = second.oldStart() - first.oldEnd();
    int most = Math.min(TELLING_WEIGHT, Math.min(size(first), size(second)));
    return length < most && weight(before, first.oldEnd(), second.oldStart()) < most;
  }

  private static int size(Edit edit) {
    return Math.max(edit.oldLength(), edit.newLength());
  }

  /** A sign weighs 1, and a word more with its length. */
  private static int weight(WordList words, int from, int to) {
    int weight = 0;
    for (int word = from; word < to; word++) {
      weight += 1 + (words.ends[word] - words.starts[word]) / 2;
    }
    return weight;
  }

  /** A word that was matched far away may have an equal right beside the next match. */
  private Edit trimmed(Edit edit) {
    int most = Math.min(edit.oldLength(), edit.newLength());
    int head = 0;
    int tail = 0;
    while (head < most && before.ids[edit.oldStart() + head] == after.ids[edit.newStart() + head]) {
      head++;
    }
    while (head + tail < most
        && before.ids[edit.oldEnd() - 1 - tail] == after.ids[edit.newEnd() - 1 - tail]) {
      tail++;
    }
    return new Edit(
        edit.oldStart() + head, edit.oldEnd() - tail, edit.newStart() + head, edit.newEnd() - tail);
  }

  private void dropMatchesOfUnlikeLines() {
    Damage[] oldLines = damage(before, removed);
    Damage[] newLines = damage(after, added);
    for (int i = removed.nextClearBit(0), j = added.nextClearBit(0);
        i < before.count;
        i = removed.nextClearBit(i + 1), j = added.nextClearBit(j + 1)) {
      if (oldLines[i].sharesByChanceWith(newLines[j])) {
        removed.set(i);
        added.set(j);
      }
    }
  }

  /** For each word, that of its line. */
  private static Damage[] damage(WordList words, BitSet changed) {
    Damage[] damage = new Damage[words.count];
    for (int start = 0, end = 0; start < words.count; start = end) {
      int count = 0;
      int kept = 0;
      boolean keepsWord = false;
      do {
        count += changed.get(end) ? 1 : 0;
        kept += changed.get(end) ? 0 : weight(words, end, end + 1);
        keepsWord |= !changed.get(end) && words.isWord(end);
      } while (!words.startsLine(++end));
      boolean isMost = !keepsWord || kept < LEAST_KEPT * weight(words, start, end);
      Damage most = kept < TELLING_WEIGHT ? Damage.NEARLY_ALL : Damage.MOST;
      Damage found = count < 2 ? Damage.LITTLE : isMost ? most : Damage.SOME;
      Arrays.fill(damage, start, end, found);
    }
    return damage;
  }
}
