package io.gitlcs.merge.guards;

import io.gitlcs.merge.Draft;
import io.gitlcs.merge.LineText;
import io.gitlcs.merge.Region;
import io.gitlcs.merge.Span;
import io.gitlcs.syntax.Family;
import io.gitlcs.syntax.Import;
import io.gitlcs.syntax.Language;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.syntax.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tells from the changed lines alone whether both sides may have declared one name. */
final class DuplicateRisk {
  /** What follows these is an expression. */
  private static final Set<String> BEFORE_USES =
      Set.of(
          "return", "new", "throw", "raise", "if", "elif", "else", "while", "await", "goto",
          "yield", "assert", "in", "for", "switch", "try", "catch");

  private static final Set<String> BEFORE_OPERATORS = Set.of("def", "operator");

  private static final int MOST_PAIRS = 1 << 10;

  private DuplicateRisk() {}

  static boolean in(Draft draft) {
    List<Region> ours = Hunks.byOneSide(draft, true);
    List<Region> theirs = Hunks.byOneSide(draft, false);
    Language language = draft.language();
    if (ours.isEmpty() || theirs.isEmpty()) {
      return false;
    }
    if (language.family() == Family.PROSE) {
      return ReleasedEntry.mayAddRelease(ours, language)
          && ReleasedEntry.mayAddRelease(theirs, language);
    }
    if (!language.isCode()) {
      return removesHeading(ours)
          || removesHeading(theirs)
          || !Collections.disjoint(gained(ours), gained(theirs));
    }
    Map<String, List<Integer>> ourNames = declarable(ours, language);
    Map<String, List<Integer>> theirNames =
        ourNames.isEmpty() ? Map.of() : declarable(theirs, language);
    Scopes scopes = new Scopes(draft);
    for (Map.Entry<String, List<Integer>> name : theirNames.entrySet()) {
      List<Integer> ourLines = ourNames.get(name.getKey());
      if (ourLines != null && mayShareList(scopes, ourLines, name.getValue())) {
        return true;
      }
    }
    return false;
  }

  private static boolean mayShareList(
      Scopes scopes, List<Integer> ourLines, List<Integer> theirLines) {
    if ((long) ourLines.size() * theirLines.size() > MOST_PAIRS) {
      return true;
    }
    for (int ours : ourLines) {
      for (int theirs : theirLines) {
        if (scopes.mayBeSiblings(ours, theirs)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The keys below such a line have gone to another table. */
  private static boolean removesHeading(List<Region> hunks) {
    for (Region hunk : hunks) {
      List<String> kept = Hunks.lines(hunk).lineList();
      for (String line : hunk.base().lineList()) {
        String text = line.strip();
        if ((text.startsWith("[") || text.endsWith(":") || text.endsWith("{"))
            && !kept.contains(line)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The words that a hunk has more often than the lines that it replaces. */
  private static Set<String> gained(List<Region> hunks) {
    Set<String> gained = new HashSet<>();
    for (Region hunk : hunks) {
      Map<String, Integer> growth = new HashMap<>();
      count(Hunks.lines(hunk), 1, growth);
      count(hunk.base(), -1, growth);
      growth.values().removeIf(count -> count <= 0);
      gained.addAll(growth.keySet());
    }
    return gained;
  }

  private static void count(Span lines, int step, Map<String, Integer> counts) {
    for (String line : lines.lineList()) {
      LineText.names(line).forEach(word -> counts.merge(word, step, Integer::sum));
      String key =
          line.substring(0, Math.max(0, Math.max(line.indexOf(':'), line.indexOf('=')))).strip();
      if (!key.isEmpty() && !LineText.hasName(key)) {
        counts.merge(key, step, Integer::sum);
      }
    }
  }

  /** The lines in which a side may declare each name, in a list that was there before. */
  private static Map<String, List<Integer>> declarable(List<Region> hunks, Language language) {
    Map<String, List<Integer>> names = new HashMap<>();
    for (Region hunk : hunks) {
      Span added = Hunks.lines(hunk);
      Tokens tokens = Hunks.tokens(added, language);
      int[] closers = closers(tokens);
      boolean isNew = hunk.base().isEmpty();
      int importEnd = 0;
      for (int token = 0; token < tokens.count(); token++) {
        if (token >= importEnd && tokens.startsLine(token)) {
          Import statement =
              Import.mayStart(language, tokens.bytes(), tokens.start(token))
                  ? Import.at(tokens, token)
                  : null;
          importEnd = statement == null ? 0 : statement.end();
        }
        if (token < importEnd ? mayBeImported(tokens, token) : mayBeDeclared(tokens, token)) {
          names
              .computeIfAbsent(unquoted(tokens, token), name -> new ArrayList<>(1))
              .add(added.lines().lineAt(tokens.start(token)));
        } else if (token >= importEnd
            && closers[token] > 0
            && (isNew || tokens.sign(token) == '(')
            && !groupsDeclarations(tokens, token)) {
          token = closers[token];
        }
      }
    }
    return names;
  }

  private static String unquoted(Tokens tokens, int token) {
    String text = tokens.text(token);
    return tokens.type(token) == Tokens.Type.STRING && text.length() > 2
        ? text.substring(1, text.length() - 1)
        : text;
  }

  /** As in {@code const (} and {@code let [a, b]}. */
  private static boolean groupsDeclarations(Tokens tokens, int bracket) {
    return bracket > 0
        && tokens.isKeyword(bracket - 1)
        && !BEFORE_USES.contains(tokens.text(bracket - 1));
  }

  /** For each opening bracket its closing one, or 0. */
  private static int[] closers(Tokens tokens) {
    int[] closers = new int[tokens.count()];
    int[] open = new int[tokens.count()];
    for (int token = 0, depth = 0; token < closers.length; token++) {
      if (tokens.nesting(token) > 0) {
        open[depth++] = token;
      } else if (tokens.nesting(token) < 0 && depth > 0) {
        closers[open[--depth]] = token;
      }
    }
    return closers;
  }

  private static boolean mayBeImported(Tokens tokens, int token) {
    boolean inPath =
        ".:/".indexOf(tokens.sign(token + 1)) >= 0 && !tokens.text(token + 2).equals("h");
    return tokens.type(token) == Tokens.Type.STRING
        || (tokens.isName(token)
            && !inPath
            && tokens.sign(token - 1) != '#'
            && !tokens.text(token).equals("h"));
  }

  private static boolean mayBeDeclared(Tokens tokens, int token) {
    char before = tokens.startsLine(token) ? 0 : tokens.sign(token - 1);
    char next = tokens.sign(token + 1);
    if (tokens.type(token) == Tokens.Type.STRING) {
      return next == ':' || next == '=' || tokens.startsLine(token + 1);
    }
    if (tokens.sign(token) != 0) {
      return token > 0
          && tokens.type(token - 1) == Tokens.Type.WORD
          && BEFORE_OPERATORS.contains(tokens.text(token - 1));
    }
    boolean isType =
        !tokens.language().has(Trait.TYPES_FOLLOW)
            && tokens.isName(token + 1)
            && !tokens.startsLine(token + 1)
            && !tokens.isKeyword(Math.max(0, token - 1));
    boolean inPath = next == '.' || (before == '.' && next == '(');
    boolean isOperand = before != 0 && "=+-/%!|".indexOf(before) >= 0;
    return tokens.type(token) == Tokens.Type.WORD
        && !isType
        && !inPath
        && !isOperand
        && (tokens.startsLine(token) || !BEFORE_USES.contains(tokens.text(token - 1)))
        && (!tokens.isKeyword(token) || tokens.text(token - 1).equals("export"));
  }
}
