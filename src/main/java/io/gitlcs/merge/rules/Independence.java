package io.gitlcs.merge.rules;

import io.gitlcs.merge.Clash;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Import;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Proves, from their tokens alone, that two touching changes cannot affect each other. */
final class Independence {
  /** The names that some lines give a value to, and all that they mention. */
  private record Names(Set<String> bound, Set<String> mentioned) {}

  private static final Set<String> DECLARERS =
      Set.of("const", "let", "var", "val", "export", "local", "private", "readonly");

  /** How many tokens back the bracket that opens a list is looked for. */
  private static final int LONGEST_LIST = 400;

  private Independence() {}

  static boolean holds(Piece one, Piece other) {
    Clash texts = one.texts();
    boolean mayRun =
        texts.language().isCode()
            || (texts.language().family() == Family.UNKNOWN && looksLikeCode(one, other));
    if (!mayRun || changesNoCode(one) || changesNoCode(other)) {
      return true;
    }
    Names a = declared(one);
    Names b = declared(other);
    return a != null
        && b != null
        && Collections.disjoint(a.bound, b.mentioned)
        && Collections.disjoint(b.bound, a.mentioned);
  }

  private static boolean looksLikeCode(Piece one, Piece other) {
    return one.texts().base().line(0).startsWith("#!")
        || Stream.of(one, other)
            .flatMap(piece -> piece.texts().spans().stream())
            .anyMatch(span -> LineText.hasAnyOf(span.text(), "({;$"));
  }

  /** Whether only comments and the spaces between words differ. */
  private static boolean changesNoCode(Piece piece) {
    Clash texts = piece.texts();
    List<String> base = code(texts, texts.base());
    return base.equals(code(texts, texts.ours())) && base.equals(code(texts, texts.theirs()));
  }

  private static List<String> code(Clash texts, Span span) {
    Tokens tokens = texts.readings().of(span).tokens();
    List<String> code = new ArrayList<>();
    for (int token = tokens.at(span.start()); token < tokens.from(span.end()); token++) {
      if (tokens.type(token) != Tokens.Type.COMMENT) {
        // A long string goes on beyond the span, and only its lines here are compared.
        boolean cut = tokens.start(token) < span.start() || tokens.end(token) > span.end();
        code.add(cut ? span.text() : tokens.text(token));
      }
    }
    return code;
  }

  /** Null unless each line of each version is an import, a constant or an entry of a list. */
  private static @Nullable Names declared(Piece piece) {
    Names names = new Names(new HashSet<>(), new HashSet<>());
    for (Span span : piece.texts().spans()) {
      Tokens tokens = piece.texts().readings().of(span).tokens();
      for (int line = span.from(); line < span.to(); line++) {
        int start = span.lines().start(line);
        if (tokens.isInside(start, Tokens.Type.STRING)
            || !declares(tokens, tokens.from(start), tokens.from(span.lines().end(line)), names)) {
          return null;
        }
      }
    }
    return names;
  }

  private static boolean declares(Tokens tokens, int first, int lineEnd, Names names) {
    int end = lineEnd;
    while (end > first && tokens.type(end - 1) == Tokens.Type.COMMENT) {
      end--;
    }
    Import statement = end == first ? null : Import.at(tokens, first);
    if (end == first || (statement != null && statement.end() <= lineEnd)) {
      return true;
    }
    boolean macro = tokens.sign(first) == '#' && tokens.text(first + 1).equals("define");
    int assigns = macro ? first + 3 : assignment(tokens, first, end);
    boolean entry = tokens.sign(end - 1) == ',';
    // Words before a name make it a clause, as in SQL, unless they declare it or a sign ends it.
    boolean isStatement =
        macro
            || tokens.sign(end - 1) == ';'
            || tokens.type(Math.min(first + 1, end - 1)) != Tokens.Type.WORD
            || DECLARERS.contains(tokens.text(first));
    if (!(entry || (assigns > first && isStatement)) || !standsAlone(tokens, first, end, entry)) {
      return false;
    }
    for (int token = first; token < end; token++) {
      boolean calls =
          tokens.sign(token) == '(' && tokens.type(Math.max(first, token - 1)) == Tokens.Type.WORD;
      if ((calls && !macro) || tokens.sign(token) == '$' || tokens.sign(token) == '`') {
        return false;
      }
      if (tokens.type(token) == Tokens.Type.STRING || tokens.isName(token)) {
        names.mentioned.addAll(LineText.names(tokens.text(token)));
      }
    }
    if (assigns > first) {
      names.bound.addAll(LineText.names(tokens.text(assigns - 1)));
    }
    return true;
  }

  /** The sign after a plain name or key that gives it a value, or -1. */
  private static int assignment(Tokens tokens, int first, int end) {
    for (int token = first + 1; token + 1 < end; token++) {
      char sign = tokens.sign(token);
      if ((sign == '=' || sign == ':') && tokens.sign(token + 1) != sign) {
        return tokens.sign(token - 1) == 0 ? token : -1;
      }
      if (sign != 0 && "*&.".indexOf(sign) < 0) {
        return -1;
      }
    }
    return -1;
  }

  /** Whether a line is whole, and is not one of a call's arguments. */
  private static boolean standsAlone(Tokens tokens, int first, int end, boolean entry) {
    if (!tokens.isBalanced(tokens.start(first), tokens.end(end - 1))
        || "\\=+-|&?:.".indexOf(tokens.sign(end - 1)) >= 0) {
      return false;
    }
    int depth = 0;
    int nearby = entry ? LONGEST_LIST : 1;
    for (int token = first - 1; token >= Math.max(0, first - nearby); token--) {
      depth += tokens.nesting(token);
      if (depth > 0) {
        return tokens.sign(token) != '(';
      }
    }
    return true;
  }
}
