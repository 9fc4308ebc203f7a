package io.gitlcs.names;

import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Tokens;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the locals that the outline does not declare: those of lambdas, loops, catches and
 * patterns. It errs towards a local, which at worst hides a finding.
 */
record Bindings(Facts file, Tokens tokens, NameRules rules) {
  private static final Set<String> TYPE_WORDS =
      Set.of(
          "var auto int long short char byte float double bool boolean string object decimal uint ulong unsigned"
              .split(" ", -1));
  private static final Set<String> PATTERN_WORDS = Set.of("mut", "ref", "_", "async", "const");

  /** A local in the header of one of these statements ends with the statement. */
  private static final Set<String> HEADERS =
      Set.of("for", "foreach", "catch", "try", "using", "while", "switch", "if");

  private static final Set<String> LAMBDA_SIGNS =
      Set.of("->", "=>", "|", "lambda", "func", "function", "fun");

  /** The local that the name at a token declares, or null if it declares none. */
  @Nullable Symbol at(int name) {
    if (tokens.sign(name - 1) == '.' && !Signs.isPair(tokens, name - 2, "..")) {
      return null;
    }
    int type = rules.has(Feature.TYPE_FIRST) ? typeBefore(tokens, name) : -1;
    if (type >= 0) {
      String text = file.text().substring(tokens.start(type), tokens.end(name - 1));
      return local(name, Math.max(0, type - 2), tokens.sign(name + 1) == '[' ? "" : text);
    }
    boolean isValue =
        (rules.layout() == Layout.FOLDERS ? "(." : "(.[").indexOf(tokens.sign(name + 1)) >= 0
            || (tokens.isName(name - 1)
                && !tokens.startsLine(name)
                && !rules.binders().contains(tokens.text(name - 1)))
            || Signs.isPair(tokens, name + 1, "::")
            || (Character.isUpperCase(tokens.text(name).charAt(0))
                && !rules.has(Feature.FUNCTION_SCOPE));
    int binder = isValue ? -1 : binder(name, -1);
    binder = binder < 0 && !isValue ? binder(name, 1) : binder;
    return binder < 0 ? null : local(name, binder, typeAfter(name));
  }

  private Symbol local(int name, int binder, String type) {
    int inner =
        tokens.sign(binder) == '-' || tokens.sign(binder) == '=' ? binder : Math.min(name, binder);
    Symbol scope = file.root().innermostAt(tokens.start(inner));
    boolean lambda =
        LAMBDA_SIGNS.contains(tokens.text(binder)) || LAMBDA_SIGNS.contains(pair(binder));
    // In Kotlin a lambda's parameters stand within its braces, before its first statement.
    if (!lambda || rules.has(Feature.TRAILING_LAMBDA)) {
      for (Symbol outer = scope.parent();
          outer != null && !endsLocals(scope);
          outer = outer.parent()) {
        scope = outer;
      }
    }
    String written = type.matches("(const )?(var|auto)\\W*") ? "" : type;
    return scope.implied(
        Symbol.plain(Kind.VARIABLE, tokens.text(name), tokens.start(name), written));
  }

  private boolean endsLocals(Symbol scope) {
    String first = file.tokens().text(file.tokens().from(scope.declaration().offset()));
    return scope.isBlock()
        || (HEADERS.contains(first) && !(first.equals("if") && rules.has(Feature.TYPE_FIRST)));
  }

  /** The first token of the type in {@code Type name}; -1 if the name follows no type. */
  static int typeBefore(Tokens tokens, int name) {
    int at = name - 1;
    while ("*&?.".indexOf(tokens.sign(at)) >= 0 || Signs.isPair(tokens, at - 1, "[]")) {
      at -= tokens.sign(at) == ']' ? 2 : 1;
    }
    boolean adjacent = at == name - 1 && tokens.sign(at) == 0;
    at = tokens.sign(at) == '>' ? Signs.angle(tokens, at) - 1 : at;
    if (at < 0
        || !(tokens.isName(at) || TYPE_WORDS.contains(tokens.text(at)))
        || tokens.startsLine(name)) {
      return -1;
    }
    at = Signs.startOfPath(tokens, at);
    char next = tokens.sign(name + 1);
    if (adjacent) {
      return ".(".indexOf(next) < 0 ? at : -1;
    }
    // "a * b" is a product, unless it is given a value or stands before a body.
    int after = tokens.partner(Signs.opener(tokens, name)) + 1;
    boolean parameter =
        ",)".indexOf(next) >= 0
            && after > 0
            && tokens.sign(name - 1) != '&'
            && "{-".indexOf(tokens.sign(after)) >= 0;
    boolean reference =
        ",)".indexOf(next) >= 0 && tokens.sign(Signs.opener(tokens, name) - 1) == ']';
    boolean valued =
        Signs.isAssignment(tokens, name + 1)
            || tokens.is(name + 1, "in")
            || (next == ':' && tokens.sign(name - 1) != '?');
    return at >= 0 && (valued || parameter || reference) ? at : -1;
  }

  private String typeAfter(int name) {
    int first =
        Signs.isColon(tokens, name + 1) && !rules.has(Feature.FUNCTION_SCOPE) ? name + 2 : name + 1;
    int end = first;
    while (tokens.isName(end) || "*&.".indexOf(tokens.sign(end)) >= 0) {
      end++;
    }
    boolean typed =
        end > first
            && ",)|-".indexOf(tokens.sign(end)) >= 0
            && (tokens.sign(end) != ',' || tokens.sign(Signs.opener(tokens, name)) != '{');
    return typed ? file.text().substring(tokens.start(first), tokens.end(end - 1)) : "";
  }

  /** Walks through a pattern or a list of parameters to the word or sign that binds its names. */
  private int binder(int name, int direction) {
    boolean typed = false;
    int at = name;
    for (int left = Signs.REACH; left > 0 && at >= 0 && at < tokens.count(); left--) {
      int from = at;
      at = Signs.step(tokens, at, direction);
      char sign = tokens.sign(at);
      if (at < 0 || at >= tokens.count() || crossesStatements(from, at)) {
        return -1;
      }
      if (direction < 0
          ? binds(at)
          : rules.arrows().contains(pair(at)) || isBindingAssignment(at)) {
        return typed && tokens.sign(at + 1) != '{' ? -1 : at;
      }
      if (tokens.nesting(at) == -direction) {
        // The arguments of a call are no pattern, but those of Some(x) or function f(x) are.
        int callee = (direction < 0 ? at : tokens.partner(at)) - 1;
        boolean block =
            tokens.sign(callee + 1) == '{'
                && (rules.layout() == Layout.FOLDERS || ")>".indexOf(tokens.sign(callee)) >= 0);
        if (block || (tokens.isName(callee) && !mayTakePattern(callee))) {
          return -1;
        }
      } else if (tokens.nesting(at) == direction) {
        at = tokens.partner(at);
      } else if (sign == '<' || sign == '>') {
        at = Signs.angle(tokens, at);
      } else if (sign == '=' && isAmongDefaults(at)) {
        typed |= from == name && direction < 0;
      } else if (sign == ':' && rules.has(Feature.FUNCTION_SCOPE)) {
        return -1;
      } else if (sign != 0 ? ",&*.:?@".indexOf(sign) < 0 : endsPattern(at)) {
        return -1;
      }
    }
    return -1;
  }

  private boolean binds(int at) {
    if (tokens.sign(at) == '|') {
      boolean opens = "(,={".indexOf(tokens.sign(at - 1)) >= 0 || tokens.is(at - 1, "move");
      return opens && tokens.sign(at + 1) != '|' && rules.binders().contains("|");
    }
    return tokens.sign(at) == 0 && rules.binders().contains(tokens.text(at));
  }

  private boolean isBindingAssignment(int at) {
    return rules.arrows().contains("=")
        && Signs.isAssignment(tokens, at)
        && Signs.opener(tokens, at) < 0;
  }

  private boolean mayTakePattern(int callee) {
    return rules.binders().contains(tokens.text(callee))
        || rules.binders().contains(tokens.text(callee - 1))
        || (rules.layout() == Layout.CRATES
            && Character.isUpperCase(tokens.text(callee).charAt(0)));
  }

  private boolean isAmongDefaults(int equals) {
    return rules.layout() == Layout.RELATIVE
        && Signs.isAssignment(tokens, equals)
        && tokens.sign(Signs.opener(tokens, equals)) == '(';
  }

  private boolean endsPattern(int at) {
    String word = tokens.text(at);
    boolean isType = rules.layout() == Layout.RELATIVE && Signs.isColon(tokens, at - 1);
    return word.equals("of") || (tokens.isKeyword(at) && !PATTERN_WORDS.contains(word) && !isType);
  }

  /** A line end parts two statements, unless a comma or a bracket stands beside it. */
  private boolean crossesStatements(int one, int other) {
    int later = Math.max(one, other);
    return tokens.startsLine(later)
        && ",([{".indexOf(tokens.sign(Math.min(one, other))) < 0
        && tokens.nesting(later) >= 0;
  }

  private String pair(int at) {
    return tokens.text(at) + tokens.text(at + 1);
  }
}
