package io.gitlcs.syntax;

import static io.gitlcs.syntax.Code.NUMBER;
import static io.gitlcs.syntax.Code.STRING;
import static io.gitlcs.syntax.Code.WORD;

import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Generics;
import io.gitlcs.syntax.Dialect.Overloading;
import io.gitlcs.syntax.Dialect.Trait;
import io.gitlcs.syntax.Scope.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;

/** Tells what names a member, what it claims, and how much its place means. */
record Labels(Code code, CodeMember member) {

  /** What starts the key of a prototype, which may stand beside the definition. */
  private static final String DECLARED = "declared ";

  private static final String DEFAULT_EXPORT = "export default";

  Label label(List<Declaration> declarations) {
    if (declarations.isEmpty()) {
      return ofStatement();
    }
    Declaration first = declarations.get(0);
    if (member.isMacro()) {
      String key = "#define " + first.name();
      Order order = member.scope.isLocal() ? Order.FIXED : Order.FREE;
      return new Label(first.kind(), order, key, first.name(), List.of(first.name()), List.of(key));
    }
    Label label =
        switch (first.kind()) {
          case BLOCK -> ofBlock(first);
          case TYPE -> ofType(first);
          case FUNCTION, METHOD -> ofFunction(first);
          case VARIANT -> ofNumbered(Kind.VARIANT);
          default -> ofVariable(first);
        };
    List<String> claims = new ArrayList<>(label.claims());
    claims.addAll(member.claims);
    if (code.dialect.form == Form.MEMBER
        && first.has("export")
        && (exportsDefault() ? first.defined() : label.claims().contains(first.name()))) {
      claims.add(exportsDefault() ? DEFAULT_EXPORT : "export " + first.name());
    }
    boolean shares =
        first.has("get")
            || first.has("set")
            || (first.kind() == Kind.METHOD
                && (code.dialect.overloading != Overloading.NONE || code.has(Trait.PROTOTYPES)));
    if (code.has(Trait.ONE_NAMESPACE)
        && member.scope.isType()
        && !shares
        && first.kind() != Kind.VARIANT
        && label.claims().contains(first.name())) {
      claims.add(Label.soleUseOf(first.name()));
    }
    if (code.has(Trait.ANY_CASE) && first.kind() != Kind.FIELD && first.kind() != Kind.VARIANT) {
      claims.replaceAll(claim -> claim.toLowerCase(Locale.ROOT));
    }
    return label.withClaims(claims);
  }

  private boolean exportsDefault() {
    int first = CodeMember.endOfAnnotations(code, member.from, member.to);
    return code.is(first, "export") && code.is(first + 1, "default");
  }

  /** A name, with all that lets another member of that name stand beside it. */
  private String qualified(Declaration declaration) {
    StringBuilder key = new StringBuilder(member.condition());
    for (String modifier : declaration.modifiers()) {
      key.append(code.dialect.gives(modifier, Role.DISTINCTION) ? modifier + " " : "");
    }
    for (String annotation : declaration.annotations()) {
      // Python's @name.setter.
      key.append(annotation.startsWith(declaration.name() + ".") ? "@" + annotation + " " : "");
    }
    key.append(declaration.container().isEmpty() ? "" : declaration.container() + ".");
    // In PHP a variable, a constant and a method may share a name.
    key.append(code.tokens.bytes()[Math.max(0, declaration.offset() - 1)] == '$' ? "$" : "");
    return key.append(declaration.name()).toString();
  }

  /** The label that binds and claims each declared name. */
  private Label declared(Kind kind, Order order) {
    List<String> names = new ArrayList<>();
    List<String> claims = new ArrayList<>();
    for (Declaration declaration : member.declarations) {
      String name = declaration.name();
      // A struct and its alias often have one name.
      if (!name.isEmpty() && !name.equals("_") && (names.isEmpty() || !names.get(0).equals(name))) {
        names.add(name);
        claims.add(qualified(declaration));
      }
    }
    return names.isEmpty()
        ? Label.unnamed(kind, order)
        : new Label(kind, order, String.join(",", claims), names.get(0), names, claims);
  }

  private Label ofStatement() {
    int head = member.head;
    int end = code.endOfPath(head, member.to);
    int title = code.at(end) == '(' ? end + 1 : end;
    // Go's tests are calls of t.Run, and elsewhere the word comes first, as in it.only.
    int word = code.dialect.form == Form.TYPE_LAST ? end - 1 : head;
    if (code.has(word, Role.TEST)
        && code.at(title) == STRING
        && title + 1 < member.to
        && code.at(title + 1) != '+') {
      String name = code.unquoted(title);
      return Label.repeatable(Kind.TEST, Order.DOUBTFUL, "test " + name, name);
    }
    boolean replacesAll = code.is(end - 1, "exports") || code.is(end - 1, "prototype");
    if (end > head && code.at(end) == '=' && member.scope.place() == Place.FILE && !replacesAll) {
      // Older JavaScript defines functions by assignment, as in A.prototype.run = function () {}.
      new Functions(code, member).readLambda(end + 1, member.to);
      return member.parameters == null
          ? Label.STATEMENT
          : Label.unique(Kind.FUNCTION, Order.FREE, code.text(head, end));
    }
    return exportsDefault()
        ? Label.repeatable(Kind.STATEMENT, Order.FIXED, DEFAULT_EXPORT, "").claiming(DEFAULT_EXPORT)
        : Label.STATEMENT;
  }

  private Label ofBlock(Declaration block) {
    int from = CodeMember.endOfAnnotations(code, member.from, member.to);
    String key = member.condition() + code.text(from, member.body < 0 ? member.to : member.body);
    if (member.body < 0 && member.has(Role.PACKAGE)) {
      return Label.divider(key);
    }
    // The macros of such a module serve only the text below it.
    Order order = block.annotations().contains("macro_use") ? Order.DOUBTFUL : order();
    order = member.scope.isLocal() ? Order.FIXED : order;
    if (block.name().isEmpty()) {
      return Label.repeatable(Kind.BLOCK, order, key, block.container());
    }
    Label label = Label.repeatable(Kind.BLOCK, order, key, block.name()).binding(block.name());
    return member.has(Role.REPEATABLE) ? label : label.claiming("type " + qualified(block));
  }

  private Label ofType(Declaration type) {
    // In C a type within a struct may be a field too.
    Order order = member.scope.ordered() && code.has(Trait.MACROS) ? Order.DOUBTFUL : order();
    if (type.name().isEmpty()) {
      String key = code.text(member.head, Math.max(member.head + 1, member.body));
      return Label.repeatable(Kind.TYPE, order, key, "");
    }
    Label label = declared(Kind.TYPE, order);
    String suffix = genericSuffix(type);
    List<String> claims = new ArrayList<>();
    if (type.defined() && !member.has(Role.REPEATABLE)) {
      label.claims().forEach(claim -> claims.add("type " + claim + suffix));
      boolean isValueToo = suffix.isEmpty() && (!member.has(Role.TYPE_ONLY) || type.has("typedef"));
      claims.addAll(isValueToo ? label.claims() : List.of());
    }
    if (code.has(Trait.MACROS) && type.has("enum") && !type.has("class") && member.body >= 0) {
      // In C the constants belong to the scope around their enum.
      code.partsIn(member.body).forEach(constant -> claims.add(code.text(constant.from())));
    }
    String key = (type.defined() ? "" : DECLARED) + label.key() + suffix;
    return new Label(Kind.TYPE, order, key, label.name(), label.binds(), claims);
  }

  private String genericSuffix(Declaration declaration) {
    int count = declaration.typeParameters().size();
    if (code.dialect.generics == Generics.SPECIALIZED && declaration.kind() == Kind.TYPE) {
      int angle = code.find(member.head, member.body, "<:");
      return code.at(angle) == '<' ? code.text(angle, code.next(angle)) : "";
    }
    return code.dialect.generics == Generics.COUNTED && count > 0 ? "`" + count : "";
  }

  private Label ofFunction(Declaration function) {
    String name = function.name();
    Overloading overloading = code.dialect.overloading;
    if (function.kind() == Kind.FUNCTION
        && (name.equals("_") || code.dialect.gives(name, Role.REPEATABLE))) {
      return Label.STATEMENT;
    }
    boolean prototype =
        (code.has(Trait.PROTOTYPES) && !function.defined())
            || (function.has("partial") && !function.defined())
            || (String.join(" ", function.annotations()) + " ").contains("overload ");
    String key = (prototype ? DECLARED : "") + qualified(function);
    String claim = key + (prototype || overloading != Overloading.NONE ? signature(function) : "");
    if (code.isMacro(member.head) && member.parameterList == member.head + 1) {
      // A macro makes this function, such as a test, and its arguments name it.
      claim = key + code.text(member.parameterList, code.next(member.parameterList));
      key = claim;
    }
    key = overloading == Overloading.NONE ? key : claim;
    claim =
        overloading == Overloading.ERASED_TYPES ? qualified(function) + erased(function) : claim;
    // An overload's signature must stay above the next, or above the body.
    int next = prototype ? new CodeMember(code, member.to, code.count, member.scope).head : -1;
    boolean chained =
        prototype && !code.has(Trait.MACROS) && (code.is(next, name) || code.is(next + 1, name));
    return new Label(
        function.kind(), chained ? Order.FIXED : order(), key, name, List.of(name), List.of(claim));
  }

  /** The parameters without their names and defaults. */
  private String signature(Declaration function) {
    StringJoiner types = new StringJoiner(",", "(", ")");
    for (Parameter each : Objects.requireNonNullElse(function.parameters(), List.<Parameter>of())) {
      StringBuilder text = new StringBuilder();
      if (code.dialect.overloading == Overloading.TYPES_AND_NAMES) {
        text.append(each.modifiers().isEmpty() ? each.name() : each.modifiers().get(0)).append(':');
      }
      for (String modifier : each.modifiers()) {
        text.append(code.dialect.gives(modifier, Role.DISTINCTION) ? modifier + " " : "");
      }
      // To be constant is no part of the type of a copy.
      boolean copy =
          each.type().startsWith("const ")
              && each.type().chars().noneMatch(c -> "*&[".indexOf(c) >= 0);
      types.add(text.append(each.type().substring(copy ? "const ".length() : 0)));
    }
    return types + genericSuffix(function);
  }

  /** The signature as Java's compiler sees it: without type arguments, variables or packages. */
  private String erased(Declaration function) {
    StringJoiner types = new StringJoiner(",", "(", ")");
    for (Parameter each : Objects.requireNonNullElse(function.parameters(), List.<Parameter>of())) {
      String type = each.type().replace("...", "[]");
      int angle = type.indexOf('<');
      type =
          angle < 0
              ? type
              : type.substring(0, angle)
                  + type.substring(Math.max(angle, type.lastIndexOf('>')) + 1);
      while (type.indexOf('.') > 0 && Character.isLowerCase(type.charAt(0))) {
        type = type.substring(type.indexOf('.') + 1);
      }
      String element = type.replace("[]", "");
      boolean variable =
          function.typeParameters().contains(element)
              && !code.text(member.from, member.head).contains(" extends ");
      types.add(variable ? type.replace(element, "Object") : type);
    }
    return types.toString();
  }

  /** A decorator may register a route that hides those after it, or a step of a sequence. */
  private Order order() {
    Order order = code.has(Trait.FIXED_ORDER) ? Order.FIXED : Order.FREE;
    for (Range annotation : member.annotations) {
      int list = code.find(annotation.from(), annotation.to(), "(");
      String route =
          list < annotation.to() && code.at(list + 1) == STRING ? code.unquoted(list + 1) : "";
      if (code.dialect.uses(Role.REGISTRATION) && route.startsWith("/")) {
        member.claims.add(code.text(annotation.from(), annotation.to()).replace('\'', '"'));
      }
      boolean registers = Items.isPattern(route) || code.has(list - 1, Role.REGISTRATION);
      order = registers && code.dialect.uses(Role.REGISTRATION) ? Order.DOUBTFUL : order;
    }
    return order;
  }

  private Label ofVariable(Declaration first) {
    Scope scope = member.scope;
    if (scope.isLocal()) {
      // With no keyword and no type it is an assignment. Of several names, Go's := needs one new.
      boolean assigns =
          first.modifiers().isEmpty()
              && code.dialect.form != Form.TYPE_FIRST
              && code.at(member.head + 1) != Code.COLON_EQUALS;
      Label label = declared(Kind.STATEMENT, Order.FIXED);
      return assigns || member.has(Role.REPEATABLE) ? label.withClaims(List.of()) : label;
    }
    if (first.parameters() != null && member.declarations.size() == 1) {
      return declared(member.functionKind(), Order.FREE);
    }
    if (code.has(Trait.NUMBERED_FIELDS)) {
      return ofNumbered(Kind.FIELD);
    }
    boolean ordered = (scope.ordered() && !first.has("static")) || runsCode();
    Label label = declared(first.kind(), ordered ? Order.DOUBTFUL : Order.FREE);
    return first.has("extern")
        ? Label.repeatable(label.kind(), Order.FREE, DECLARED + label.key(), first.name())
            .binding(first.name())
        : label;
  }

  /** No two constants of an enum, or fields of a message, may take one value. */
  private Label ofNumbered(Kind kind) {
    Label label = declared(kind, code.has(Trait.NUMBERED_FIELDS) ? Order.FREE : Order.DOUBTFUL);
    int value = member.value;
    return code.isAny(value, "(" + NUMBER + STRING)
        ? label.claiming("= " + code.text(value, code.find(value, member.to, ";[,")))
        : label;
  }

  /** Whether a first value comes from a call other than a constructor's, which may have effects. */
  private boolean runsCode() {
    boolean constructs = false;
    for (int at = member.value; at >= 0 && at < member.to; at++) {
      boolean calls =
          code.at(at) == '(' && code.isAny(at - 1, "$" + WORD) && !code.isKeyword(at - 1);
      boolean counts =
          code.isAny(at, "+-")
              && code.at(at + 1) == code.at(at)
              && code.dialect.form != Form.COMMAND;
      if ((calls && !constructs) || counts) {
        return true;
      }
      constructs = code.at(at) != '(' && (constructs || code.is(at, "new"));
    }
    return false;
  }
}
