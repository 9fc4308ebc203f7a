package io.gitlcs.names;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.diff.Text;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.syntax.ImportedName;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Tokens;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one version of a file declares, imports and uses. A name is read when it is first asked for,
 * so one thread may use this. Texts have one character for each byte.
 */
public final class Facts {
  /** The name of a member that stands for any other, as Python's does. */
  public static final String ANY_MEMBER = "__getattr__";

  /** A token of the file, or of the code within one of its strings. */
  record Token(Tokens tokens, int index) {}

  /** The mentions of one name in one member: its uses, declarations and further locals. */
  private record Found(List<Use> uses, List<Symbol> declared, Map<Symbol, List<Symbol>> locals) {}

  private record Key(String name, Symbol scope) {}

  private final String path;
  private final Text source;
  private final Tokens tokens;
  private final NameRules rules;
  private final String text;

  private final String namespace;
  private final Symbol root;
  private final Map<String, Map<Symbol, List<Token>>> tokensByMember = new HashMap<>();
  private final Map<Key, Found> mentions = new HashMap<>();
  private final Map<Key, List<Symbol>> locals = new HashMap<>();
  private @Nullable Map<Integer, Symbol> imports;

  private Facts(String path, Text source, NameRules rules, Node node) {
    this.path = path;
    this.source = source;
    tokens = source.tokens();
    this.rules = rules;
    namespace = source.outline().namespace();
    text = new String(tokens.bytes(), ISO_8859_1);

    root = Symbol.root(this, node);
  }

  /** Null if the names of the language are not followed, or the text has no outline. */
  public static @Nullable Facts of(String path, Text source) {
    NameRules rules = NameRules.of(source.language());
    Node node = rules == null ? null : source.outline().root();
    return rules == null || node == null ? null : new Facts(path, source, rules, node);
  }

  public Text source() {
    return source;
  }

  public String path() {
    return path;
  }

  public Tokens tokens() {
    return tokens;
  }

  public NameRules rules() {
    return rules;
  }

  public String text() {
    return text;
  }

  /** The package that is declared for the whole file; may be empty. */
  public String namespace() {
    return namespace;
  }

  public Symbol root() {
    return root;
  }

  /** The line of an offset, counted from 1. */
  public int lineAt(int offset) {
    return source.lines().lineAt(offset) + 1;
  }

  /** The line of an offset, without the white space at its ends. */
  public String lineTextAt(int offset) {
    return lineText(lineAt(offset));
  }

  public String lineText(int line) {
    return text.substring(source.lines().start(line - 1), source.lines().end(line - 1)).strip();
  }

  /** The uses of a name, outside imports. */
  public List<Use> uses(String name) {
    return uses(name, member -> true);
  }

  /** The same within some members. The bodies of the others are not read. */
  public List<Use> uses(String name, Predicate<Symbol> members) {
    return mentionsOf(name, members).flatMap(each -> each.uses.stream()).toList();
  }

  /** The declarations and imports of a name that the outline has, at any depth. */
  public List<Symbol> declarations(String name) {
    return mentionsOf(name, member -> true).flatMap(each -> each.declared.stream()).toList();
  }

  /** The locals of a name that the outline lacks, such as those of loops and patterns. */
  public List<Symbol> bindings(String name) {
    return mentionsOf(name, member -> true)
        .flatMap(each -> each.locals.values().stream())
        .flatMap(List::stream)
        .sorted(Comparator.comparing(Symbol::start))
        .toList();
  }

  /** Each import, as a use of what it names. */
  public List<Use> imports() {
    List<Use> uses = new ArrayList<>();
    for (Symbol symbol : importsByOffset().values()) {
      ImportedName name = Objects.requireNonNull(symbol.imported());
      String shown = name.name().isEmpty() || name.isWildcard() ? name.module() : name.name();
      uses.add(new Use(this, shown, name.offset(), Use.Form.IMPORT, null, null, false));
    }
    return uses;
  }

  @Nullable Symbol importAt(int offset) {
    return importsByOffset().get(offset);
  }

  private Map<Integer, Symbol> importsByOffset() {
    if (imports == null) {
      imports = new TreeMap<>();
      Set<Symbol> scopes = new HashSet<>(Set.of(root));
      for (String word : List.of("import", "use", "require")) {
        occurrences(word).stream()
            .filter(
                each ->
                    each.tokens.isKeyword(each.index) || each.tokens.sign(each.index + 1) == '(')
            .forEach(each -> scopes.add(root.innermostAt(each.tokens.start(each.index)).parent()));
      }
      scopes.remove(null);
      for (Symbol child : scopes.stream().flatMap(scope -> scope.children().stream()).toList()) {
        if (child.is(Kind.IMPORT)) {
          imports.putIfAbsent(child.declaration().offset(), child);
        }
      }
    }
    return imports;
  }

  /** What a scope itself binds a name to, as seen from an offset. */
  public List<Symbol> visible(Symbol scope, String name, int offset) {
    List<Symbol> all = new ArrayList<>(scope.members(name));
    all.addAll(locals.computeIfAbsent(new Key(name, scope), this::readLocals));
    if (scope.isContainer() || rules.has(Feature.FUNCTION_SCOPE)) {
      return all;
    }
    Symbol latest = null;
    for (Symbol local : all) {
      boolean begun =
          local.end() <= offset || !local.is(Kind.VARIABLE) || rules.layout() == Layout.RELATIVE;
      latest =
          begun && (latest == null || (local.end() > latest.end() && local.start() <= offset))
              ? local
              : latest;
    }
    return latest == null ? List.of() : List.of(latest);
  }

  /** The last use of the expression at an offset, if that is one chain of names and calls. */
  public @Nullable Use expressionAt(int offset) {
    int at = tokens.from(offset);
    boolean isCode = at < tokens.count() && tokens.start(at) == offset;
    return isCode ? new UseReader(this, tokens, rules).expression(at) : null;
  }

  /** The same for a variable's first value. */
  public @Nullable Use valueOf(Symbol variable) {
    int name = tokens.from(variable.declaration().offset());
    // Of the results of a call in Go, only the first is followed.
    boolean first = rules.layout() == Layout.FOLDERS && tokens.sign(name - 1) != ',';
    int sign = first && tokens.sign(name + 1) == ',' ? name + 3 : name + 1;
    int value =
        Signs.isPair(tokens, sign, ":=")
            ? sign + 2
            : Signs.isAssignment(tokens, sign) ? sign + 1 : -1;
    boolean alone = tokens.is(name, variable.name()) && tokens.sign(name - 1) != ',';
    return alone ? new UseReader(this, tokens, rules).expression(value) : null;
  }

  private List<Symbol> readLocals(Key key) {
    // A statement outside any function may declare a name for the file or the type around it.
    Symbol own = key.scope.member();
    return mentionsOf(
            key.name, member -> member == own || (member.parent() == own && !member.isCallable()))
        .flatMap(each -> each.locals.getOrDefault(key.scope, List.of()).stream())
        .toList();
  }

  private Stream<Found> mentionsOf(String name, Predicate<Symbol> members) {
    Map<Symbol, List<Token>> found =
        tokensByMember.computeIfAbsent(
            name,
            absent ->
                occurrences(name).stream()
                    .collect(
                        Collectors.groupingBy(
                            each -> root.memberAt(each.tokens.start(each.index)),
                            LinkedHashMap::new,
                            Collectors.toList())));
    return found.entrySet().stream()
        .filter(each -> members.test(each.getKey()))
        .map(
            each ->
                mentions.computeIfAbsent(
                    new Key(name, each.getKey()), absent -> read(name, each.getValue())));
  }

  private Found read(String name, List<Token> occurrences) {
    Found known = new Found(new ArrayList<>(), new ArrayList<>(), new HashMap<>());
    for (Token each : occurrences) {
      int offset = each.tokens.start(each.index);
      Symbol scope = root.innermostAt(offset);
      Symbol declared = declaredAt(scope, name, offset);
      if (declared != null) {
        known.declared.add(declared);
        Use defined =
            rules.layout() == Layout.INCLUDES
                    && !declared.isConstructor()
                    && !declared.declaration().container().isEmpty()
                ? new UseReader(this, tokens, rules).read(each.index)
                : null;
        if (defined != null) {
          // A definition outside a class needs the declaration within it.
          known.uses.add(
              new Use(this, name, offset, defined.form(), defined.receiver(), null, false));
        }
      } else if (!scope.is(Kind.IMPORT)) {
        boolean parameter =
            scope.members(name).stream()
                .anyMatch(member -> member.node() == null && member.is(Kind.VARIABLE));
        Symbol local = parameter ? null : new Bindings(this, each.tokens, rules).at(each.index);
        Use use = local == null ? new UseReader(this, each.tokens, rules).read(each.index) : null;
        if (local != null && local.parent() != null) {
          known.locals.computeIfAbsent(local.parent(), key -> new ArrayList<>()).add(local);
        } else if (use != null) {
          known.uses.add(use);
        }
      }
    }
    return known;
  }

  private static @Nullable Symbol declaredAt(Symbol scope, String name, int offset) {
    if (scope.declaration().offset() == offset && scope.name().equals(name)) {
      return scope;
    }
    for (Symbol outer = scope.parent(); outer != null; outer = outer.parent()) {
      for (Symbol member : outer.members(name)) {
        if ((member.declaration().offset() == offset
            || (scope.is(Kind.IMPORT) && member.start() == scope.start()))) {
          return member;
        }
      }
    }
    return null;
  }

  List<Token> occurrences(String name) {
    List<Token> found = new ArrayList<>();
    for (int at = name.isEmpty() ? -1 : text.indexOf(name); at >= 0; ) {
      int token = tokens.at(at);
      if (token == tokens.count()) {
        break;
      }
      if (tokens.type(token) == Tokens.Type.WORD && tokens.is(token, name)) {
        found.add(new Token(tokens, token));
      }
      for (Tokens code : tokens.interpolations(token)) {
        for (int inner = 0; inner < code.count(); inner++) {
          if (code.is(inner, name)) {
            found.add(new Token(code, inner));
          }
        }
      }
      at = text.indexOf(name, tokens.end(token));
    }
    return found;
  }
}
