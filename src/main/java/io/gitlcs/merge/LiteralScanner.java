package io.gitlcs.merge;

import io.gitlcs.text.Interrupts;
import io.gitlcs.text.Lines;
import java.util.BitSet;

/**
 * Finds strings, here-documents and preformatted markup that span lines. It knows only their
 * delimiters, and enough of comments and short strings not to be misled by what those hold.
 */
final class LiteralScanner {
  private static final String TRIPLE_QUOTES =
      " java kt kts groovy gradle cs swift dart scala py pyi pyx bzl star toml ex exs ";
  private static final String BACKTICKS = " go js jsx mjs cjs ts tsx vue ";
  private static final String HERE_DOCUMENTS = " sh bash zsh pl pm perl rb php tf  ";
  private static final String RAW_PARENTHESES = " cc cpp cxx h hh hpp hxx mm ";
  private static final String MARKUP = " html htm xml xsl xsd svg vue php md markdown ";
  private static final String HASH_COMMENTS =
      " py pyi pyx bzl star toml ex exs sh bash zsh pl pm perl rb tf  ";
  private static final String ONLY_MARKUP = " html htm xml xsl xsd svg md markdown ";

  private final Span all;
  private final String extension;
  private final boolean tripleQuotes;
  private final boolean backticks;
  private final boolean hereDocuments;
  private final boolean rawParentheses;
  private final boolean markup;
  private final boolean hashComments;
  private final boolean code;

  /** What ends the text that the scan is in; empty in plain code. */
  private String closer = "";

  private boolean escapes;
  private boolean isComment;
  private String hereDocumentEnd = "";

  /** Whether a string that starts the next line would be a Python docstring. */
  private boolean startsBody = true;

  /** Of the lines read so far and the next one, those that start inside a literal. */
  private final BitSet continued = new BitSet();

  private int nextLine;

  LiteralScanner(Lines lines, FileName file) {
    all = Span.of(lines);
    extension = file.extension();
    String key = " " + extension + " ";
    tripleQuotes = TRIPLE_QUOTES.contains(key);
    backticks = BACKTICKS.contains(key);
    hereDocuments = HERE_DOCUMENTS.contains(key);
    rawParentheses = RAW_PARENTHESES.contains(key);
    markup = MARKUP.contains(key);
    hashComments = HASH_COMMENTS.contains(key);
    code = !ONLY_MARKUP.contains(key);
    nextLine = mayHaveLiterals() ? 0 : all.to();
  }

  /** Whether any line from {@code from} up to {@code to} starts inside a literal. */
  boolean anyStartsInside(int from, int to) {
    while (nextLine + 1 < to && nextLine < all.to()) {
      Interrupts.check();
      String text = all.line(nextLine++);
      if (hereDocumentEnd.isEmpty() || endsHereDocument(text.trim())) {
        hereDocumentEnd = "";
        read(text);
      }
      continued.set(nextLine, !hereDocumentEnd.isEmpty() || (!closer.isEmpty() && !isComment));
    }
    return !continued.get(from, to).isEmpty();
  }

  /** Most files have no opening delimiter at all, and a search is far quicker than the scan. */
  private boolean mayHaveLiterals() {
    String text = all.text();
    return extension.equals("rs")
        || markup
        || (tripleQuotes && (text.contains("\"\"\"") || text.contains("'''")))
        || (backticks && text.contains("`"))
        || (hereDocuments && text.contains("<<"))
        || (rawParentheses && text.contains("R\""));
  }

  private boolean endsHereDocument(String line) {
    int length = hereDocumentEnd.length();
    return line.startsWith(hereDocumentEnd)
        && (line.length() == length
            || (extension.equals("php") && !LineText.isNameChar(line.charAt(length))));
  }

  private void read(String line) {
    int at = 0;
    while (at < line.length()) {
      if (closer.isEmpty()) {
        at = stepOutside(line, at);
      } else if (line.regionMatches(true, at, closer, 0, closer.length())) {
        at += closer.length();
        closer = "";
      } else {
        at += escapes && line.charAt(at) == '\\' ? 2 : 1;
      }
    }
    String trimmed = line.trim();
    if (!trimmed.isEmpty() && !trimmed.startsWith("#")) {
      startsBody = trimmed.endsWith(":");
    }
  }

  /** Reads what starts at an offset outside any literal, and gives the offset after it. */
  private int stepOutside(String line, int at) {
    char c = line.charAt(at);
    if (c == '<') {
      return afterAngle(line, at);
    }
    if (!code) {
      return at + 1;
    }
    return switch (c) {
      case '\\' -> at + 2;
      case '"', '\'' -> afterQuote(line, at);
      case '`' -> backticks ? open("`", !extension.equals("go"), at + 1) : at + 1;
      case '#' -> hashComments && (at == 0 || line.charAt(at - 1) <= ' ') ? line.length() : at + 1;
      case '/' -> hashComments ? at + 1 : afterSlash(line, at);
      default -> at + 1;
    };
  }

  private int afterSlash(String line, int at) {
    if (line.startsWith("/*", at)) {
      open("*/", false, at);
      isComment = true;
      return at + 2;
    }
    return line.startsWith("//", at) ? line.length() : at + 1;
  }

  private int afterQuote(String line, int at) {
    char quote = line.charAt(at);
    String triple = quote == '"' ? "\"\"\"" : "'''";
    if (tripleQuotes && line.startsWith(triple, at)) {
      open(triple, !extension.startsWith("kt"), at);
      isComment = extension.startsWith("py") && startsBody && at == LineText.indent(line).length();
      return at + triple.length();
    }
    if (quote == '"' && rawParentheses && line.startsWith("R", at - 1)) {
      int end = endOfName(line, at + 1);
      if (line.startsWith("(", end)) {
        return open(")" + line.substring(at + 1, end) + '"', false, end);
      }
    }
    if (quote == '"' && extension.equals("rs")) {
      boolean raw = line.startsWith("#", at - 1);
      return open(raw ? "\"#" : "\"", !raw && !line.startsWith("r", at - 1), at + 1);
    }
    for (int end = at + 1; end < line.length(); end += line.charAt(end) == '\\' ? 2 : 1) {
      if (line.charAt(end) == quote) {
        return end + 1;
      }
    }
    return at + 1;
  }

  private int afterAngle(String line, int at) {
    if (hereDocuments && line.startsWith("<<", at)) {
      return afterHereDocumentSign(line, at + 2);
    }
    if (markup && line.startsWith("<![CDATA[", at)) {
      return open("]]>", false, at + 1);
    }
    String tag = markup ? line.substring(at + 1, endOfName(line, at + 1)) : "";
    boolean preformatted = tag.equalsIgnoreCase("pre") || tag.equalsIgnoreCase("textarea");
    return preformatted ? open("</" + tag, false, at + 1) : at + 1;
  }

  private int afterHereDocumentSign(String line, int from) {
    // PHP has three angles, which in a shell start a string of one line.
    if (line.startsWith("<", from) != extension.equals("php")) {
      return from + 1;
    }
    int start = from;
    while (start < line.length() && "<-~ \\'\"".indexOf(line.charAt(start)) >= 0) {
      start++;
    }
    int end = endOfName(line, start);
    boolean isShift =
        start == end
            || LineText.isDigit(line.charAt(start))
            || (line.charAt(start - 1) == ' ' && Character.isLowerCase(line.charAt(start)));
    if (isShift) {
      return start;
    }
    hereDocumentEnd = line.substring(start, end);
    return end + 1;
  }

  private int open(String until, boolean withEscapes, int next) {
    closer = until;
    escapes = withEscapes;
    isComment = false;
    return next;
  }

  private static int endOfName(String line, int from) {
    int end = from;
    while (end < line.length() && LineText.isNameChar(line.charAt(end))) {
      end++;
    }
    return end;
  }
}
