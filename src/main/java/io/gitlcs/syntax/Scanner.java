package io.gitlcs.syntax;

import io.gitlcs.text.Interrupts;
import io.gitlcs.text.Whitespace;
import io.gitlcs.text.Words;
import java.util.Arrays;
import java.util.List;

/** The one scanner of tokens, which the {@link Row} of a language drives. */
final class Scanner extends Literals {
  /** Room for tokens is made, and an interrupt looked for, once for this many bytes. */
  private static final int STEP = 2048;

  // The classes of bytes. A special one may start a literal, or change how a later one is read.
  private static final byte IN_WORD = 1;
  private static final byte SPACE = 2;
  private static final byte SPECIAL = 4;

  private final Language language;
  private final byte[] classes;
  private int[] starts = {};
  private int[] ends = {};
  private byte[] kinds = {};
  private int count;

  /** The last token that is no comment. */
  private int previous = -1;

  private boolean lineStart = true;
  private int depth;
  private boolean inTag;

  Scanner(Language language, byte[] bytes, int from, int to) {
    super(language.row, bytes, from, to);
    this.language = language;
    byte[] known = row.byteClasses;
    classes = known != null ? known : classify(row);
  }

  private static byte[] classify(Row row) {
    StringBuilder special = new StringBuilder("\\");
    for (Literal literal : Literal.values()) {
      special.append(row.has(literal) ? literal.signs : "");
    }
    for (String opener : row.lineComments) {
      special.append(opener.charAt(0));
    }
    for (Quote[] quotes : List.of(row.blockComments, row.quotes)) {
      for (Quote quote : quotes) {
        special.append(quote.opener().charAt(0));
      }
    }
    byte[] classes = new byte[256];
    for (int b = 0; b < classes.length; b++) {
      boolean inWord = Words.isWordByte((byte) b) || (b == '$' && row.has(Literal.DOLLAR_WORD));
      classes[b] = inWord ? IN_WORD : Whitespace.isSpace(b) ? SPACE : 0;
    }
    for (int i = 0; i < special.length(); i++) {
      classes[special.charAt(i)] |= SPECIAL;
    }
    row.byteClasses = classes;
    return classes;
  }

  Tokens all() {
    grow(Math.min(to - from, (to - from) / 6 + STEP));
    scan(textStart(), to);
    return new Tokens(language, bytes, starts, ends, kinds, count);
  }

  /** Scans only around the special bytes. */
  Tokens literals() {
    for (int at = textStart(); at < to; ) {
      int special = at;
      while (special < to - 1 && (classes[bytes[special] & 0xff] & SPECIAL) == 0) {
        special++;
      }
      // The meaning of a special byte depends on the token before it.
      int start =
          hasPendingLines() ? at : runStart(runStart(runStart(special, at, 0), at, SPACE), at, 0);
      at = scan(start, special + 1);
    }
    return new Tokens(language, bytes, starts, ends, kinds, count);
  }

  /** Goes back over white space, or over all else. */
  private int runStart(int end, int limit, int space) {
    int at = end;
    while (at > limit && (classes[bytes[at - 1] & 0xff] & SPACE) == space) {
      at--;
    }
    return at;
  }

  /** Adds the tokens that start before an offset, and returns the offset after them. */
  private int scan(int start, int stop) {
    int at = start;
    while (at < stop) {
      int step = Math.min(STEP, stop - at);
      if (count + step + 1 > starts.length) {
        grow(step + count / 2);
      }
      at = scanStep(at, at + step);
      if (at < stop) {
        Interrupts.check();
      }
    }
    return at;
  }

  private int scanStep(int start, int stop) {
    int at = start;
    while (at < stop) {
      byte next = bytes[at];
      int type = classes[next & 0xff];
      if ((type & IN_WORD) != 0) {
        at = word(at);
      } else if (type == SPACE) {
        at = next == '\n' ? newLine(at + 1) : at + 1;
        continue;
      } else {
        at = type == SPECIAL ? literalOrSign(at) : add(next, at, at + 1);
      }
      // To pass a single space without a branch saves a wrong guess of the processor's.
      at += at < stop && bytes[at] == ' ' ? 1 : 0;
    }
    return at;
  }

  private int newLine(int start) {
    lineStart = true;
    int end = hasPendingLines() ? endOfPendingLines(start) : start;
    if (end > start) {
      return add(Tokens.HERE_DOCUMENT, start, end);
    }
    while (end < to && (bytes[end] == ' ' || bytes[end] == '\t')) {
      end++;
    }
    return end;
  }

  private int word(int start) {
    int end = start + 1;
    while (end < to && (classes[bytes[end] & 0xff] & IN_WORD) != 0) {
      end++;
    }
    byte first = bytes[start];
    boolean mayBeRaw = first == '_' || (end < to && (bytes[end] == '"' || bytes[end] == '#'));
    int raw = mayBeRaw ? endOfRawString(start, end) : start;
    return raw > start
        ? add(Tokens.STRING, start, raw)
        : add(first >= '0' && first <= '9' ? Tokens.NUMBER : Tokens.WORD, start, end);
  }

  private int literalOrSign(int at) {
    int end = endOfComment(at);
    if (end > at) {
      return add(Tokens.COMMENT, at, end);
    }
    end = mayQuote(at) ? endOfQuoted(at) : at;
    if (end > at) {
      return add(isDocstring(at) ? Tokens.COMMENT : Tokens.STRING, at, end);
    }
    byte sign = bytes[at];
    end = (sign == '/' || sign == '%') && mayStartValue(at) ? endOfPattern(at) : endOfOther(at);
    if (end > at) {
      return add(Tokens.STRING, at, end);
    }
    switch (sign) {
      case '(', '[', '{' -> depth++;
      case ')', ']', '}' -> depth--;
      case '<', '>' -> inTag = sign == '<';
      default -> {}
    }
    add(sign, at, at + 1);
    boolean escapesQuote = sign == '\\' && at + 1 < to && "\"'`\\#".indexOf(bytes[at + 1]) >= 0;
    return escapesQuote ? add(bytes[at + 1], at + 1, at + 2) : at + 1;
  }

  /** Outside code, an apostrophe or an inch sign is more common than a string. */
  private boolean mayQuote(int at) {
    boolean inWord = at > from && Words.isWordByte(bytes[at - 1]);
    if (at > from && bytes[at - 1] == '$' && row.has(Literal.PERCENT)) {
      // Ruby has variables such as $'.
      return false;
    }
    return switch (row.family) {
      case CODE ->
          !(inWord && bytes[at] == '\'' && row.has(Literal.TEXT_IN_TAGS) && !followsKeyword());
      case MARKUP -> inTag && previousKind() == '=';
      default -> !inWord;
    };
  }

  private boolean isDocstring(int at) {
    return lineStart
        && depth == 0
        && row.has(Literal.DOCSTRING)
        && (startsWith(at, "\"\"\"") || startsWith(at, "'''"))
        && (previous < 0 || previousKind() == ':');
  }

  private boolean mayStartValue(int at) {
    int kind = previousKind();
    if (kind < 'a' || kind > 'z') {
      return ")]}<".indexOf(kind) < 0;
    }
    // Where calls need no parentheses, the spaces tell "split /,/" from "a / b".
    boolean startsArgument =
        row.has(Literal.PERCENT)
            && ends[previous] < at
            && at + 1 < to
            && " =".indexOf(bytes[at + 1]) < 0;
    return startsArgument || followsKeyword();
  }

  private int previousKind() {
    return previous < 0 ? 0 : kinds[previous] & (Tokens.STARTS_LINE - 1);
  }

  private boolean followsKeyword() {
    return previous >= 0 && row.isKeyword(bytes, starts[previous], ends[previous]);
  }

  private int endOfComment(int at) {
    for (Quote comment : row.blockComments) {
      if (startsWith(at, comment.opener())) {
        return endOf(comment, at);
      }
    }
    for (String opener : row.lineComments) {
      if (startsWith(at, opener) && mayStartLineComment(at)) {
        return lineEnd(at);
      }
    }
    return at;
  }

  private boolean mayStartLineComment(int at) {
    boolean inLink = at > from + 4 && (startsWith(at - 5, "http:") || startsWith(at - 5, "ttps:"));
    if ((inLink && row.has(Literal.TEXT_IN_TAGS))
        || (row.has(Literal.HASH_ATTRIBUTE) && startsWith(at, "#["))) {
      return false;
    }
    return switch (row.commentStart) {
      case ANYWHERE -> true;
      case AFTER_SPACE -> lineStart || Whitespace.isSpace(bytes[at - 1]);
      case LINE_START -> lineStart;
    };
  }

  private int add(int kind, int start, int end) {
    previous = kind == Tokens.COMMENT ? previous : count;
    starts[count] = start;
    ends[count] = end;
    kinds[count++] = (byte) (lineStart ? kind | Tokens.STARTS_LINE : kind);
    lineStart = false;
    return end;
  }

  private void grow(int more) {
    starts = Arrays.copyOf(starts, count + more + 8);
    ends = Arrays.copyOf(ends, starts.length);
    kinds = Arrays.copyOf(kinds, starts.length);
  }
}
