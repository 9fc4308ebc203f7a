package io.gitlcs.syntax;

import java.io.ByteArrayOutputStream;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * A text without the insides of its comments, and of the blocks that are out of focus. Parsing is
 * most of the cost of a merge, and even spaces cost the parser half as much as code.
 */
final class Abridgement {
  /** A shorter block or string is not worth the saving. */
  private static final int FEWEST_BYTES = 60;

  private final ByteArrayOutputStream kept = new ByteArrayOutputStream();

  /** Where each cut is in the short text, and where the text goes on in the whole one. */
  private int[] cuts = {0};

  private int[] resumptions = {0};
  private int count = 1;

  private final Tokens tokens;
  private final Focus focus;

  Abridgement(Tokens tokens, Focus focus) {
    this.tokens = tokens;
    this.focus = focus;

    boolean indented = tokens.language().has(Trait.COLON_BLOCKS);
    int[] closers = indented ? new int[0] : closers();
    for (int token = 0; token < tokens.count(); token++) {
      if (isPlainString(token)) {
        cut(tokens.start(token) + 1, tokens.end(token) - 1);
      } else if (isPlainComment(token)) {
        cut(tokens.start(token) + 2, tokens.end(token) - 2);
      } else if (indented) {
        token = afterFunctionBody(token);
      } else if (closers[token] > 0 && isQuiet(token, closers[token])) {
        cut(tokens.end(token), tokens.start(closers[token]));
        token = closers[token];
      }
    }
    cut(tokens.bytes().length, tokens.bytes().length);
  }

  byte[] bytes() {
    return kept.toByteArray();
  }

  /** Where the byte at an offset of the short text is in the whole one. */
  int original(int offset) {
    int found = Arrays.binarySearch(cuts, 0, count, offset);
    int cut = found < 0 ? -found - 2 : found;
    return resumptions[cut] + offset - cuts[cut];
  }

  /**
   * Within a line, what looks like a comment may be text that only the grammar can tell from one.
   */
  private boolean isPlainComment(int token) {
    if (tokens.type(token) != Tokens.Type.COMMENT
        || tokens.end(token) - tokens.start(token) < 8
        || !tokens.startsLine(token)) {
      return false;
    }
    String text = tokens.text(token);
    return text.startsWith("/*")
        ? text.endsWith("*/")
        : (text.startsWith("// ") || text.startsWith("/// ") || text.startsWith("# "))
            && !text.contains("\n")
            && !text.contains("?>")
            && !text.contains("}");
  }

  private boolean isQuiet(int first, int last) {
    int from = tokens.start(first);
    return tokens.end(last) - from > FEWEST_BYTES && !focus.touches(from, tokens.end(last));
  }

  private boolean isPlainString(int token) {
    int start = tokens.start(token);
    int end = tokens.end(token);
    byte[] bytes = tokens.bytes();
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
    keepUpTo(tokens.start(body));
    kept.write('(');
    resumeAt(tokens.end(last) - 1);
    kept.write(')');
    resumeAt(tokens.end(last));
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

  private void cut(int from, int to) {
    keepUpTo(from);
    resumeAt(to);
  }

  private void keepUpTo(int offset) {
    kept.write(tokens.bytes(), resumptions[count - 1], offset - resumptions[count - 1]);
  }

  private void resumeAt(int offset) {
    if (count == cuts.length) {
      cuts = Arrays.copyOf(cuts, 2 * count);
      resumptions = Arrays.copyOf(resumptions, 2 * count);
    }
    count -= cuts[count - 1] == kept.size() ? 1 : 0;
    cuts[count] = kept.size();
    resumptions[count++] = offset;
  }
}
