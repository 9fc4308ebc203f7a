package io.gitlcs.diff;

import io.gitlcs.diff.Spacing.Gap;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.LineInterner;
import io.gitlcs.text.Whitespace;
import io.gitlcs.text.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The words and signs of some text, also within its comments and strings. What lies between two of
 * them is a gap: white space, {@link OptionalSigns}, and the sign that carries a comment on to the
 * next line. Gap {@code count} follows the last word.
 */
final class WordList {
  final byte[] bytes;
  final int[] ids;
  final int count;
  final int[] starts;
  final int[] ends;

  /** The line of each word, counted from the start of this text. */
  final int[] lines;

  /** How many more optional brackets were opened than closed. */
  int openBrackets;

  private final @Nullable Spacing spacing;
  private final int from;
  private final int to;

  /** Without a spacing, nothing is optional and only the words can be asked for. */
  WordList(byte[] bytes, int from, int to, @Nullable Spacing spacing, LineInterner interner) {
    this.bytes = bytes;
    this.spacing = spacing;
    this.from = from;
    this.to = to;
    int[] bounds = Words.split(bytes, from, to);
    int most = 1;
    for (int i = 0; i + 1 < bounds.length; i++) {
      most += Whitespace.isSpace(bytes[bounds[i]]) ? 0 : 1;
    }
    starts = new int[most];
    ends = new int[most];
    lines = new int[most];
    int size = 0;
    int token = spacing == null ? 0 : spacing.tokens.at(from);
    for (int i = 0, line = 0, skipTo = 0; i + 1 < bounds.length; i++) {
      int start = bounds[i];
      if (Whitespace.isSpace(bytes[start]) || start < skipTo) {
        line += bytes[bounds[i + 1] - 1] == '\n' ? 1 : 0;
        continue;
      }
      if (spacing != null && !Words.isWordByte(bytes[start])) {
        while (token < spacing.tokens.count() && spacing.tokens.end(token) <= start) {
          token++;
        }
        skipTo = endOfOptional(spacing, token, start, size == 0 || lines[size - 1] < line);
      }
      if (start >= skipTo) {
        starts[size] = start;
        ends[size] = bounds[i + 1];
        lines[size++] = line;
      }
    }
    count = size;
    starts[count] = to;
    lines[count] = Integer.MAX_VALUE;
    ids = new int[count];
    for (int word = 0; word < count; word++) {
      ids[word] = interner.intern(bytes, starts[word], ends[word]);
    }
  }

  private int endOfOptional(Spacing known, int token, int start, boolean startsLine) {
    Tokens tokens = known.tokens;
    if (token == tokens.count() || tokens.start(token) > start) {
      return start;
    } else if (new OptionalSigns(known, tokens, known.rules).contains(token)) {
      openBrackets += tokens.nesting(token);
      return start + 1;
    } else if (tokens.type(token) != Tokens.Type.COMMENT || !startsLine) {
      return start;
    }
    int end = start;
    while (end < tokens.end(token) && "/#*-;%!".indexOf(bytes[end]) >= 0) {
      end++;
    }
    int above =
        token > 0 && tokens.type(token - 1) == Tokens.Type.COMMENT ? tokens.start(token - 1) : -1;
    boolean leadsOn =
        tokens.start(token) < start
            ? bytes[start] == '*' && end == start + 1
            : above >= 0
                && end < tokens.end(token)
                && Arrays.equals(bytes, start, end + 1, bytes, above, above + end + 1 - start);
    return leadsOn && end < tokens.end(token) && bytes[end] == ' ' ? end : start;
  }

  boolean isWord(int word) {
    return Words.isWordByte(bytes[starts[word]]);
  }

  boolean startsLine(int word) {
    return word == 0 || lines[word - 1] != lines[word];
  }

  /** The nearest word at or before this one that starts a line. */
  int startOfLine(int word) {
    int start = word;
    while (!startsLine(start)) {
      start--;
    }
    return start;
  }

  /** The nearest word at or after this one that starts a line. */
  int endOfLine(int word) {
    int end = word;
    while (!startsLine(end)) {
      end++;
    }
    return end;
  }

  void addLines(int fromWord, int toWord, BitSet found) {
    for (int word = fromWord; word < toWord; word++) {
      found.set(lines[word]);
    }
  }

  int gapStart(int word) {
    return word == 0 ? from : ends[word - 1];
  }

  /** Whether a gap holds a sign that is a word of another list. */
  boolean hasInGap(int word, WordList other, int sign) {
    byte wanted = other.bytes[other.starts[sign]];
    int at = gapStart(word);
    while (at < starts[word] && bytes[at] != wanted) {
      at++;
    }
    return at < starts[word] && "(),".indexOf(wanted) >= 0;
  }

  boolean hasSameGap(int word, WordList other, int its) {
    return Arrays.equals(
        bytes, gapStart(word), starts[word], other.bytes, other.gapStart(its), other.starts[its]);
  }

  /**
   * What a gap means.
   *
   * @param within the type of the token around it, or null between two tokens
   * @param kept as much of its text as counts
   * @param isDoubtful whether more of it might count
   */
  record Meaning(Tokens.@Nullable Type within, String kept, boolean isDoubtful) {
    boolean isSame(Meaning other) {
      return within == other.within && kept.equals(other.kept);
    }
  }

  Meaning meaningOfGap(int word) {
    Spacing known = Objects.requireNonNull(spacing);
    Tokens tokens = known.tokens;
    // A literal that is not closed ends with the text, and the last gap is within it.
    int at = word == count && to > 0 && bytes[to - 1] == '\n' ? to - 1 : starts[word];
    int token = tokens.at(at);
    boolean exists = token < tokens.count();
    String text = Bytes.text(bytes, gapStart(word), starts[word]);
    boolean isDoubtful = known.isDoubtful(token) || text.replace("\r\n", "").contains("\r");
    Tokens.Type within = exists && tokens.start(token) < starts[word] ? tokens.type(token) : null;
    Gap gap = within == null ? known.before(token) : Gap.EXACT;
    if (within == Tokens.Type.COMMENT || (word < count && (!exists || tokens.start(token) > at))) {
      gap = Gap.SPACE;
      // A docstring is a value, and tools read a line of a comment that starts with a sign.
      isDoubtful |=
          within == null
              || "\"'".indexOf(bytes[tokens.start(token)]) >= 0
              || (word < count && startsLine(word) && "@+#:".indexOf(bytes[at]) >= 0);
    }
    return new Meaning(
        within,
        switch (gap) {
          case FREE -> "";
          case SPACE -> text.isEmpty() && word > 0 ? "" : " ";
          case BREAK -> "\n";
          case INDENT -> "\n" + text.substring(text.lastIndexOf('\n') + 1);
          case EXACT -> text;
        },
        isDoubtful);
  }
}
