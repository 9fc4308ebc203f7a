package io.gitlcs.diff;

import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Bytes;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Whitespace;

/**
 * One line as its tokens show it. JGit tells a diff no path, so the line is read in the syntax that
 * most languages share.
 *
 * @param indent in columns
 * @param text without white space around it, and without a comment that follows code
 * @param balance the brackets that it opens, less those that it closes, outside strings
 */
record LineCode(int indent, String text, int balance) {
  /** It has both kinds of quote, C's comments and the shell's, and none within a word or a URL. */
  private static final Language SHARED_SYNTAX = Language.TERRAFORM;

  private static final int TAB_WIDTH = 8;

  /** No more of a line is read, so that a minified one costs no more than any other. */
  private static final int MAX_BYTES = 200;

  static LineCode of(Lines lines, int line) {
    byte[] bytes = lines.bytes();
    int start = lines.start(line);
    int end = Whitespace.skipBack(bytes, start, Math.min(lines.end(line), start + MAX_BYTES));
    int indent = 0;
    for (; start < end && Whitespace.isSpace(bytes[start]); start++) {
      indent += bytes[start] == '\t' ? TAB_WIDTH - indent % TAB_WIDTH : 1;
    }
    int balance = 0;
    int unpairedQuotes = 0;
    for (int at = start; at < end; at++) {
      byte b = bytes[at];
      int nesting = Bytes.nesting(b);
      boolean mayStartComment = (b == '/' || b == '#') && at > start && bytes[at - 1] <= ' ';
      if (mayStartComment || (unpairedQuotes != 0 && (nesting != 0 || b == '\\'))) {
        return scanned(indent, Tokens.of(SHARED_SYNTAX, bytes, start, end), start, end);
      }
      unpairedQuotes ^= b == '"' ? 1 : b == '\'' ? 2 : 0;
      balance += nesting;
    }
    // Few lines have a bracket in a string or a comment after code. The rest are spared the
    // scanner.
    return new LineCode(indent, Bytes.text(bytes, start, end), balance);
  }

  private static LineCode scanned(int indent, Tokens tokens, int start, int lineEnd) {
    int balance = 0;
    int end = lineEnd;
    for (int token = 0; token < tokens.count(); token++) {
      balance += tokens.nesting(token);
      end = tokens.type(token) == Tokens.Type.COMMENT ? end : tokens.end(token);
    }
    return new LineCode(indent, Bytes.text(tokens.bytes(), start, end), balance);
  }
}
