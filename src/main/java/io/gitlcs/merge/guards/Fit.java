package io.gitlcs.merge.guards;

import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.syntax.Trait;
import java.util.Set;

/**
 * How some lines fit into the code around them, as far as their own tokens tell.
 *
 * @param first the first sign or keyword, a {@code w} for any other token, and empty without code
 * @param depth how many more brackets are open after the lines than before
 * @param closes whether they close a bracket that they did not open
 * @param runsOn whether they end within a comment
 */
record Fit(String first, String last, int depth, boolean closes, boolean runsOn) {
  private static final Fit NO_CODE = new Fit("", "", 0, false, false);
  private static final Set<String> SEQUELS =
      Set.of("else", "elif", "elsif", "catch", "except", "rescue", "finally", "ensure", "end");
  private static final Set<String> CLAUSES = Set.of("case", "when", "default");

  static Fit of(Span lines, Language language) {
    Tokens tokens = Hunks.tokens(lines, language);
    int first = -1;
    int last = -1;
    int depth = 0;
    boolean closes = false;
    for (int token = 0; token < tokens.count(); token++) {
      if (tokens.type(token) != Tokens.Type.COMMENT) {
        first = first < 0 ? token : first;
        last = token;
        depth += tokens.nesting(token) + conditionNesting(tokens, token);
        closes |= depth < 0;
      }
    }
    String end = tokens.text(tokens.count() - 1);
    boolean runsOn = end.startsWith("/*") && !end.endsWith("*/");
    if (first < 0) {
      return runsOn ? new Fit("", "", 0, false, true) : NO_CODE;
    }
    return new Fit(shape(tokens, first), shape(tokens, last), depth, closes, runsOn);
  }

  private static int conditionNesting(Tokens tokens, int token) {
    if (tokens.sign(token) != '#' || !tokens.language().has(Trait.PREPROCESSOR)) {
      return 0;
    }
    String directive = tokens.text(token + 1);
    return directive.startsWith("if") ? 1 : directive.equals("endif") ? -1 : 0;
  }

  private static String shape(Tokens tokens, int token) {
    String text = tokens.text(token);
    boolean steers = SEQUELS.contains(text) || CLAUSES.contains(text);
    return tokens.sign(token) != 0 || steers ? text : "w";
  }

  boolean hasCode() {
    return !first.isEmpty();
  }

  /** Whether the lines are whole statements, members or items. */
  boolean isWhole() {
    boolean starts = first.length() == 1 && "w@#{[*".contains(first);
    boolean ends = last.equals("end") || (last.length() == 1 && "w;,)]}>".contains(last));
    return depth == 0 && !closes && !runsOn && (!hasCode() || (starts && ends));
  }
}
