package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.text.Whitespace;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds for the {@link Scanner} where a string ends. Each method gives back its start if no string
 * of its kind starts there.
 */
final class Literals {
  private static final int LONGEST_RAW_DELIMITER = 16;
  private static final int LONGEST_CHARACTER = 4;

  /** One kind of quote. */
  private static final class Quote {
    final String opener;
    final String closer;
    final boolean spansLines;
    final boolean escapes;

    /** A search that failed up to here would fail again, and make a long line quadratic. */
    int unclosedUntil;

    Quote(String cell) {
      spansLines = cell.contains("+");
      escapes = !cell.contains("!");
      opener = cell.replace("+", "").replace("!", "");
      closer = opener.startsWith("@") ? opener.substring(1) : opener;
    }
  }

  private final Language language;
  private final byte[] bytes;
  private final int from;
  private final int to;
  private final List<Quote> quotes = new ArrayList<>();
  private int noPatternUntil;

  /** The word that ends a here-document that starts with the next line. */
  private String hereDocumentEnd = "";

  /** The indentation of a line that a block scalar follows, or -1. */
  private int scalarIndent = -1;

  Literals(Language language, byte[] bytes, int from, int to) {
    this.language = language;
    this.bytes = bytes;
    this.from = from;
    this.to = to;
    for (String cell : Row.words(language.row.quotes)) {
      quotes.add(new Quote(cell));
    }
  }

  int endOfQuoted(int start) {
    for (int i = 0; i < quotes.size(); i++) {
      Quote quote = quotes.get(i);
      if (startsWith(start, quote.opener)) {
        boolean character = bytes[start] == '\'' && language.has(Trait.CHARACTERS);
        return start < quote.unclosedUntil || (character && !isCharacter(start))
            ? start
            : endOf(quote, start);
      }
    }
    return start;
  }

  private int endOf(Quote quote, int start) {
    boolean interpolates = quote.escapes && bytes[start] == '`';
    int open = 0;
    int at = start + quote.opener.length();
    for (; at < to && (quote.spansLines || bytes[at] != '\n'); at++) {
      if (quote.escapes && bytes[at] == '\\') {
        at += startsWith(at + 1, "\r\n") ? 2 : 1;
      } else if (open == 0 && startsWith(at, quote.closer)) {
        return at + quote.closer.length();
      } else if (interpolates && bytes[at] == '{' && (open > 0 || bytes[at - 1] == '$')) {
        open++;
      } else if (open > 0 && bytes[at] == '}') {
        open--;
      }
    }
    quote.unclosedUntil = at;
    return quote.spansLines ? to : start;
  }

  private boolean isCharacter(int start) {
    int at = start + 2;
    while (at < to && at <= start + LONGEST_CHARACTER && bytes[at] < 0) {
      at++;
    }
    return startsWith(start + 1, "\\") || startsWith(at, "'");
  }

  /** For a word that may be the prefix of a raw string. */
  int endOfRawString(int start, int wordEnd) {
    if (wordEnd == to || wordEnd - start > 3) {
      return start;
    }
    if (bytes[wordEnd - 1] == 'R' && bytes[wordEnd] == '"' && language.has(Trait.RAW_PARENTHESES)) {
      int end = endOfWord(wordEnd + 1);
      boolean opens = end - wordEnd <= LONGEST_RAW_DELIMITER && startsWith(end, "(");
      return opens ? after(")" + text(wordEnd + 1, end) + '"', end) : start;
    }
    if (bytes[wordEnd - 1] == 'r' && wordEnd - start <= 2 && language.has(Trait.RAW_HASHES)) {
      int end = wordEnd;
      while (end - wordEnd < LONGEST_RAW_DELIMITER && startsWith(end, "#")) {
        end++;
      }
      return startsWith(end, "\"") ? after('"' + text(wordEnd, end), end + 1) : start;
    }
    return start;
  }

  /** For a slash where a value may start. */
  int endOfPattern(int start) {
    if (!language.has(Trait.SLASH_PATTERNS) || start < noPatternUntil || startsWith(start, "/>")) {
      return start;
    }
    boolean inClass = false;
    int at = start + 1;
    for (; at < to && bytes[at] != '\n'; at++) {
      if (bytes[at] == '/' && !inClass) {
        return at + 1;
      }
      inClass = bytes[at] == '[' || (inClass && bytes[at] != ']');
      at += bytes[at] == '\\' && !startsWith(at + 1, "\n") ? 1 : 0;
    }
    noPatternUntil = at;
    return start;
  }

  /** For any other sign. Notes what makes a string of the lines to come. */
  int endOfOther(int start) {
    if (bytes[start] == '<') {
      int end = language.has(Trait.HERE_DOCUMENTS) ? endOfHereDocumentSign(start) : start;
      return end > start || !language.has(Trait.PREFORMATTED) ? end : endOfPreformatted(start);
    }
    if ((bytes[start] == '|' || bytes[start] == '>') && language.has(Trait.BLOCK_SCALARS)) {
      noteBlockScalar(start);
    }
    return start;
  }

  private int endOfHereDocumentSign(int start) {
    if (!startsWith(start, "<<") || (start > from && bytes[start - 1] == '<')) {
      return start;
    }
    // Three angles start a here-document where tags exist, and a string of one line in a shell.
    boolean three = startsWith(start + 2, "<");
    if (three != language.has(Trait.PREFORMATTED)) {
      return start;
    }
    int word = start + (three ? 3 : 2);
    while (word < to && word < start + 6 && "-~ \\'\"".indexOf(bytes[word]) >= 0) {
      word++;
    }
    int end = endOfWord(word);
    boolean isShift =
        end == word
            || (bytes[word] >= '0' && bytes[word] <= '9')
            || (bytes[word - 1] == ' ' && (bytes[word] >= 'a' || bytes[word] == '_'));
    if (isShift) {
      return start;
    }
    hereDocumentEnd = text(word, end);
    return end < to && bytes[end] == bytes[word - 1] && bytes[end] != ' ' ? end + 1 : end;
  }

  private int endOfPreformatted(int start) {
    if (startsWith(start, "<![CDATA[")) {
      return after("]]>", start);
    }
    String tag = text(start + 1, endOfWord(start + 1));
    boolean keepsSpaces = tag.equalsIgnoreCase("pre") || tag.equalsIgnoreCase("textarea");
    return keepsSpaces ? after("</" + tag + ">", start) : start;
  }

  private void noteBlockScalar(int sign) {
    int at = sign + 1;
    while (at < to && "+-123456789 ".indexOf(bytes[at]) >= 0) {
      at++;
    }
    if (sign > from && bytes[sign - 1] == ' ' && (at == to || "\r\n#".indexOf(bytes[at]) >= 0)) {
      int line = sign;
      while (line > from && bytes[line - 1] != '\n') {
        line--;
      }
      int key = line;
      while (key < sign - 2 && (bytes[key] == ' ' || startsWith(key, "- "))) {
        key++;
      }
      scalarIndent = key - line;
    }
  }

  /** For the start of a line: the end of the lines that the line above made a string. */
  int endOfPendingLines(int start) {
    int end = start;
    for (int line = start; line < to && (scalarIndent >= 0 || !hereDocumentEnd.isEmpty()); ) {
      int lineEnd = contentEnd(line);
      int first = line;
      while (first < lineEnd && Whitespace.isSpace(bytes[first])) {
        first++;
      }
      if (scalarIndent >= 0 && first < lineEnd && first - line <= scalarIndent) {
        break;
      }
      end = first < lineEnd ? lineEnd : end;
      if (scalarIndent < 0 && endsHereDocument(first, lineEnd)) {
        end = first + hereDocumentEnd.length();
        break;
      }
      line = lineEnd + (startsWith(lineEnd, "\r") ? 2 : 1);
    }
    scalarIndent = -1;
    hereDocumentEnd = "";
    return end;
  }

  private boolean endsHereDocument(int first, int lineEnd) {
    int end = first + hereDocumentEnd.length();
    return startsWith(first, hereDocumentEnd)
        && (end == lineEnd || (language.has(Trait.PREFORMATTED) && !Words.isWordByte(bytes[end])));
  }

  /** The offset of the line end of the line that holds an offset. */
  int contentEnd(int offset) {
    int at = offset;
    while (at < to && bytes[at] != '\n') {
      at++;
    }
    return at > offset && at < to && bytes[at - 1] == '\r' ? at - 1 : at;
  }

  int endOfWord(int start) {
    int at = start;
    while (at < to && Words.isWordByte(bytes[at])) {
      at++;
    }
    return at;
  }

  boolean startsWith(int at, String text) {
    if (text.length() > to - at) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (bytes[at + i] != (byte) text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private int after(String closer, int start) {
    for (int at = start; at < to; at++) {
      if (startsWith(at, closer)) {
        return at + closer.length();
      }
    }
    return to;
  }

  private String text(int start, int end) {
    return new String(bytes, start, end - start, ISO_8859_1);
  }
}
