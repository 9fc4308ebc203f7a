package io.gitlcs.syntax;

import io.gitlcs.syntax.Grammar.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells what a branch of tree-sitter's tree is as a member or an item, and what names it. */
final class TreeLabels {
  /** Where a list stands. */
  enum Scope {
    FILE,
    TYPE,
    /** In a type or a bundle whose fields have an order. */
    ORDERED,
    LOCAL;

    /** The scope of the lists within a member of this scope. */
    Scope inside(Label label, Branch member) {
      return switch (label.kind()) {
        case TYPE -> member.isOrdered() ? ORDERED : TYPE;
        case BLOCK, DIVIDER, IMPORT -> member.child("type") != null ? TYPE : this;
        default -> LOCAL;
      };
    }

    Scope within(Branch list) {
      return list.isOrdered() && this != LOCAL ? ORDERED : this;
    }
  }

  private static final Set<String> TESTS =
      Set.of("describe", "context", "it", "test", "specify", "suite", "scenario", "t.Run");
  private static final Set<String> VISIBILITIES =
      Set.of("private", "protected", "public", "module_function");
  private static final Set<String> REDECLARABLE = Set.of("_", "init");
  private static final Label STATEMENT = Label.unnamed(Kind.STATEMENT, Order.FIXED);

  private final Tokens tokens;
  private final Language language;
  private final EarlierVersions known;

  TreeLabels(Tokens tokens, EarlierVersions known) {
    this.known = known;
    this.tokens = tokens;
    language = tokens.language();
  }

  /** The member within any wrappers. */
  Branch core(Branch branch) {
    Branch core = branch;
    while (core.role() == Role.WRAPPER || (core.role() == Role.BUNDLE && !isParenthesized(core))) {
      List<Branch> parts = core.parts();
      if (parts.isEmpty() || core.child("source") != null) {
        break;
      }
      core = parts.get(parts.size() - 1);
    }
    return core;
  }

  private static boolean isParenthesized(Branch bundle) {
    return bundle.has("(") || bundle.child(Role.BODY) != null;
  }

  Label ofMember(Branch branch, Scope scope) {
    // Macros defeat a grammar in sound code. Elsewhere an error means that nothing is known.
    if (branch.hasError()
        && !(language.has(Trait.PREPROCESSOR) && tokens.isBalanced(branch.start, branch.end))) {
      return STATEMENT;
    }
    return known.labelOf(branch, scope, () -> withDefaultExport(read(branch, scope), branch));
  }

  private static Label withDefaultExport(Label label, Branch member) {
    return member.role() == Role.WRAPPER && member.has("export") && member.has("default")
        ? label.withClaims(
            Stream.concat(label.claims().stream(), Stream.of("export default")).toList())
        : label;
  }

  private Label read(Branch branch, Scope scope) {
    Branch core = core(branch);
    Kind kind = core.kind();
    if (kind == Kind.IMPORT || core.role() == Role.NAMES || core.child("source") != null) {
      return ofImport(branch, core);
    }
    if (core.role() == Role.BUNDLE) {
      return ofBlock(branch, core, scope);
    }
    if (core.role() == Role.CALL) {
      return ofCall(branch, core);
    }
    if (core.role() == Role.ASSIGNMENT) {
      return ofAssignment(core, scope);
    }
    if (kind == null) {
      return VISIBILITIES.contains(core.end - core.start < 16 ? core.text() : "")
          ? Label.repeatable(Kind.DIVIDER, Order.FIXED, core.text(), "")
          : STATEMENT;
    }
    return switch (kind) {
      case FUNCTION -> ofFunction(core, scope, "");
      case VARIABLE, FIELD -> ofVariable(core, scope);
      case TYPE -> declared(Kind.TYPE, Order.FREE, Declarators.names(core));
      case VARIANT -> declared(Kind.VARIANT, Order.DOUBTFUL, Declarators.names(core));
      case BLOCK -> ofBlock(branch, core, scope);
      case ATTRIBUTE -> Label.unique(Kind.ATTRIBUTE, Order.FREE, core.children().get(0).text());
      case DIVIDER -> Label.repeatable(Kind.DIVIDER, Order.FIXED, heading(core), "");
      default -> STATEMENT;
    };
  }

  private Label ofBlock(Branch branch, Branch core, Scope scope) {
    if (core.type.startsWith("namespace") && core.has(";")) {
      // Without braces it takes in the rest of the file.
      return STATEMENT;
    }
    Branch name = core.child("type") != null ? core.child("type") : core.child("name");
    Order order = scope == Scope.LOCAL ? Order.FIXED : Order.FREE;
    return Label.repeatable(Kind.BLOCK, order, heading(branch), name == null ? "" : name.text());
  }

  /** The first line, up to any brace. */
  private String heading(Branch branch) {
    int first = tokens.from(branch.start);
    int end = first + 1;
    while (end < tokens.from(branch.end) && !tokens.startsLine(end) && tokens.sign(end) != '{') {
      end++;
    }
    return joined(first, end);
  }

  private Label ofImport(Branch branch, Branch core) {
    int first = tokens.from(branch.start);
    int end = tokens.from(branch.end);
    Import statement = new Import(tokens, first, end);
    int names = first;
    while (names < end
        && tokens.sign(names) != '{'
        && !(names > first
            && core.role() == Role.NAMES
            && tokens.text(names - 1).equals("import"))) {
      names++;
    }
    int rest = end;
    for (int token = names; token < end; token++) {
      rest = tokens.sign(token) == '}' ? token + 1 : rest;
    }
    String key = joined(first, names) + (names < end ? " {} " : "") + joined(rest, end);
    String name = key;
    for (int token = first; token < end; token++) {
      name = tokens.type(token) == Tokens.Type.STRING ? tokens.text(token) : name;
    }
    boolean exports = tokens.text(first).equals("export");
    List<String> claims = new ArrayList<>(exports ? List.of() : statement.claims());
    if (names == end) {
      claims.add(key);
    }
    List<String> binds = exports ? List.of() : statement.binds();
    Order order = core.isOrdered() ? Order.DOUBTFUL : Order.FREE;
    return new Label(Kind.IMPORT, order, key, name, binds, claims);
  }

  private Label ofCall(Branch branch, Branch call) {
    int first = tokens.from(call.start);
    int title = first;
    while (title < first + 6
        && title < tokens.count()
        && tokens.type(title) != Tokens.Type.STRING) {
      title++;
    }
    if (title >= tokens.from(call.end) || tokens.type(title) != Tokens.Type.STRING) {
      return STATEMENT;
    }
    if (language.importWords().contains(tokens.text(first))) {
      return ofImport(branch, call);
    }
    String callee = tokens.text(first) + tokens.text(first + 1) + tokens.text(first + 2);
    boolean test = TESTS.contains(tokens.text(first)) || TESTS.contains(callee);
    String name = DataReader.unquoted(tokens.text(title));
    return test ? Label.repeatable(Kind.TEST, Order.DOUBTFUL, "test " + name, name) : STATEMENT;
  }

  private Label ofAssignment(Branch assignment, Scope scope) {
    Branch target = assignment.child("left");
    Branch value = assignment.child("right");
    if (target == null) {
      return STATEMENT;
    }
    if (value != null && value.role() == Role.LAMBDA && scope != Scope.LOCAL) {
      return Label.unique(Kind.FUNCTION, Order.FREE, target.text());
    }
    if (!target.children().isEmpty()) {
      return STATEMENT;
    }
    Label label = variable(List.of(target.text()), assignment, scope);
    return scope == Scope.LOCAL ? label.withClaims(List.of()) : label;
  }

  private Label ofVariable(Branch declaration, Scope scope) {
    if (Declarators.function(declaration) != null) {
      return ofFunction(declaration, scope, "declared ");
    }
    List<String> names = Declarators.names(declaration);
    if (names.isEmpty()) {
      return STATEMENT;
    }
    Branch declarator = declaration.parts().get(declaration.parts().size() - 1);
    Branch value = declarator.child("value");
    if (value != null && value.role() == Role.LAMBDA && scope != Scope.LOCAL) {
      return declared(Kind.FUNCTION, Order.FREE, names);
    }
    if (value != null && tokens.text(tokens.from(value.start)).equals("require")) {
      String key = String.join(",", names);
      return new Label(Kind.IMPORT, Order.FREE, key, key, names, names);
    }
    boolean member = declaration.kind() == Kind.FIELD && scope != Scope.ORDERED;
    Label label = variable(names, declaration, member ? Scope.TYPE : scope);
    boolean shadows =
        scope == Scope.LOCAL && (language == Language.RUST || language == Language.GO);
    return shadows ? label.withClaims(List.of()) : label;
  }

  private Label variable(List<String> names, Branch declaration, Scope scope) {
    if (scope == Scope.LOCAL) {
      return declared(Kind.STATEMENT, Order.FIXED, names);
    }
    boolean ordered = scope == Scope.ORDERED || runsCode(declaration);
    Kind kind = scope == Scope.FILE ? Kind.VARIABLE : Kind.FIELD;
    return declared(kind, ordered ? Order.DOUBTFUL : Order.FREE, names);
  }

  /** Whether a first value comes from a call other than a constructor's, which may have effects. */
  private boolean runsCode(Branch declaration) {
    boolean inValue = false;
    boolean constructs = false;
    for (int token = tokens.from(declaration.start);
        token < tokens.from(declaration.end);
        token++) {
      char sign = tokens.sign(token);
      if (sign == '{' && !inValue) {
        return false;
      }
      if (sign == '(' && inValue && !constructs && tokens.isName(token - 1)) {
        return true;
      }
      inValue |=
          sign == '='
              && tokens.sign(token + 1) != '>'
              && tokens.isBalanced(declaration.start, tokens.start(token));
      constructs = sign != '(' && (constructs || tokens.text(token).equals("new"));
    }
    return false;
  }

  private Label ofFunction(Branch function, Scope scope, String prefix) {
    List<String> names = Declarators.names(function);
    String name = names.isEmpty() ? function.type : names.get(0);
    String key = prefix + Signatures.key(tokens, function, name);
    boolean method = scope == Scope.TYPE || scope == Scope.ORDERED;
    Kind kind = method || function.child("receiver") != null ? Kind.METHOD : Kind.FUNCTION;
    if (REDECLARABLE.contains(name) && kind == Kind.FUNCTION && language == Language.GO) {
      return STATEMENT;
    }
    String claim = language.has(Trait.ERASURE) ? Signatures.erased(key) : key;
    return new Label(kind, Order.FREE, key, name, names, List.of(claim));
  }

  private static Label declared(Kind kind, Order order, List<String> names) {
    if (names.isEmpty() || names.get(0).equals("_")) {
      return Label.unnamed(kind, order);
    }
    return new Label(kind, order, String.join(",", names), names.get(0), names, names);
  }

  Label ofAnnotation(Branch annotation) {
    int first = tokens.from(annotation.start);
    int end = first;
    while (end < tokens.from(annotation.end) && "(]".indexOf(tokens.sign(end)) < 0) {
      end++;
    }
    String name = joined(first, end);
    Label label = Label.repeatable(Kind.ANNOTATION, Order.DOUBTFUL, name, name);
    // One with arguments may be meant to repeat.
    return tokens.sign(end) == '(' ? label : label.withClaims(List.of(name));
  }

  /** For an item of a list with separators, which is all of some sibling branches. */
  Label ofItem(Branch main, Role list, List<Branch> parts) {
    int first = tokens.from(main.start);
    int end = tokens.from(parts.get(parts.size() - 1).end);
    if (list == Role.NAMES) {
      return Label.unique(Kind.NAME, Order.FREE, joined(first, end));
    }
    if (list == Role.MEMBERS || list == Role.PARAMETERS) {
      List<String> names = Declarators.names(main);
      Kind kind = main.type.contains("field") ? Kind.FIELD : Kind.VARIANT;
      return list == Role.MEMBERS
          ? declared(kind, Order.DOUBTFUL, names)
          : declared(Kind.ARGUMENT, Order.FIXED, names);
    }
    String key = keyOf(main, first, end);
    if (key != null) {
      return Label.unique(Kind.KEY, list == Role.LIST ? Order.FREE : Order.DOUBTFUL, key);
    }
    if (list == Role.LIST && main.kind() == Kind.FUNCTION) {
      return ofFunction(main, Scope.TYPE, "");
    }
    // What a spread brings in depends on the keys before and after it.
    boolean spreads = tokens.sign(first) == '.' || tokens.sign(first) == '*';
    return list == Role.ARGUMENTS || spreads
        ? Label.unnamed(Kind.ARGUMENT, Order.FIXED)
        : Label.unnamed(Kind.ELEMENT, Order.DOUBTFUL);
  }

  private @Nullable String keyOf(Branch item, int first, int end) {
    List<Branch> children = item.children();
    boolean assigns =
        children.size() == 3 && List.of("=>", ":", "=").contains(children.get(1).type);
    boolean generic = item.type.endsWith("argument") || item.type.startsWith("array_element");
    if (item.kind() != Kind.KEY && !(assigns && generic)) {
      return null;
    }
    int keyEnd = children.isEmpty() ? end : tokens.from(children.get(0).end);
    return DataReader.unquoted(joined(first, keyEnd));
  }

  private String joined(int first, int end) {
    return Signatures.joined(tokens, first, end);
  }
}
