package io.gitlcs.diff;

import io.gitlcs.text.Lines;
import io.gitlcs.text.Words;
import java.util.BitSet;

/**
 * What {@link HunkWords} found in one version of a hunk. Lines count from the start of the text.
 */
public final class WordMarks {
  final Lines lines;

  // The sets count from the hunk's first changed line, so that their size is the hunk's.
  private final int firstLine;
  private final int firstByte;
  private final BitSet highlighted = new BitSet();
  private final BitSet inEdit = new BitSet();
  private final BitSet withChangedWord = new BitSet();
  private final BitSet withChangedGap = new BitSet();

  WordMarks(Lines lines, int firstLine) {
    this.lines = lines;
    this.firstLine = firstLine;
    firstByte = lines.start(firstLine);
  }

  /** The bytes of a changed line that get the strong tint, counted from its start. */
  public BitSet highlights(int line) {
    return highlighted.get(lines.start(line) - firstByte, lines.contentEnd(line) - firstByte);
  }

  /** Whether each word of a changed line is in the other version too. */
  public boolean keepsWords(int line) {
    return !withChangedWord.get(line - firstLine);
  }

  /** Whether, besides, no white space has changed that has a meaning. */
  public boolean isIntact(int line) {
    return keepsWords(line) && !withChangedGap.get(line - firstLine);
  }

  void addEdit(int from, int to) {
    inEdit.set(from - firstLine, to - firstLine);
  }

  /** Whether a list that starts at {@code line} has this word, and not on a line of context. */
  boolean isEdited(WordList words, int line, int word) {
    return word >= 0 && word < words.count && inEdit.get(line + words.lines[word] - firstLine);
  }

  boolean hasWord(int from, int to) {
    return Words.any(lines.bytes(), lines.start(from), lines.start(to));
  }

  void rewrite(int from, int to) {
    withChangedWord.set(from - firstLine, to - firstLine);
  }

  /**
   * Marks some words of a list that starts at {@code line}, and the blank lines around them.
   *
   * @param standsOut whether they get the strong tint even where they fill a line
   */
  void change(WordList words, int line, int from, int to, boolean standsOut) {
    if (from == to) {
      return;
    }
    int end = to == words.count ? lines.lineAt(words.starts[to]) - line : words.lines[to];
    rewrite(
        line + (from == 0 ? 0 : Math.min(words.lines[from], words.lines[from - 1] + 1)),
        line + Math.max(words.lines[to - 1] + 1, end));
    for (int start = from, stop; start < to; start = stop) {
      stop = start + 1;
      while (stop < to && !words.startsLine(stop)) {
        stop++;
      }
      if (standsOut || !words.startsLine(start) || !words.startsLine(stop)) {
        highlighted.set(words.starts[start] - firstByte, words.ends[stop - 1] - firstByte);
      }
    }
  }

  void changeGap(int from, int to) {
    highlighted.set(from - firstByte, to - firstByte);
    withChangedGap.set(lines.lineAt(from) - firstLine, lines.lineAt(to) + 1 - firstLine);
  }
}
