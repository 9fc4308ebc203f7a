package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.syntax.Dialect.Trait;
import io.gitlcs.text.Bytes;
import java.util.ArrayList;
import java.util.List;

/**
 * The tokens of code as the outliner reads them: without comments, with operators of several signs
 * as one token, and with each bracket's partner. Any index may be asked about, in range or not.
 */
final class Code {
  // What at() gives for a token that is no single sign.
  static final char WORD = Tokens.WORD;
  static final char NUMBER = Tokens.NUMBER;
  static final char STRING = Tokens.STRING;
  static final char DOUBLE_COLON = 'p';
  static final char ARROW = 'a';
  static final char FAT_ARROW = 'f';
  static final char COLON_EQUALS = 'd';
  static final char ELLIPSIS = 'e';

  /** Any other operator that ends in {@code =}. */
  static final char COMPOUND = 'c';

  private static final int TAB_WIDTH = 8;

  final Tokens tokens;
  final Dialect dialect;
  final int count;
  final Brackets brackets;
  private final byte[] bytes;
  private final ByteRange source;
  private final Vocabulary vocabulary;
  private final byte[] kinds;
  private final int[] starts;
  private final int[] ends;
  private final boolean[] startsLine;

  /** For each word that was looked up, one more than its slot in the vocabulary. */
  private final short[] slots;

  Code(Tokens tokens, Dialect dialect) {
    this.tokens = tokens;
    this.dialect = dialect;
    bytes = tokens.bytes();
    source = new ByteRange(bytes, 0, tokens.count() == 0 ? 0 : tokens.end(tokens.count() - 1));
    vocabulary = dialect.vocabulary();
    kinds = new byte[tokens.count()];
    starts = new int[kinds.length];
    ends = new int[kinds.length];
    startsLine = new boolean[kinds.length];
    slots = new short[kinds.length];
    count = copyTokens();
    brackets = new Brackets(this);
  }

  private int copyTokens() {
    int size = 0;
    boolean newLine = false;
    for (int token = 0; token < kinds.length; token++) {
      newLine |= tokens.startsLine(token);
      int start = tokens.start(token);
      char kind = tokens.kind(token);
      // A docstring is a statement.
      if (kind == 0 || (kind == Tokens.COMMENT && bytes[start] != '"' && bytes[start] != '\'')) {
        continue;
      }
      char operator = kind < 'A' || kind == '^' || kind == '|' ? operator(token, kind, start) : 0;
      token += operator == 0 ? 0 : operator == ELLIPSIS ? 2 : 1;
      boolean isText = kind == Tokens.COMMENT || kind == Tokens.HERE_DOCUMENT;
      startsLine[size] =
          newLine && kind != Tokens.HERE_DOCUMENT && !(size > 0 && kinds[size - 1] == '\\');
      newLine = false;
      kinds[size] = (byte) (operator != 0 ? operator : isText ? STRING : kind);
      starts[size] = start;
      ends[size++] = tokens.end(token);
    }
    return size;
  }

  /** The operator that starts with a sign, or 0. */
  private char operator(int token, char first, int start) {
    return switch (tokens.kind(token + 1) != 0 ? bytes[start + 1] : 0) {
      case ':' -> first == ':' ? DOUBLE_COLON : 0;
      case '>' -> first == '-' ? ARROW : first == '=' ? FAT_ARROW : 0;
      case '.' -> first == '.' && source.startsWith(start, "...") ? ELLIPSIS : 0;
      case '=' -> {
        // In List<A>=b the angle is a bracket.
        boolean compares = first == '>' && start > 0 && bytes[start - 1] == ' ';
        yield first == ':'
            ? COLON_EQUALS
            : compares || "=!<+-*/%&|^".indexOf(first) >= 0 ? COMPOUND : 0;
      }
      default -> 0;
    };
  }

  /** The sign that a token is, or one of the constants; 0 if there is no such token. */
  char at(int token) {
    return token >= 0 && token < count ? (char) kinds[token] : 0;
  }

  boolean isAny(int token, String wanted) {
    char kind = at(token);
    for (int i = 0; i < wanted.length(); i++) {
      if (wanted.charAt(i) == kind) {
        return true;
      }
    }
    return false;
  }

  boolean isWord(int token) {
    return at(token) == WORD;
  }

  boolean is(int token, String text) {
    return at(token) != 0 && Bytes.matches(bytes, starts[token], ends[token], text);
  }

  boolean has(int token, Role role) {
    if (!isWord(token)) {
      return false;
    }
    if (slots[token] == 0) {
      slots[token] = (short) (1 + vocabulary.slotOf(bytes, starts[token], ends[token]));
    }
    return vocabulary.has(slots[token] - 1, role);
  }

  boolean has(Trait trait) {
    return dialect.traits.contains(trait);
  }

  /** The signs that part a key from its value. */
  String keySigns() {
    return has(Trait.ARROW_KEYS) ? ":=" + FAT_ARROW : ":=";
  }

  boolean isKeyword(int token) {
    return isWord(token) && tokens.language().row.isKeyword(bytes, starts[token], ends[token]);
  }

  /** Whether a word is a keyword that starts a declaration. */
  boolean declares(int token) {
    return has(token, Role.TYPE) || has(token, Role.FUNCTION) || has(token, Role.VARIABLE);
  }

  /** Whether a word is written as macros are: in capitals, or with two underscores first. */
  boolean isMacro(int token) {
    if (!has(Trait.MACROS) || !isWord(token)) {
      return false;
    }
    int at = starts[token];
    while (at < ends[token] && bytes[at] >= 0 && bytes[at] < 'a') {
      at++;
    }
    return source.startsWith(starts[token], "__") || (at == ends[token] && at > starts[token] + 1);
  }

  int start(int token) {
    return starts[token];
  }

  int end(int token) {
    return ends[token];
  }

  boolean startsLine(int token) {
    return token <= 0 || token >= count || startsLine[token];
  }

  /** Whether nothing, not even a space, parts a token from the one before it. */
  boolean touches(int token) {
    return token > 0 && token < count && ends[token - 1] == starts[token];
  }

  boolean followsBlankLine(int token) {
    return source.lineFeeds(ends[token - 1], starts[token]) > 1;
  }

  /** The indentation of a token that starts a line; for any other, more than any indentation. */
  int column(int token) {
    return token < count && startsLine(token) ? columnAt(starts[token]) : Integer.MAX_VALUE;
  }

  int columnAt(int offset) {
    int column = 0;
    int line = Math.max(source.textStart(), offset - source.column(offset));
    for (int at = line; at < offset && (bytes[at] == '\t' || bytes[at] == ' '); at++) {
      column += bytes[at] == '\t' ? TAB_WIDTH : 1;
    }
    return column;
  }

  /** Whether a token starts a pair of brackets, a block of keywords, or a directive. */
  boolean opens(int token) {
    return at(token) != 0 && brackets.closers[token] > token;
  }

  /** The token after this one, and after all that it opens. */
  int next(int token) {
    return (opens(token) ? brackets.closers[token] : token) + 1;
  }

  /** Whether a pair of brackets holds a token of some kinds that is in no further brackets. */
  boolean holds(int opener, String wanted) {
    return find(opener + 1, next(opener) - 1, wanted) < next(opener) - 1;
  }

  boolean isDirective(int token) {
    return at(token) == '#' && startsLine(token) && has(token + 1, Role.DIRECTIVE);
  }

  /** The first token of some kinds that is in no brackets; {@code to} if there is none. */
  int find(int from, int to, String wanted) {
    int token = from;
    while (token < to && !isAny(token, wanted)) {
      token = next(token);
    }
    return Math.min(token, to);
  }

  int findWord(int from, int to, String word) {
    int token = from;
    while (token < to && !is(token, word)) {
      token = next(token);
    }
    return Math.min(token, to);
  }

  /** The first token after {@code from} that starts a line and is in no brackets. */
  int endOfLine(int from, int to) {
    int token = next(from);
    while (token < to && !startsLine(token)) {
      token = next(token);
    }
    return Math.min(token, to);
  }

  /** The end of the tokens that touch one another, or else the first of some kinds among them. */
  int endOfRun(int from, int to, String stops) {
    int token = next(from);
    while (token < to && touches(token) && !isAny(token, stops)) {
      token = next(token);
    }
    return Math.min(token, to);
  }

  /** The end of a name with its qualifiers, such as {@code a.b} or {@code a::b}. */
  int endOfPath(int from, int to) {
    int token = isWord(from) ? from + 1 : from;
    while (token + 1 < to && isAny(token, ".\\" + DOUBLE_COLON) && isWord(token + 1)) {
      token += 2;
    }
    return Math.min(token, to);
  }

  /** The parts between commas, without the empty ones and the directives before each. */
  List<Range> split(int from, int to, char separator) {
    List<Range> parts = new ArrayList<>();
    for (int first = from, end; first < to; first = end + 1) {
      while (first < to && isDirective(first)) {
        first = next(first);
      }
      for (end = first; end < to && at(end) != separator; end = next(end)) {
        // The parameters of a lambda have commas of their own.
        if (has(Trait.COLON_BLOCKS) && is(end, "lambda")) {
          end = find(end, to, ":");
        } else if (separator == ',' && at(end) == '|' && (end == first || is(end - 1, "move"))) {
          end = find(end + 1, to, "|");
        }
      }
      if (first < Math.min(end, to)) {
        parts.add(new Range(first, Math.min(end, to)));
      }
    }
    return parts;
  }

  Range inside(int opener) {
    return new Range(opener + 1, next(opener) - 1);
  }

  /** Whether a bracket after a token would make a call or an index of it. */
  boolean endsValue(int token) {
    boolean macro = at(token) == '!' && isWord(token - 1) && touches(token);
    return macro
        || isAny(token, ")]>" + STRING)
        || (isWord(token) && (touches(token + 1) || !isKeyword(token)));
  }

  /** The parts between commas within a pair of brackets. */
  List<Range> partsIn(int opener) {
    return split(opener + 1, next(opener) - 1, ',');
  }

  /** One character for each byte; empty for a token that does not exist. */
  String text(int token) {
    return at(token) == 0 ? "" : source.text(starts[token], ends[token]);
  }

  /** Some tokens without semicolons, and with a space only between two words. */
  String text(int from, int to) {
    int last = Math.min(to, count) - 1;
    byte[] joined = new byte[from > last ? 0 : ends[last] - starts[from] + last - from];
    int size = 0;
    for (int token = from; token <= last; token++) {
      if (token > from && isWordOrLiteral(token - 1) && isWordOrLiteral(token)) {
        joined[size++] = ' ';
      }
      int length = kinds[token] == ';' ? 0 : ends[token] - starts[token];
      System.arraycopy(bytes, starts[token], joined, size, length);
      size += length;
    }
    return new String(joined, 0, size, ISO_8859_1);
  }

  private boolean isWordOrLiteral(int token) {
    return kinds[token] == WORD || kinds[token] == NUMBER || kinds[token] == STRING;
  }

  /** Some tokens as they are written, but with one space for each gap. */
  String spacedText(int from, int to) {
    StringBuilder text = new StringBuilder();
    for (int token = from; token < to; token++) {
      text.append(token == from || touches(token) ? "" : " ").append(text(token));
    }
    return text.toString();
  }

  /** The text of some tokens, or what is in the quotes of a single string. */
  String name(int from, int to) {
    return to == from + 1 ? unquoted(from) : text(from, to);
  }

  String unquoted(int token) {
    String text = text(token);
    return at(token) == STRING && text.length() > 1 && "\"'`".indexOf(text.charAt(0)) >= 0
        ? text.substring(1, text.length() - 1)
        : text;
  }
}
