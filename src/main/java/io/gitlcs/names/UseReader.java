package io.gitlcs.names;

import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Use.Arguments;
import io.gitlcs.names.Use.Form;
import io.gitlcs.names.Use.Value;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a use from the tokens around a name. */
record UseReader(Facts file, Tokens tokens, NameRules rules) {
  /** The most receivers that are read before a name. */
  private static final int LONGEST_CHAIN = 8;

  /** After these, a name and a brace start a block and not a literal. */
  private static final Set<String> BEFORE_BLOCKS =
      Set.of("if", "for", "in", "while", "match", "switch", "range", "impl", "dyn", "struct");

  /** Null if the name is a label, a key of something unknown, or text in markup. */
  @Nullable Use read(int at) {
    return read(at, 0);
  }

  private @Nullable Use read(int at, int depth) {
    if (depth > LONGEST_CHAIN || !isWord(at) || isMarkup(at)) {
      return null;
    }
    int before = Signs.step(tokens, at, -1);
    boolean dot = tokens.sign(before) == '.' && !Signs.isPair(tokens, before - 1, "..");
    if (isKey(at, dot ? Signs.step(tokens, before, -1) : before)) {
      Use type = literalAround(at, depth);
      return type == null ? null : use(at, Form.MEMBER, type, null, false);
    }
    boolean path = Signs.isPair(tokens, before - 1, "::");
    boolean arrow = rules.layout() == Layout.INCLUDES && Signs.isPair(tokens, before - 1, "->");
    Form form = path ? Form.PATH : dot || arrow ? Form.MEMBER : Form.BARE;
    Use receiver = form == Form.BARE ? null : endingAt(dot ? before : before - 1, depth + 1);
    boolean assigned =
        Signs.isAssignment(tokens, at + 1)
            || ("+-".indexOf(tokens.sign(at + 1)) >= 0 && tokens.sign(at + 2) == '=');
    return use(at, form, receiver, arguments(at), assigned);
  }

  private Use use(
      int at, Form form, @Nullable Use receiver, @Nullable Arguments list, boolean set) {
    return new Use(file, tokens.text(at), tokens.start(at), form, receiver, list, set);
  }

  private boolean isWord(int at) {
    return at >= 0 && at < tokens.count() && tokens.type(at) == Tokens.Type.WORD;
  }

  /** Also tells a part of a longer name, such as {@code $name} or the lifetime {@code 'name}. */
  private boolean isMarkup(int at) {
    if (touches(at - 1, "$'") || (tokens.sign(at + 1) == '$' && touches(at, ""))) {
      return true;
    }
    if (rules.layout() != Layout.RELATIVE || !file.text().contains("</")) {
      return false;
    }
    if (touches(at - 1, "</")) {
      return Character.isLowerCase(tokens.text(at).charAt(0));
    }
    boolean attribute = tokens.sign(at + 1) == '=' && touches(at, "");
    boolean prose =
        (tokens.isName(at - 1) && !tokens.startsLine(at))
            || (tokens.isName(at + 1) && !tokens.startsLine(at + 1))
            || Signs.isPair(tokens, at + 1, "</");
    return attribute || prose;
  }

  /** Whether a token is one of some signs, or any token if none is given, and touches the next. */
  private boolean touches(int at, String signs) {
    return (signs.isEmpty() || signs.indexOf(tokens.sign(at)) >= 0)
        && tokens.end(at) == tokens.start(at + 1);
  }

  private boolean isKey(int at, int before) {
    char sign = tokens.sign(before);
    int after = tokens.sign(at + 1) == '?' ? at + 2 : at + 1;
    if (Signs.isColon(tokens, after)) {
      boolean listed = "{,(;".indexOf(sign) >= 0 || (tokens.startsLine(at) && sign != '?');
      return listed && !rules.has(Feature.FUNCTION_SCOPE);
    }
    if (!Signs.isAssignment(tokens, at + 1) || "{,(".indexOf(sign) < 0) {
      return false;
    }
    int open = Signs.opener(tokens, at);
    return tokens.sign(open) == '(' || tokens.sign(at - 1) == '.' || literalAround(at, 0) != null;
  }

  /** The type of the literal that a key stands in: {@code Job {}} or {@code Job job = {}}. */
  private @Nullable Use literalAround(int key, int depth) {
    int open = Signs.opener(tokens, key);
    if (tokens.sign(open) != '{') {
      return null;
    }
    int type = open - 1;
    if (rules.layout() == Layout.FOLDERS && "{,:".indexOf(tokens.sign(type)) >= 0) {
      // The elements of "[]Job{{...}}" leave out their type.
      return read(Signs.opener(tokens, open) - 1, depth + 1);
    } else if (tokens.sign(type) == '=') {
      type -= rules.has(Feature.TYPE_FIRST) ? 2 : 1;
    } else if (Signs.isPair(tokens, type - 1, "()") && rules.label() == ':') {
      type -= 2;
    }
    type = tokens.sign(type) == '>' ? Signs.angle(tokens, type) - 1 : type;
    return isWord(type) && literalAfter(type) == open ? read(type, depth + 1) : null;
  }

  /** The use whose name or arguments end before an operator. */
  private @Nullable Use endingAt(int operator, int depth) {
    int at = Signs.step(tokens, operator, -1);
    while ((tokens.sign(at) == '?' && rules.layout() != Layout.CRATES) || tokens.sign(at) == '!') {
      at--;
    }
    boolean called = tokens.sign(at) == ')' || tokens.sign(at) == '}';
    at = called ? tokens.partner(at) - 1 : at;
    at = tokens.sign(at) == '>' ? Signs.angle(tokens, at) - 1 : at;
    Use use = read(at, depth);
    return use != null && called == (use.arguments() != null) ? use : null;
  }

  /** The last use of an expression that is one chain of names and calls, and nothing more. */
  @Nullable Use expression(int first) {
    int at = tokens.is(first, "new") || tokens.sign(first) == '&' ? first + 1 : first;
    for (int links = 0; isWord(at) && links < LONGEST_CHAIN; links++) {
      int next = afterTypeArguments(at);
      next = tokens.sign(next) == '(' ? Math.max(next, tokens.partner(next)) + 1 : next;
      next = literalAfter(at) == next ? Math.max(next, tokens.partner(next)) + 1 : next;
      next = Signs.step(tokens, next - 1, 1);
      if (tokens.sign(next) == '.') {
        at = next + 1;
      } else if (Signs.isPair(tokens, next, "::") || Signs.isPair(tokens, next, "->")) {
        at = next + 2;
      } else {
        boolean ends = next >= tokens.count() || ";,)}".indexOf(tokens.sign(next)) >= 0;
        boolean startsNext = isWord(next) || tokens.sign(next) == '@';
        return ends || (tokens.startsLine(next) && startsNext) ? read(at) : null;
      }
    }
    return null;
  }

  private int afterTypeArguments(int name) {
    int open = Signs.isPair(tokens, name + 1, "::") ? name + 3 : name + 1;
    int close = tokens.sign(open) == '<' ? Signs.angle(tokens, open) : -1;
    return close < 0 ? name + 1 : close + 1;
  }

  /** The brace that opens a literal of the type at a token; else -1. */
  private int literalAfter(int type) {
    int next = afterTypeArguments(type);
    int first = Signs.startOfPath(tokens, type);
    first -= tokens.sign(first - 1) == '&' || tokens.sign(first - 1) == '*' ? 1 : 0;
    char before = tokens.sign(first - 1);
    int open =
        switch (rules.layout()) {
          case FOLDERS, CRATES -> {
            boolean result =
                Signs.isPair(tokens, first - 2, "->") || before == ')' || before == ']';
            yield result || BEFORE_BLOCKS.contains(tokens.text(first - 1)) ? -1 : next;
          }
          case PACKAGES ->
              rules.label() != ':' || !tokens.is(first - 1, "new")
                  ? -1
                  : Signs.isPair(tokens, next, "()") ? next + 2 : next;
          case RELATIVE ->
              before != ':' ? -1 : tokens.sign(next) == '=' ? next + 1 : returned(next);
          case INCLUDES -> tokens.isName(next) && tokens.sign(next + 1) == '=' ? next + 2 : -1;
          case DOTTED -> -1;
        };
    return tokens.sign(open) == '{' ? open : -1;
  }

  /** What the last statement of a body returns. */
  private int returned(int body) {
    int last = tokens.sign(body) == '{' ? tokens.partner(body) - 1 : -1;
    int open = tokens.partner(tokens.sign(last) == ';' ? last - 1 : last);
    return tokens.is(open - 1, "return") ? open : -1;
  }

  private @Nullable Arguments arguments(int name) {
    int literal = literalAfter(name);
    boolean constructs = false;
    int open = literal >= 0 ? literal : afterTypeArguments(name);
    if (rules.has(Feature.IMPLICIT_THIS) && rules.layout() == Layout.INCLUDES && literal < 0) {
      // In "Cart cart(3);" and "make_unique<Cart>(3)", the arguments go to the type's constructor.
      boolean declares =
          tokens.isName(open)
              && file.root().innermostAt(tokens.start(name)).is(Kind.VARIABLE)
              && tokens.sign(open + 1) != '[';
      boolean made =
          tokens.sign(open) == '>'
              && tokens.text(Signs.angle(tokens, open) - 1).startsWith("make_");
      open += declares || made ? 1 : 0;
      constructs = declares && tokens.nesting(open) > 0;
    }
    boolean listed =
        literal >= 0 || constructs || (tokens.sign(open) == '(' && !tokens.startsLine(open));
    int end = listed ? tokens.partner(open) : open - 1;
    boolean trailing =
        rules.has(Feature.TRAILING_LAMBDA)
            && tokens.sign(end + 1) == '{'
            && !isInHeader(name, listed);
    if (end < 0 || !(listed || trailing)) {
      return null;
    }
    List<Value> positional = new ArrayList<>();
    List<String> named = new ArrayList<>();
    boolean more = listed && tokens.holdsDirective(open);
    for (int item : listed && !more ? Signs.items(tokens, open, rules) : List.<Integer>of()) {
      int key = literal >= 0 && tokens.sign(item) == '.' ? item + 1 : item;
      boolean colon = Signs.isColon(tokens, key + 1) && (literal >= 0 || rules.label() == ':');
      boolean equals =
          Signs.isAssignment(tokens, key + 1) && (literal >= 0 || rules.label() == '=');
      boolean shorthand =
          literal >= 0 && (rules.has(Feature.ALL_FIELDS) || rules.layout() == Layout.RELATIVE);
      if (Signs.isPair(tokens, item, "..") || (tokens.sign(item) == '*' && rules.label() == '=')) {
        more = true;
      } else if (isWord(key) && (colon || equals || shorthand)) {
        named.add(tokens.text(isWord(key + 1) ? key + 1 : key));
      } else {
        positional.add(new Value(constantType(item), tokens.start(item)));
      }
    }

    more |= listed && Signs.isPair(tokens, end - 2, "..");
    if (trailing) {
      positional.add(new Value("", tokens.start(end + 1)));
    }
    return new Arguments(positional, named, more, trailing, literal >= 0, tokens.end(end));
  }

  /** Whether a brace after a name opens the body of a declaration. */
  private boolean isInHeader(int name, boolean listed) {
    return ":,".indexOf(tokens.sign(name - 1)) >= 0
        || (!listed && Character.isUpperCase(tokens.text(name).charAt(0)));
  }

  private String constantType(int at) {
    if (",)".indexOf(tokens.sign(at + 1)) < 0) {
      return "";
    }
    return switch (tokens.type(at)) {
      case STRING -> tokens.bytes()[tokens.start(at)] == '"' ? "string" : "";
      case NUMBER -> "int";
      default -> tokens.is(at, "true") || tokens.is(at, "false") ? "bool" : "";
    };
  }
}
