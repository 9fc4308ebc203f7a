package io.gitlcs.syntax;

import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Dialect.Ending;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Trait;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A statement or a member while it is read. It finds its own annotations and modifiers, and the
 * readers of declarations fill in the rest.
 */
final class CodeMember {
  final Code code;
  final int from;
  final int to;
  final Scope scope;
  final List<Range> annotations = new ArrayList<>();
  final List<String> modifiers = new ArrayList<>();
  final List<Declaration> declarations = new ArrayList<>();

  /** What it claims besides the names that it declares. */
  final List<String> claims = new ArrayList<>();

  /** The first token after the annotations and modifiers. */
  final int head;

  /** Lists with no brackets around them, such as supertypes. */
  final List<Range> bareLists = new ArrayList<>();

  // The tokens that open its parameters and its body, and that start its value; or -1.
  int parameterList = -1;
  int body = -1;
  int value = -1;

  // The parts of the next declaration.
  String container = "";
  String type = "";
  List<String> typeParameters = List.of();
  @Nullable List<Parameter> parameters;
  final List<String> supertypes = new ArrayList<>();
  boolean defined;

  CodeMember(Code code, int from, int to, Scope scope) {
    this.code = code;
    this.from = from;
    this.to = to;
    this.scope = scope;
    int at = from;
    for (int next; at < to && (next = readPrefix(at)) > at; ) {
      at = next;
    }
    head = Math.min(at, to);
  }

  /** The end of the annotations that start at a token, which may be none. */
  static int endOfAnnotations(Code code, int from, int to) {
    int at = from;
    for (int next; (next = endOfAnnotation(code, at, to)) > at; ) {
      at = next;
    }
    return at;
  }

  private static int endOfAnnotation(Code code, int at, int to) {
    if (code.has(at, Role.ANNOTATION)
        && code.isAny(at + 1, "{(" + Code.STRING + Code.WORD)
        && !code.startsLine(at + 1)) {
      int end = code.endOfLine(at, to);
      return end < to && code.isWord(end) && !code.followsBlankLine(end) ? end : at;
    }
    if (at >= to || code.at(at) != code.dialect.annotation) {
      return at;
    }
    int end = at;
    if (code.at(at) == '[') {
      end = !code.has(Trait.MACROS) || code.at(at + 1) == '[' ? code.next(at) : at;
    } else if (code.at(at) == '#') {
      end = code.at(at + 1) == '[' ? code.next(at + 1) : at;
    } else if (code.dialect.ending == Ending.INDENTATION) {
      end = code.endOfLine(at, to);
    } else if (code.isWord(at + 1) && !code.is(at + 1, "interface")) {
      // Kotlin names a target, as in @get:Rule.
      boolean targeted = code.at(at + 2) == ':' && code.touches(at + 3);
      end = code.endOfPath(targeted ? at + 3 : at + 1, to);
      boolean called = code.touches(end) || code.dialect.form == Form.TYPE_FIRST;
      end = code.at(end) == '(' && called ? code.next(end) : end;
    }
    // An annotation is about something, so it is never all there is.
    return end < to ? end : at;
  }

  private int readPrefix(int at) {
    int end = endOfAnnotation(code, at, to);
    if (end > at) {
      annotations.add(new Range(at, end));
      return end;
    }
    if (code.isDirective(at) && code.next(at) < to) {
      return code.next(at);
    }
    if (code.at(at) == '@' && code.is(at + 1, "interface")) {
      modifiers.add("@interface");
      return at + 1;
    }
    if (code.is(at, "non") && code.is(at + 2, "sealed")) {
      modifiers.add("non-sealed");
      return at + 3;
    }
    int next = at + 1;
    int angle = code.is(at, "template") ? next : at;
    if (code.at(angle) == '<' && code.opens(angle) && code.dialect.form == Form.TYPE_FIRST) {
      return readTypeParameters(angle, "<");
    }
    boolean modifies = code.has(at, Role.MODIFIER);
    if (modifies && hasArgument(at)) {
      next = code.next(next);
    }
    // The first keyword in "enum class" and "const fn" only modifies the second.
    boolean stacked =
        (code.declares(at) || code.has(at, Role.VARIANT) || code.has(at, Role.PACKAGE))
            && (code.declares(next)
                || (code.has(next, Role.MODIFIER)
                    && (code.declares(next + 1) || code.declares(next + 2))))
            && code.isAny(next + 1, "" + Code.WORD + Code.STRING)
            && !code.has(next + 1, Role.SUPERTYPES)
            && !code.has(next + 1, Role.CONSTRAINT)
            && !code.startsLine(next + 1)
            && code.dialect.form != Form.TYPE_LAST;
    if (next < to && (stacked || (modifies && startsDeclaration(at, next)))) {
      modifiers.add(code.text(at));
      return next;
    }
    return at;
  }

  /** As in {@code pub(crate)}, {@code private[this]} and {@code extern "C"}. */
  private boolean hasArgument(int modifier) {
    int next = modifier + 1;
    return code.is(modifier, "extern")
        ? code.at(next) == Code.STRING
        : code.dialect.form == Form.KEYWORD
            && code.isAny(next, "([")
            && code.isWord(code.next(next));
  }

  /** Most modifiers can be names too, as in {@code get(key)} and {@code static = 1}. */
  private boolean startsDeclaration(int modifier, int next) {
    if (code.dialect.form == Form.TYPE_FIRST && !code.touches(next)) {
      return code.isAny(next, "(<@$?\\~[{" + Code.WORD + Code.DOUBLE_COLON);
    }
    return code.isAny(next, "*#[@" + Code.WORD + Code.STRING)
        ? !code.touches(next) || code.at(next) == '*'
        : code.is(modifier, "extern") || (code.is(modifier, "export") && code.at(next) == '{');
  }

  /** Reads the names in any brackets of some kinds, and returns the token after them. */
  int readTypeParameters(int opener, String brackets) {
    if (opener >= to || !code.isAny(opener, brackets) || !code.opens(opener)) {
      return opener;
    }
    List<String> names = new ArrayList<>();
    for (Range part : code.partsIn(opener)) {
      int name =
          code.find(endOfAnnotations(code, part.from(), part.to()), part.to(), "" + Code.WORD);
      // C++ and the words for variance put a keyword first.
      while (code.isWord(name + 1) && Character.isLowerCase(code.text(name).charAt(0))) {
        name++;
      }
      names.add(code.text(name));
    }
    typeParameters = List.copyOf(names);
    return code.next(opener);
  }

  /** Reads the parameters in a pair of brackets, and returns the token after them. */
  int readParameters(int opener) {
    parameterList = opener;
    parameters = Parameters.in(code, opener);
    return code.next(opener);
  }

  /** Goes past {@code Type<A>.} before a name, and returns the name. */
  int readContainer(int first) {
    int name = first;
    for (int last = first; code.isWord(name); last = name) {
      int dot = code.at(name + 1) == '<' ? code.next(name + 1) : name + 1;
      dot += code.at(dot) == '?' ? 1 : 0;
      if (code.at(dot) != '.' || dot + 1 >= to) {
        break;
      }
      name = dot + 1;
      container = code.at(name + 1) == '.' ? "" : code.text(first, last + 1);
    }
    return name;
  }

  /** Reads a type that follows a name or parameters, and returns the token after it. */
  int readType(int first, int limit) {
    int at = first;
    while (at < limit && !endsType(at, at == first)) {
      at = code.next(at);
    }
    at = Math.min(at, limit);
    type = code.text(first, at);
    return at;
  }

  private boolean endsType(int at, boolean first) {
    return switch (code.at(at)) {
      case '=', ';', ',' -> true;
      case '{' ->
          !code.isAny(at - 1, ":|&" + Code.ARROW + Code.FAT_ARROW)
              && !code.has(at - 1, Role.TYPE)
              && !code.has(at - 1, Role.SUPERTYPES);
      case ':' -> code.has(Trait.COLON_BLOCKS);
      case Code.STRING -> code.dialect.form == Form.TYPE_LAST;
      default -> !first && code.has(at, Role.CONSTRAINT);
    };
  }

  /** The body is an indented block, or else the last braces or keywords that are no value. */
  void findBody(int first) {
    for (int at = first; at < to && !(code.at(at) == '=' && body >= 0); at = code.next(at)) {
      if (code.at(at) == ':'
          && code.has(Trait.COLON_BLOCKS)
          && (code.startsLine(at + 1) || code.dialect.ending == Ending.INDENTATION)) {
        body = at;
        break;
      }
      body = code.isAny(at, "{" + Code.WORD) && code.opens(at) ? at : body;
    }
    defined = body >= 0;
  }

  /** Looks for an equals sign among the tokens of one variable. */
  void findValue(int first, int limit) {
    int equals = code.find(first, limit, "=");
    defined = equals < limit;
    value = defined && value < 0 ? equals + 1 : value;
  }

  /** Whether one of its keywords has a role. */
  boolean has(Role role) {
    for (String modifier : modifiers) {
      if (code.dialect.gives(modifier, role)) {
        return true;
      }
    }
    return false;
  }

  /** The conditions under which it is compiled, which let it have a twin; may be empty. */
  String condition() {
    String conditions = "";
    for (Range annotation : annotations) {
      if (code.is(annotation.from() + 2, "cfg")) {
        conditions += code.text(annotation.from(), annotation.to()) + ' ';
      }
    }
    return conditions;
  }

  private String annotationName(Range annotation) {
    int name =
        code.find(
            annotation.from() + (code.isWord(annotation.from()) ? 0 : 1),
            annotation.to(),
            "[" + Code.WORD);
    name += code.at(name) == '[' ? 1 : 0;
    name += code.at(name + 1) == ':' ? 2 : 0;
    return code.text(name, code.endOfPath(name, annotation.to()));
  }

  void declare(Kind kind, int token) {
    declare(kind, token, code.unquoted(token));
  }

  void declare(Kind kind, int token, String name) {
    List<String> names = new ArrayList<>();
    for (Range annotation : annotations) {
      names.add(annotationName(annotation));
    }
    declarations.add(
        new Declaration(
            kind,
            name,
            code.start(Math.min(token, to - 1)),
            List.copyOf(modifiers),
            List.copyOf(names),
            container,
            typeParameters,
            type,
            parameters,
            List.copyOf(supertypes),
            defined));
  }

  boolean isMacro() {
    return code.isDirective(head) && code.is(head + 1, "define");
  }

  Kind functionKind() {
    return scope.isType() || !container.isEmpty() ? Kind.METHOD : Kind.FUNCTION;
  }

  Kind variableKind() {
    return scope.isType() ? Kind.FIELD : Kind.VARIABLE;
  }
}
