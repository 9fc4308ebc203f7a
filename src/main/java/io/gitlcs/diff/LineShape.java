package io.gitlcs.diff;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Lines;
import io.gitlcs.text.Whitespace;
import java.util.Locale;

/**
 * What a glance at a line tells of the structure around it, in any language.
 *
 * @param indent in columns
 * @param opensBlock whether what follows belongs inside it
 * @param runsOn whether it ends in the middle of an expression
 * @param balance the brackets that it opens, less those that it closes
 */
record LineShape(Kind kind, int indent, boolean opensBlock, boolean runsOn, int balance) {
  enum Kind {
    BLANK,
    /** Ends a block, a string or a here-document. */
    CLOSER,
    /** Starts another branch of a statement, as {@code else} does. */
    BRANCH,
    /** Cannot stand without the line before, as {@code then} or a lone opening brace. */
    SEQUEL,
    /** A comment, or a rule drawn in punctuation. */
    COMMENT,
    /** The inside or the end of a block comment. */
    COMMENT_TAIL,
    ANNOTATION,
    OTHER
  }

  static final LineShape BLANK = new LineShape(Kind.BLANK, 0, false, false, 0);

  private static final int TAB_WIDTH = 8;
  private static final int SHORTEST_RULE = 4;

  /** No more of a line is read, so that a minified one costs no more than any other. */
  private static final int MAX_BYTES = 200;

  static LineShape of(Lines lines, int line) {
    byte[] bytes = lines.bytes();
    int start = lines.start(line);
    int end = Math.min(lines.end(line), start + MAX_BYTES);
    while (end > start && Whitespace.isSpace(bytes[end - 1])) {
      end--;
    }
    if (start == end) {
      return BLANK;
    }
    int indent = 0;
    for (; Whitespace.isSpace(bytes[start]); start++) {
      indent += bytes[start] == '\t' ? TAB_WIDTH - indent % TAB_WIDTH : 1;
    }
    int balance = 0;
    for (int at = start; at < end; at++) {
      balance += isOpener(bytes[at]) ? 1 : isCloser(bytes[at]) ? -1 : 0;
    }
    String text = new String(bytes, start, end - start, ISO_8859_1);
    Kind kind = kindOf(text);
    boolean isCode = kind != Kind.COMMENT && kind != Kind.COMMENT_TAIL;
    boolean runsOn = "\\=+|".indexOf(bytes[end - 1]) >= 0;
    return new LineShape(kind, indent, isCode && opensBlock(text), isCode && runsOn, balance);
  }

  boolean isComment() {
    return kind == Kind.COMMENT || kind == Kind.COMMENT_TAIL;
  }

  private static Kind kindOf(String text) {
    char first = text.charAt(0);
    char second = text.length() > 1 ? text.charAt(1) : ' ';
    if ((first == '@' && !isStatement(text)) || text.startsWith("#[")) {
      return Kind.ANNOTATION;
    }
    if ((first == '/' && (second == '/' || second == '*'))
        || ((first == '#' || first == '%') && !isWordPart(second))
        || text.startsWith("<!")
        || text.startsWith(";; ")
        || text.startsWith("#pragma mark")
        || text.startsWith("-- ")
        || text.equals("--")) {
      return Kind.COMMENT;
    }
    if (first == '*' && (second == ' ' || second == '/')) {
      return Kind.COMMENT_TAIL;
    }
    int wordStart = 0;
    while (wordStart < text.length() && !isWordPart(text.charAt(wordStart))) {
      wordStart++;
    }
    if (wordStart == text.length() && !isCloser(first)) {
      return text.length() >= SHORTEST_RULE && first == second
          ? Kind.COMMENT
          : text.equals("{") ? Kind.SEQUEL : opensBlock(text) ? Kind.OTHER : Kind.CLOSER;
    }
    Kind kind = kindByFirstWord(text, wordStart);
    return kind == Kind.OTHER && (isCloser(first) || text.startsWith("</")) ? Kind.CLOSER : kind;
  }

  /** Ruby, Perl, CSS and Objective-C start more than annotations with an at sign. */
  private static boolean isStatement(String text) {
    return text.endsWith(";")
        || text.equals("@end")
        || (text.contains(" = ") && !text.endsWith(")"));
  }

  /** Punctuation before the word is passed over, for templates and preprocessors. */
  private static Kind kindByFirstWord(String text, int start) {
    int end = start;
    while (end < text.length() && isWordPart(text.charAt(end))) {
      end++;
    }
    String word = text.substring(start, end);
    boolean isName = text.startsWith("(", end) || text.startsWith(" =", end);
    return switch (word.length() > "endblock".length() ? "" : word.toLowerCase(Locale.ROOT)) {
      case "end",
          "endif",
          "endfor",
          "endblock",
          "fi",
          "done",
          "esac",
          "eof",
          "eot",
          "eos",
          "back" ->
          isName ? Kind.OTHER : Kind.CLOSER;
      case "else", "elif", "elsif", "elseif", "catch", "except", "rescue", "finally" -> Kind.BRANCH;
      case "then", "do" -> word.equals(text) ? Kind.SEQUEL : Kind.OTHER;
      default -> Kind.OTHER;
    };
  }

  private static boolean opensBlock(String text) {
    char last = text.charAt(text.length() - 1);
    return isOpener(last)
        || last == ':'
        || text.endsWith("->")
        || endsWithWord(text, "then")
        || endsWithWord(text, "do")
        || isOpeningTag(text);
  }

  private static boolean endsWithWord(String text, String word) {
    int start = text.length() - word.length();
    return text.endsWith(word) && (start == 0 || text.charAt(start - 1) == ' ');
  }

  private static boolean isOpeningTag(String text) {
    return text.startsWith("<")
        && !text.contains("</")
        && !text.endsWith("/>")
        && !text.startsWith("<br")
        && !text.startsWith("<hr");
  }

  private static boolean isWordPart(char c) {
    return c > 127 || c == '_' || Character.isLetterOrDigit(c);
  }

  private static boolean isOpener(int c) {
    return c == '{' || c == '(' || c == '[';
  }

  private static boolean isCloser(int c) {
    return c == '}' || c == ')' || c == ']';
  }
}
