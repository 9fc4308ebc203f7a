package io.gitlcs.view;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The comment or string in which a hunk starts. The lines above are not at hand, so it is a guess
 * from the first delimiter: whether that stands as one that opens, or as one that closes.
 */
record OpenLiteral(Role role, int end) {
  private record Delimiters(String opener, String closer, Role role) {}

  /** Openers and closers in turn. The scanner is asked which of them span lines in a language. */
  private static final String[] CANDIDATES = {
    "/*", "*/", "<!--", "-->", "{-", "-}", "--[[", "]]", "<#", "#>", "\"\"\"", "\"\"\"", "'''",
    "'''", "```", "```", "`", "`", "\"", "\"", "'", "'"
  };

  private static final Map<Language, List<Delimiters>> DELIMITERS = new ConcurrentHashMap<>();

  /** So many names in a row are prose, in a language where two never are code. */
  private static final int NAMES_IN_PROSE = 3;

  /** The lines of a comment in which neither end is seen. */
  private static final Pattern STARRED = Pattern.compile("(?:\\s*+\\*(?!\\S).*+)++\\s*+");

  /** What stands right before a quote that opens a string and ends its line, as in {@code = r"}. */
  private static final Pattern LEAD_IN = Pattern.compile("(?:[=(,:\\[{\\s]|\\b[rbfu])\\z");

  /** Null if the text seems to start in neither. */
  static @Nullable OpenLiteral find(Language language, byte[] bytes, int from, int to) {
    String text = new String(bytes, from, to - from, ISO_8859_1);
    for (Delimiters pair : DELIMITERS.computeIfAbsent(language, OpenLiteral::delimiters)) {
      int end =
          pair.opener.equals(pair.closer)
              ? endOfString(language, text, pair)
              : endOfComment(text, pair);
      if (end > 0) {
        return new OpenLiteral(pair.role, from + end);
      }
    }
    return null;
  }

  private static List<Delimiters> delimiters(Language language) {
    List<Delimiters> known = new ArrayList<>();
    for (int i = 0; i < CANDIDATES.length; i += 2) {
      String sample = CANDIDATES[i] + "\n" + CANDIDATES[i + 1];
      Tokens tokens = scan(language, sample + " x");
      // Three quotes are also one quote after an empty string.
      if (tokens.count() == 2 && tokens.end(0) == sample.length()) {
        Role role = tokens.type(0) == Tokens.Type.COMMENT ? Role.COMMENT : Role.STRING;
        known.add(new Delimiters(CANDIDATES[i], CANDIDATES[i + 1], role));
      }
    }
    return known;
  }

  /** The offset after the comment in which a text starts, or 0. */
  private static int endOfComment(String text, Delimiters pair) {
    int closer = text.indexOf(pair.closer);
    if (closer < 0) {
      return pair.closer.equals("*/") && STARRED.matcher(text).matches() ? text.length() : 0;
    }
    int end = closer + pair.closer.length();
    // In a glob, a pattern or an index, the same signs touch what is around them.
    boolean standsApart =
        (end == text.length() || text.charAt(end) <= ' ')
            && (closer == 0 || " \t\r\n*.-".indexOf(text.charAt(closer - 1)) >= 0);
    return standsApart && text.lastIndexOf(pair.opener, closer) < 0 ? end : 0;
  }

  /** The same for a string. It looks at the first line that has an odd number of its quotes. */
  private static int endOfString(Language language, String text, Delimiters pair) {
    String quote = pair.closer;
    int at = text.indexOf(quote);
    if (at < 0) {
      return pair.role == Role.COMMENT && language.hasDocstrings() && isProse(scan(language, text))
          ? text.length()
          : 0;
    }
    for (int lineEnd; at >= 0; at = text.indexOf(quote, lineEnd)) {
      lineEnd = text.indexOf('\n', at);
      lineEnd = lineEnd < 0 ? text.length() : lineEnd;
      String rest = text.substring(at + quote.length(), lineEnd);
      if ((rest.length() - rest.replace(quote, "").length()) / quote.length() % 2 == 0) {
        // A quote may be only mentioned, in a comment or in a string of another kind.
        int lineStart = text.lastIndexOf('\n', at) + 1;
        Tokens line = scan(language, text.substring(lineStart, lineEnd));
        int token = line.at(at - lineStart);
        boolean isMentioned = token < line.count() && line.start(token) < at - lineStart;
        boolean closes = closes(language, text.substring(0, at), rest, text.substring(lineEnd));
        return closes && !isMentioned ? at + quote.length() : 0;
      }
    }
    return 0;
  }

  /**
   * Whether a quote closes a string, given the text before it, its line's rest and what follows.
   */
  private static boolean closes(Language language, String before, String rest, String below) {
    String code = before.stripTrailing();
    char previous = code.isEmpty() ? '\n' : code.charAt(code.length() - 1);
    String gap = before.substring(code.length());
    if (!rest.isBlank()) {
      return "),;.]}".indexOf(rest.charAt(0)) >= 0
          || (rest.startsWith(" ") && "=(,:[{".indexOf(previous) < 0);
    } else if (!code.isEmpty() && !gap.contains("\n")) {
      return !LEAD_IN.matcher(before).find();
    }
    // The quote has its line to itself. In prose, a fence opens after a blank line and before none.
    // In doubt it closes: text without its colour reads better than code that is all one string.
    boolean afterBlank = code.isEmpty() || gap.indexOf('\n') < gap.lastIndexOf('\n');
    boolean opensFence = !language.isCode() && afterBlank && !below.matches("(?s)\n[ \t\r]*\n.*");
    return ":(=".indexOf(previous) < 0 && !opensFence;
  }

  private static boolean isProse(Tokens tokens) {
    int names = 0;
    for (int token = 0; token < tokens.count() && names < NAMES_IN_PROSE; token++) {
      names = !tokens.isName(token) ? 0 : tokens.startsLine(token) ? 1 : names + 1;
    }
    return names == NAMES_IN_PROSE;
  }

  private static Tokens scan(Language language, String text) {
    return Tokens.of(language, text.getBytes(ISO_8859_1));
  }
}
