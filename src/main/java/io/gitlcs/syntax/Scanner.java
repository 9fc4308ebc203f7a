package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Interrupts;
import io.gitlcs.text.Whitespace;
import io.gitlcs.text.Words;
import java.util.Arrays;
import java.util.List;

/** The one scanner of tokens, which a row of {@link Language} drives. */
final class Scanner {
  private static final int TOKENS_BETWEEN_CHECKS = 1 << 16;

  private final Language language;
  private final byte[] bytes;
  private final int from;
  private final int to;
  private final boolean sparse;
  private final Literals literals;
  private final List<String> lineComments;
  private final List<String> blockComments;
  private int[] starts;
  private int[] ends;
  private Tokens.Type[] types;
  private int count;

  /** The last token that is no comment. */
  private int previous = -1;

  private int depth;
  private boolean inTag;

  /**
   * @param sparse whether to keep only the last of the words and signs between two literals
   */
  Scanner(Language language, byte[] bytes, int from, int to, boolean sparse) {
    this.sparse = sparse;
    this.language = language;
    this.bytes = bytes;
    this.from = from;
    this.to = to;
    literals = new Literals(language, bytes, from, to);
    lineComments = language.row.lineSigns;
    blockComments = language.row.blockSigns;
    int expected = (sparse ? 0 : (to - from) / 6) + 8;
    starts = new int[expected];
    ends = new int[expected];
    types = new Tokens.Type[expected];
  }

  /** The tokens that start before an offset. */
  Tokens scan(int stop) {
    int at = literals.startsWith(from, "\u00ef\u00bb\u00bf") ? from + 3 : from;
    boolean lineStart = true;
    while (at < stop) {
      if (bytes[at] == '\n') {
        int end = literals.endOfPendingLines(++at);
        lineStart = end == at;
        at = lineStart ? at : add(Tokens.Type.STRING, at, end);
      } else if (Whitespace.isSpace(bytes[at])) {
        at++;
      } else {
        at = token(at, lineStart);
        lineStart = false;
      }
    }
    return new Tokens(language, bytes, starts, ends, types, count);
  }

  private int token(int at, boolean lineStart) {
    if (Words.isWordByte(bytes[at])) {
      int end = literals.endOfWord(at);
      int raw = literals.endOfRawString(at, end);
      boolean number = bytes[at] >= '0' && bytes[at] <= '9';
      return raw > at
          ? add(Tokens.Type.STRING, at, raw)
          : add(number ? Tokens.Type.NUMBER : Tokens.Type.WORD, at, end);
    }
    int end = endOfComment(at, lineStart);
    if (end > at) {
      return add(Tokens.Type.COMMENT, at, end);
    }
    end = mayQuote(at) ? literals.endOfQuoted(at) : at;
    if (end > at) {
      return add(isDocstring(at, lineStart) ? Tokens.Type.COMMENT : Tokens.Type.STRING, at, end);
    }
    end = bytes[at] == '/' && mayStartValue() ? literals.endOfPattern(at) : literals.endOfOther(at);
    return end > at ? add(Tokens.Type.STRING, at, end) : sign(at);
  }

  private int sign(int at) {
    switch (bytes[at]) {
      case '(', '[', '{' -> depth++;
      case ')', ']', '}' -> depth--;
      case '<' -> inTag = true;
      case '>' -> inTag = false;
      default -> {}
    }
    add(Tokens.Type.SIGN, at, at + 1);
    boolean escapesQuote =
        bytes[at] == '\\' && at + 1 < to && "\"'`\\#".indexOf(bytes[at + 1]) >= 0;
    return escapesQuote ? add(Tokens.Type.SIGN, at + 1, at + 2) : at + 1;
  }

  /** Outside code, an apostrophe or an inch sign is more common than a string. */
  private boolean mayQuote(int at) {
    return switch (language.family()) {
      case CODE -> true;
      case MARKUP -> inTag && previous >= 0 && bytes[starts[previous]] == '=';
      default -> at == from || !Words.isWordByte(bytes[at - 1]);
    };
  }

  private boolean isDocstring(int at, boolean lineStart) {
    return language.has(Trait.DOCSTRINGS)
        && lineStart
        && depth == 0
        && (literals.startsWith(at, "\"\"\"") || literals.startsWith(at, "'''"))
        && (previous < 0 || bytes[starts[previous]] == ':');
  }

  private boolean mayStartValue() {
    if (previous < 0 || types[previous] == Tokens.Type.SIGN) {
      return previous < 0 || ")]}<".indexOf(bytes[starts[previous]]) < 0;
    }
    int length = ends[previous] - starts[previous];
    return types[previous] == Tokens.Type.WORD
        && language.isKeyword(new String(bytes, starts[previous], length, ISO_8859_1));
  }

  private int endOfComment(int at, boolean lineStart) {
    for (int i = 0; i < blockComments.size(); i += 2) {
      if (literals.startsWith(at, blockComments.get(i))) {
        return endOfBlockComment(at, blockComments.get(i), blockComments.get(i + 1));
      }
    }
    for (int i = 0; i < lineComments.size(); i++) {
      if (literals.startsWith(at, lineComments.get(i)) && mayStartLineComment(at, lineStart)) {
        return literals.contentEnd(at);
      }
    }
    return at;
  }

  private boolean mayStartLineComment(int at, boolean lineStart) {
    if (language.row.lineComments.equals("// #") && literals.startsWith(at, "#[")) {
      // Where both kinds of comment exist, this starts an attribute.
      return false;
    }
    return lineStart
        || (!language.has(Trait.LEADING_COMMENTS)
            && (!language.has(Trait.SPACED_COMMENTS) || Whitespace.isSpace(bytes[at - 1])));
  }

  private int endOfBlockComment(int start, String opener, String closer) {
    boolean nests = language.has(Trait.NESTED_COMMENTS);
    int open = 1;
    int at = start + opener.length();
    byte closing = (byte) closer.charAt(0);
    while (at < to && open > 0) {
      if (!nests && bytes[at] != closing) {
        at++;
      } else if (literals.startsWith(at, closer)) {
        open--;
        at += closer.length();
      } else if (nests && literals.startsWith(at, opener)) {
        open++;
        at += opener.length();
      } else {
        at++;
      }
    }
    return at;
  }

  private int add(Tokens.Type type, int start, int end) {
    if (sparse
        && type != Tokens.Type.COMMENT
        && previous >= 0
        && previous == count - 1
        && types[previous] != Tokens.Type.STRING) {
      count--;
    }
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      types = Arrays.copyOf(types, 2 * count);
    }
    if (count % TOKENS_BETWEEN_CHECKS == TOKENS_BETWEEN_CHECKS - 1) {
      Interrupts.check();
    }
    previous = type == Tokens.Type.COMMENT ? previous : count;
    starts[count] = start;
    ends[count] = end;
    types[count++] = type;
    return end;
  }
}
