package io.gitlcs.syntax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * A text with spaces in place of the blocks that are out of focus. Parsing is most of the cost of a
 * merge, and spaces cost next to nothing. All offsets stay as they are.
 */
final class Abridgement {
  /** A shorter block or string is not worth the saving. */
  private static final int FEWEST_BYTES = 60;

  final byte[] bytes;

  /** How many bytes are left to parse. */
  int size;

  private final Tokens tokens;
  private final Focus focus;

  Abridgement(Tokens tokens, Focus focus) {
    this.tokens = tokens;
    this.focus = focus;
    bytes = tokens.bytes().clone();
    size = bytes.length;
    boolean indented = tokens.language().has(Trait.COLON_BLOCKS);
    int[] closers = indented ? new int[0] : closers();
    for (int token = 0; token < tokens.count(); token++) {
      if (isPlainString(token)) {
        blank(tokens.start(token) + 1, tokens.end(token) - 1);
      } else if (indented) {
        token = afterFunctionBody(token);
      } else if (closers[token] > 0 && isQuiet(token, closers[token])) {
        blank(tokens.end(token), tokens.start(closers[token]));
        token = closers[token];
      }
    }
  }

  private boolean isQuiet(int first, int last) {
    int from = tokens.start(first);
    return tokens.end(last) - from > FEWEST_BYTES && !focus.touches(from, tokens.end(last));
  }

  private boolean isPlainString(int token) {
    int start = tokens.start(token);
    int end = tokens.end(token);
    return tokens.type(token) == Tokens.Type.STRING
        && end - start > 10 * FEWEST_BYTES
        && bytes[start] == '"'
        && bytes[start + 1] != '"'
        && bytes[end - 1] == '"';
  }

  /** For each opening brace its closing one, unless a directive may choose between two. */
  private int[] closers() {
    int[] closers = new int[tokens.count()];
    Deque<int[]> open = new ArrayDeque<>();
    int conditions = 0;
    for (int token = 0; token < closers.length; token++) {
      char sign = tokens.sign(token);
      if (sign == '#' && tokens.language().has(Trait.PREPROCESSOR)) {
        String directive = tokens.text(token + 1);
        conditions += directive.startsWith("if") ? 1 : directive.equals("endif") ? -1 : 0;
      } else if (sign == '{') {
        open.push(new int[] {token, conditions});
      } else if (sign == '}' && !open.isEmpty()) {
        int[] opener = open.pop();
        boolean inMacro = tokens.sign(token - 1) == '\\' || tokens.sign(opener[0] + 1) == '\\';
        closers[opener[0]] = opener[1] == conditions && !inMacro ? token : 0;
      }
    }
    return closers;
  }

  /**
   * Leaves an empty tuple for the body of a function that starts at a token; gives its last token.
   */
  private int afterFunctionBody(int first) {
    if (tokens.end(first) - tokens.start(first) != 3
        || !tokens.text(first).equals("def")
        || !tokens.startsLine(first)) {
      return first;
    }
    int body = -1;
    int last = first;
    for (int depth = 0; last + 1 < tokens.count(); depth += tokens.nesting(++last)) {
      if (depth == 0 && tokens.startsLine(last + 1) && tokens.sign(last) != '\\') {
        boolean isComment = tokens.bytes()[tokens.start(last + 1)] == '#';
        if (column(last + 1) <= column(first)) {
          last = isComment ? first : last;
          break;
        }
        body = body < 0 && !isComment ? last + 1 : body;
      }
    }
    if (body < 0
        || last < body
        || !isQuiet(first, last)
        || tokens.end(last) - tokens.start(body) < FEWEST_BYTES) {
      return first;
    }
    // In brackets, so that the body still ends where it did.
    blank(tokens.start(body), tokens.end(last));
    bytes[tokens.start(body)] = '(';
    bytes[tokens.end(last) - 1] = ')';
    return last;
  }

  private int column(int token) {
    int start = tokens.start(token);
    int at = start;
    while (at > 0 && tokens.bytes()[at - 1] != '\n') {
      at--;
    }
    return start - at;
  }

  private void blank(int from, int to) {
    Arrays.fill(bytes, from, to, (byte) ' ');
    size -= to - from;
  }
}
