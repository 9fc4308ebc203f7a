package io.gitlcs.syntax;

import io.gitlcs.text.Words;

/**
 * Finds for the {@link Scanner} where a string ends. Each method gives back its start if no string
 * of its kind starts there.
 */
class Literals extends ByteRange {
  private static final int LONGEST_RAW_DELIMITER = 16;
  private static final int LONGEST_CHARACTER = 4;

  final Row row;

  /** For each quote: a search that failed up to here would fail again, in quadratic time. */
  private final int[] unclosedUntil;

  private int noPatternUntil;

  /** The word that ends a here-document that starts with the next line. */
  private String hereDocumentEnd = "";

  /** The indentation of a line that a block scalar follows, or -1. */
  private int scalarIndent = -1;

  Literals(Row row, byte[] bytes, int from, int to) {
    super(bytes, from, to);
    this.row = row;
    unclosedUntil = new int[row.quotes.length];
  }

  int endOfQuoted(int start) {
    for (int i = 0; i < unclosedUntil.length; i++) {
      Quote quote = row.quotes[i];
      if (startsWith(start, quote.opener())) {
        boolean character = bytes[start] == '\'' && row.has(Literal.CHARACTER);
        if (start < unclosedUntil[i] || (character && !isCharacter(start))) {
          return start;
        }
        int end = endOf(quote, start);
        unclosedUntil[i] = -end;
        return Math.max(start, end);
      }
    }
    return start;
  }

  /** For a quote that is not closed on its only line, the negative offset of the line's end. */
  int endOf(Quote quote, int start) {
    String closer = quote.closer();
    int open = 1;
    int at = start + quote.opener().length();
    char closing = closer.charAt(0);
    char opening =
        quote.nests()
            ? quote.opener().charAt(0)
            : quote.hole().isEmpty() ? closing : quote.hole().charAt(0);
    for (; at < to; at++) {
      byte next = bytes[at];
      if (next != closing && next != opening && next != '\\' && next != '\n') {
        continue;
      }
      if (next == '\n' && !quote.spansLines()) {
        break;
      } else if (startsWith(at, closer)) {
        at += closer.length() - 1;
        // Without escapes, a quote is written twice to stand for itself.
        if (!quote.escapes() && closer.length() == 1 && startsWith(at + 1, closer)) {
          at++;
        } else if (--open == 0) {
          return at + 1;
        }
      } else if (quote.nests() && startsWith(at, quote.opener())) {
        open++;
        at += quote.opener().length() - 1;
      } else if (!quote.hole().isEmpty() && startsWith(at, quote.hole())) {
        int end = closer(at + quote.hole().length() - 1, quote.spansLines());
        at = end < to && bytes[end] == '\n' ? end - 1 : end;
      } else if (quote.escapes() && bytes[at] == '\\') {
        at += startsWith(at + 1, "\r\n") ? 2 : 1;
      }
    }
    return quote.spansLines() ? to : -at;
  }

  /** The offset of what closes a bracket or repeats another sign; else where the search ended. */
  int closer(int opener, boolean spansLines) {
    int bracket = "([{<".indexOf(bytes[opener]);
    int closing = bracket < 0 ? bytes[opener] : ")]}>".charAt(bracket);
    int open = 1;
    int at = opener + 1;
    for (; at < to && (spansLines || bytes[at] != '\n'); at++) {
      open += bytes[at] == closing ? -1 : bytes[at] == bytes[opener] ? 1 : 0;
      if (open == 0) {
        break;
      }
      at += bytes[at] == '\\' ? 1 : 0;
    }
    return Math.min(at, to);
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
    if (bytes[start] == '_' && row.has(Literal.PERCENT) && startsWith(start, "__END__")) {
      return to;
    }
    if (wordEnd == to || wordEnd - start > 3) {
      return start;
    }
    if (bytes[wordEnd - 1] == 'R' && bytes[wordEnd] == '"' && row.has(Literal.RAW_PARENTHESES)) {
      int end = endOfWord(wordEnd + 1);
      boolean opens = end - wordEnd <= LONGEST_RAW_DELIMITER && startsWith(end, "(");
      return opens ? after(")" + text(wordEnd + 1, end) + '"', end) : start;
    }
    if (bytes[wordEnd - 1] == 'r' && wordEnd - start <= 2 && row.has(Literal.RAW_HASHES)) {
      int end = wordEnd;
      while (end - wordEnd < LONGEST_RAW_DELIMITER && startsWith(end, "#")) {
        end++;
      }
      return startsWith(end, "\"") ? after('"' + text(wordEnd, end), end + 1) : start;
    }
    return start;
  }

  /** For a slash or a percent sign where a value may start. */
  int endOfPattern(int start) {
    if (bytes[start] == '%') {
      int opener = start + (start + 1 < to && "qQwWiIrsx".indexOf(bytes[start + 1]) >= 0 ? 2 : 1);
      boolean opens =
          row.has(Literal.PERCENT) && opener < to && "([{<|!/".indexOf(bytes[opener]) >= 0;
      return opens ? Math.min(to, closer(opener, true) + 1) : start;
    }
    if (!row.has(Literal.SLASH_PATTERN) || start < noPatternUntil || startsWith(start, "/>")) {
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
      int end = endOfHereDocumentSign(start);
      return end > start || !row.has(Literal.PREFORMATTED) ? end : endOfPreformatted(start);
    }
    if ((bytes[start] == '|' || bytes[start] == '>') && row.has(Literal.BLOCK_SCALAR)) {
      noteBlockScalar(start);
    }
    return start;
  }

  private int endOfHereDocumentSign(int start) {
    if (!startsWith(start, "<<") || (start > from && bytes[start - 1] == '<')) {
      return start;
    }
    boolean three = startsWith(start + 2, "<");
    if (!row.has(three ? Literal.PHP_HERE_DOCUMENT : Literal.HERE_DOCUMENT)) {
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
            || (bytes[word - 1] == ' ' && (bytes[word] >= 'a' || bytes[word] == '_'))
            || (bytes[start + 2] == ' ' && row.has(Literal.PERCENT));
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
    int at = skip("+-123456789 ", sign + 1);
    if (sign > from && bytes[sign - 1] == ' ' && (at == to || "\r\n#".indexOf(bytes[at]) >= 0)) {
      int line = sign - column(sign);
      int key = line;
      while (key < sign - 2 && (bytes[key] == ' ' || startsWith(key, "- "))) {
        key++;
      }
      scalarIndent = key - line;
    }
  }

  boolean hasPendingLines() {
    return scalarIndent >= 0 || !hereDocumentEnd.isEmpty();
  }

  /** For the start of a line: the end of the lines that the line above made a string. */
  int endOfPendingLines(int start) {
    int end = start;
    for (int line = start; line < to; ) {
      int lineEnd = lineEnd(line);
      int first = Math.min(lineEnd, skip(" \t\r", line));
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
        && (end == lineEnd
            || (row.has(Literal.PHP_HERE_DOCUMENT) && !Words.isWordByte(bytes[end])));
  }

  private int after(String closer, int start) {
    return Math.min(to, find(closer, start) + closer.length());
  }
}
