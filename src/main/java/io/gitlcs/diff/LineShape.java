package io.gitlcs.diff;

import io.gitlcs.text.Bytes;
import io.gitlcs.text.Lines;
import io.gitlcs.text.Words;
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

  private static final int SHORTEST_RULE = 4;
  private static final String LONG_QUOTE = "\"\"\"";

  /** How far up the start of an annotation or a docstring is looked for. */
  private static final int MAX_LOOK_BACK = 40;

  static LineShape of(Lines lines, int line) {
    LineCode code = LineCode.of(lines, line);
    String text = code.text();
    if (text.isEmpty()) {
      return BLANK;
    }
    Kind kind =
        endsAnnotation(lines, line, code)
            ? Kind.ANNOTATION
            : isInDocstring(lines, line, text) ? Kind.COMMENT_TAIL : kindOf(text);
    boolean isCode = kind != Kind.COMMENT && kind != Kind.COMMENT_TAIL;
    boolean runsOn = "\\=+|".indexOf(text.charAt(text.length() - 1)) >= 0;
    return new LineShape(
        kind,
        code.indent(),
        isCode && opensBlock(text),
        isCode && runsOn,
        isCode ? code.balance() : 0);
  }

  /** Whether a line closes the brackets of an annotation that starts further up. */
  private static boolean endsAnnotation(Lines lines, int line, LineCode last) {
    if (!last.text().endsWith(")") && !last.text().endsWith("]")) {
      return false;
    }
    int balance = last.balance();
    for (int up = line - 1; balance < 0 && up >= Math.max(0, line - MAX_LOOK_BACK); up--) {
      LineCode code = LineCode.of(lines, up);
      balance += code.balance();
      if (balance == 0) {
        return isAnnotation(code.text());
      }
    }
    return false;
  }

  /** For a line with a docstring's quotes. A docstring follows the head that it describes. */
  private static boolean isInDocstring(Lines lines, int line, String text) {
    if (!text.startsWith(LONG_QUOTE) && !text.endsWith(LONG_QUOTE)) {
      return false;
    }
    boolean opens = text.startsWith(LONG_QUOTE);
    for (int up = line - 1; up >= Math.max(0, line - MAX_LOOK_BACK); up--) {
      String above = LineCode.of(lines, up).text();
      if (opens && above.endsWith(":")) {
        return true;
      } else if (above.contains(LONG_QUOTE) && !above.startsWith(LONG_QUOTE)) {
        return false;
      }
      opens = above.startsWith(LONG_QUOTE);
    }
    return false;
  }

  boolean isComment() {
    return kind == Kind.COMMENT || kind == Kind.COMMENT_TAIL;
  }

  boolean describesNext() {
    return isComment() || kind == Kind.ANNOTATION;
  }

  private static Kind kindOf(String text) {
    char first = text.charAt(0);
    char second = text.length() > 1 ? text.charAt(1) : ' ';
    if (isAnnotation(text)) {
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
    if ((first == '*' && (second == ' ' || second == '/')) || text.endsWith(" */")) {
      return Kind.COMMENT_TAIL;
    }
    int wordStart = 0;
    while (wordStart < text.length() && !isWordPart(text.charAt(wordStart))) {
      wordStart++;
    }
    boolean closes = Bytes.nesting(first) < 0;
    if (wordStart == text.length() && !closes) {
      return text.length() >= SHORTEST_RULE && first == second
          ? Kind.COMMENT
          : text.equals("{") ? Kind.SEQUEL : opensBlock(text) ? Kind.OTHER : Kind.CLOSER;
    }
    Kind kind = kindByFirstWord(text, wordStart);
    return kind == Kind.OTHER && (closes || text.startsWith("</")) ? Kind.CLOSER : kind;
  }

  private static boolean isAnnotation(String text) {
    return (text.startsWith("@") && !isStatement(text)) || text.startsWith("#[");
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
    return Bytes.nesting(last) > 0
        || last == ':'
        || text.endsWith("->")
        || endsWithWord(text, "then")
        || endsWithWord(text, "do")
        || isOpeningTag(text)
        || opensHereDocument(text);
  }

  private static boolean opensHereDocument(String text) {
    int name = text.indexOf("<<") + 2;
    while (name > 1 && name < text.length() && "-~'\"\\".indexOf(text.charAt(name)) >= 0) {
      name++;
    }
    return name > 1 && name < text.length() && Character.isUpperCase(text.charAt(name));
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
    return Words.isWordByte((byte) c);
  }
}
