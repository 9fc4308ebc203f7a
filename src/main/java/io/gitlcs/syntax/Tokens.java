package io.gitlcs.syntax;

import io.gitlcs.text.Bytes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A text as comments, strings, words and signs. White space lies between them. Immutable. */
public final class Tokens {
  /** What a token is. */
  public enum Type {
    COMMENT,
    STRING,
    WORD,
    /** A word that starts with a digit. */
    NUMBER,
    /** One byte of punctuation. */
    SIGN
  }

  // A token's kind is its sign or one of these letters. The top bit says that it starts a line.
  static final char WORD = 'w';
  static final char NUMBER = 'n';
  static final char STRING = 's';
  static final char COMMENT = 'm';

  /** The lines that a sign on the line above made a string. */
  static final char HERE_DOCUMENT = 'h';

  static final int STARTS_LINE = 0x80;

  private final Language language;
  private final byte[] bytes;
  private final int[] starts;
  private final int[] ends;
  private final byte[] kinds;
  private final int count;
  private volatile int @Nullable [] partners;

  Tokens(Language language, byte[] bytes, int[] starts, int[] ends, byte[] kinds, int count) {
    this.language = language;
    this.bytes = bytes;
    this.starts = starts;
    this.ends = ends;
    this.kinds = kinds;
    this.count = count;
  }

  /** Scans any bytes, in linear time. The bytes are shared, and must not be changed. */
  public static Tokens of(Language language, byte[] bytes) {
    return of(language, bytes, 0, bytes.length);
  }

  /** Scans a part, which is taken to start outside any comment or string. */
  public static Tokens of(Language language, byte[] bytes, int from, int to) {
    return new Scanner(language, bytes, from, to).all();
  }

  /**
   * The comments and strings of a part, and few other tokens. This is several times as fast as
   * finding all.
   */
  public static Tokens literals(Language language, byte[] bytes, int from, int to) {
    return new Scanner(language, bytes, from, to).literals();
  }

  public Language language() {
    return language;
  }

  public byte[] bytes() {
    return bytes;
  }

  public int count() {
    return count;
  }

  public Type type(int token) {
    return switch (kind(token)) {
      case WORD -> Type.WORD;
      case NUMBER -> Type.NUMBER;
      case STRING, HERE_DOCUMENT -> Type.STRING;
      case COMMENT -> Type.COMMENT;
      default -> Type.SIGN;
    };
  }

  /** 0 for a token that does not exist. */
  char kind(int token) {
    return token >= 0 && token < count ? (char) (kinds[token] & (STARTS_LINE - 1)) : 0;
  }

  public int start(int token) {
    return starts[token];
  }

  public int end(int token) {
    return ends[token];
  }

  /** One character for each byte; empty for a token that does not exist. */
  public String text(int token) {
    return token < 0 || token >= count ? "" : Bytes.text(bytes, starts[token], ends[token]);
  }

  /** The sign that a token is, or 0 for any other token or none. */
  public char sign(int token) {
    char kind = kind(token);
    return kind >= 'a' && kind <= 'z' ? 0 : kind;
  }

  public boolean isKeyword(int token) {
    return kind(token) == WORD && language.row.isKeyword(bytes, starts[token], ends[token]);
  }

  /** Whether a token is a word that somebody chose. */
  public boolean isName(int token) {
    return kind(token) == WORD && !isKeyword(token);
  }

  /** The pieces of code within a string, such as {@code a.b} in {@code `${a.b}`}. */
  public List<Tokens> interpolations(int token) {
    return type(token) == Type.STRING ? Interpolations.in(this, token) : List.of();
  }

  /** Whether a token exists and has this text. */
  public boolean is(int token, String text) {
    return token >= 0 && token < count && Bytes.matches(bytes, starts[token], ends[token], text);
  }

  /** The bracket that closes or opens this one; -1 for any other token, or if there is none. */
  public int partner(int token) {
    int[] known = partners;
    if (known == null) {
      known = pairBrackets();
      partners = known;
    }
    return token >= 0 && token < count ? known[token] : -1;
  }

  /** Whether what a bracket opens depends on the preprocessor. */
  public boolean holdsDirective(int opener) {
    return language.hasPreprocessor()
        && IntStream.range(opener, partner(opener)).anyMatch(token -> sign(token) == '#');
  }

  private int[] pairBrackets() {
    int[] found = new int[count];
    int[] open = new int[count];
    int depth = 0;
    for (int token = 0; token < count; token++) {
      found[token] = -1;
      if (nesting(token) > 0) {
        open[depth++] = token;
      } else if (nesting(token) < 0 && depth > 0) {
        found[token] = open[--depth];
        found[found[token]] = token;
      }
    }
    return found;
  }

  /** The first token that ends after an offset; {@link #count()} if there is none. */
  public int at(int offset) {
    int found = Arrays.binarySearch(ends, 0, count, offset);
    return found < 0 ? -found - 1 : found + 1;
  }

  /** The first token that starts at or after an offset. */
  public int from(int offset) {
    int found = Arrays.binarySearch(starts, 0, count, offset);
    return found < 0 ? -found - 1 : found;
  }

  /** Whether an offset lies within a token of this type, past its first byte. */
  public boolean isInside(int offset, Type type) {
    int token = at(offset);
    return token < count && starts[token] < offset && type(token) == type;
  }

  /** Whether a line feed, or the start of the text, parts a token from the one before it. */
  public boolean startsLine(int token) {
    return token == 0 || token == count || kinds[token] < 0;
  }

  /** 1 for an opening bracket, -1 for a closing one, and else 0. */
  public int nesting(int token) {
    return Bytes.nesting(kind(token));
  }
}
