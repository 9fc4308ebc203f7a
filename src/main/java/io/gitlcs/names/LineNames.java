package io.gitlcs.names;

import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.syntax.Tokens;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads from one line the names that it may declare. Types, qualifiers and values are left out. */
final class LineNames {
  private static final Set<String> DECLARING_WORDS =
      Set.of("def", "class", "type", "import", "fn", "use", "define");
  private static final Set<String> BEFORE_TYPES = Set.of("from", "extends", "implements");
  private static final Pattern LISTED_NAMES = Pattern.compile("\\{[^}:]*+\\}|(?<= import )[^(]++");

  /** Such as {@code EXPORT(int) open}. */
  private static final Pattern MACRO_AND_NAME = Pattern.compile("[A-Z_]++\\([^()]*+\\) \\w");

  private static final int NO_VALUE = Integer.MAX_VALUE;

  /**
   * A name that a line may declare.
   *
   * @param says what else the line says of it, so that two equal names are one declaration
   */
  record Name(String name, boolean isLocal, String says) {}

  private final IndentedLine line;
  private final NameRules rules;
  private final Tokens tokens;
  private final String text;
  private final boolean isInFunction;

  /** Whether a word such as {@code let} has made locals of the names from here on. */
  private boolean binds;

  private int depth;

  private LineNames(IndentedLine line, NameRules rules) {
    this.line = line;
    this.rules = rules;
    tokens = line.tokens();
    text = line.text();
    isInFunction = line.function() != null;
  }

  static List<Name> of(IndentedLine line, NameRules rules) {
    return new LineNames(line, rules).read();
  }

  private List<Name> read() {
    if (rules.layout() == Layout.FOLDERS
        && !isInFunction
        && text.endsWith("\"")
        && tokens.count() <= 2) {
      // Go knows a package by the end of its path, before any version.
      String names = text.replaceFirst("\".*/(?!v\\d)", "");
      return Words.in(names).stream().map(word -> new Name(word, false, text)).toList();
    }
    if (declaresNothing()) {
      return List.of();
    }
    binds = opensLambda();
    boolean valueCounts = binds || text.contains("exports");
    List<Name> names = new ArrayList<>();
    int valueDepth = NO_VALUE;
    for (int at = 0;
        at < tokens.count() && !(tokens.is(at, "throws") && tokens.isKeyword(at));
        at++) {
      depth += tokens.nesting(at);
      if (depth < valueDepth || (depth == valueDepth && ",;".indexOf(tokens.sign(at)) >= 0)) {
        valueDepth = NO_VALUE;
      }
      if (Signs.isAssignment(tokens, at) || tokens.is(at, "in") || tokens.is(at, "of")) {
        valueDepth = valueCounts ? valueDepth : Math.min(depth, valueDepth);
      } else if (tokens.sign(at - 1) == '@' && tokens.sign(at + 1) == '(') {
        at = tokens.partner(at + 1) < 0 ? tokens.count() : tokens.partner(at + 1);
      } else if (tokens.isKeyword(at)) {
        binds =
            binds
                || (isInFunction
                    && (DECLARING_WORDS.contains(tokens.text(at))
                        || rules.binders().contains(tokens.text(at))));
      } else if (valueDepth == NO_VALUE && tokens.isName(at)) {
        Name name = isInFunction ? inFunction(at) : outsideFunctions(at);
        if (name != null && !isMention(at)) {
          names.add(name);
        }
      } else if (tokens.sign(at) == '<' && tokens.isName(at - 1)) {
        at = Math.max(at, Signs.angle(tokens, at));
      }
    }
    return names;
  }

  /** A package clause, a condition of the preprocessor, or the attributes of C#. */
  private boolean declaresNothing() {
    return (tokens.is(0, "package") && tokens.isKeyword(0))
        || (tokens.sign(0) == '#' && (tokens.text(1).startsWith("if") || tokens.is(1, "endif")))
        || (tokens.sign(0) == '[' && text.endsWith("]") && rules.has(Feature.TYPE_FIRST));
  }

  /** Whether the parameters of a lambda on this line are in scope on the next. */
  private boolean opensLambda() {
    return (text.endsWith("{") || text.endsWith(">") || text.endsWith("|"))
        && Stream.of("=>", "-> ", "func", "| {").anyMatch((text + " ")::contains);
  }

  private @Nullable Name inFunction(int at) {
    if (tokens.sign(at - 1) == '.') {
      boolean isField =
          !rules.has(Feature.OVERLOADS)
              && rules.self().contains(tokens.text(at - 2))
              && (isAssigned(at) || tokens.is(at - 3, "as"));
      return isField ? new Name(tokens.text(at), false, "") : null;
    } else if (!rules.has(Feature.TYPE_FIRST)) {
      return binds || (rules.arrows().contains(":=") && isAssigned(at)) ? local(at) : null;
    }
    // Such as the names of "char *first, *last;" and "List<A> all;".
    boolean isListed =
        depth <= 0
            && "*&,}>]".indexOf(tokens.sign(at - 1)) >= 0
            && !Signs.isPair(tokens, at - 2, "->")
            && ",;=[".indexOf(tokens.sign(at + 1)) >= 0;
    return binds || isListed || Bindings.typeBefore(tokens, at) >= 0 ? local(at) : null;
  }

  private Name outsideFunctions(int at) {
    boolean isParameter =
        tokens.sign(Signs.opener(tokens, at)) == '('
            && line.firstSign() != 0
            && !tokens.is(0, "constructor")
            && !Signs.isPair(tokens, at - 2, "(*");
    return isParameter ? local(at) : new Name(tokens.text(at), false, says());
  }

  private Name local(int at) {
    return new Name(tokens.text(at), true, tokens.text(0) + " " + tokens.text(at - 1));
  }

  /**
   * What the line says of each member that it declares, less its value, its exceptions and the
   * other names.
   */
  private String says() {
    if (rules.has(Feature.TYPE_FIRST)) {
      int end = line.firstSign() == '=' ? text.indexOf('=') : text.indexOf(" throws ");
      return end < 0 ? text.replace(" {", "") : text.substring(0, end);
    }
    boolean imports = text.contains("import ") || text.contains("require(") || tokens.is(0, "use");
    return imports ? LISTED_NAMES.matcher(text).replaceFirst("") : text;
  }

  /** Whether a name is among the targets of an assignment. */
  private boolean isAssigned(int name) {
    int level = depth;
    for (int at = name + 1; at < tokens.count() && tokens.sign(at) != '('; at++) {
      level += tokens.nesting(at);
      if (level <= 0 && Signs.isAssignment(tokens, at)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a name is plainly an annotation, a qualifier, a callee or a type. */
  private boolean isMention(int at) {
    int next = tokens.sign(at + 1) == '<' ? Math.max(at, Signs.angle(tokens, at + 1)) + 1 : at + 1;
    boolean qualifies =
        (tokens.sign(next) == '.' && tokens.sign(next + 1) != '.')
            || Signs.isPair(tokens, next, "::");
    boolean importsQualifier =
        (tokens.is(0, "import") && rules.layout() == Layout.DOTTED) || tokens.is(next + 3, "self");
    boolean isCalled =
        tokens.sign(next) == '('
            && ((tokens.sign(at - 1) == '.' && !rules.has(Feature.FREE_EXTENSIONS))
                || (opensLambda() && tokens.text(next + 1).matches("['\"`].*")));
    boolean isMacro =
        at == 0 && rules.layout() == Layout.INCLUDES && MACRO_AND_NAME.matcher(text).lookingAt();
    return tokens.sign(at - 1) == '@'
        || isMacro
        || (qualifies && !importsQualifier)
        || isCalled
        || isType(at, next);
  }

  /**
   * @param next the token after the name's type arguments
   */
  private boolean isType(int at, int next) {
    String previous = tokens.text(at - 1);
    if (BEFORE_TYPES.contains(previous) || DECLARING_WORDS.contains(previous)) {
      return BEFORE_TYPES.contains(previous);
    } else if (rules.has(Feature.TYPE_FIRST)) {
      int after = next + (Signs.isPair(tokens, next, "[]") ? 2 : 0);
      return tokens.isName(after) || "*&?.".indexOf(tokens.sign(after)) >= 0;
    }
    int before = "*&".indexOf(tokens.sign(at - 1)) >= 0 ? at - 2 : at - 1;
    if (rules.layout() == Layout.FOLDERS) {
      return tokens.sign(next) != '('
          && (tokens.isName(before) || "]).".indexOf(tokens.sign(before)) >= 0);
    }
    return (Signs.isColon(tokens, before) && !rules.has(Feature.LOOSE_CALLS))
        || Signs.isPair(tokens, before - 1, "->");
  }
}
