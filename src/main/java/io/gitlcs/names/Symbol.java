package io.gitlcs.names;

import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.syntax.Declaration;
import io.gitlcs.syntax.Group;
import io.gitlcs.syntax.ImportedName;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A declaration, an import, a module or a nameless scope. What it holds is read on demand. */
public final class Symbol {
  /** The name under which a type has its constructors. */
  public static final String CONSTRUCTOR = "<init>";

  static final Set<String> CONSTRUCTORS = Set.of("constructor", "__init__");

  private static final Set<String> HEADER_LISTS =
      Set.of("annotations", "parameters", "names", "supertypes");
  private static final Pattern NO_BRANCH =
      Pattern.compile("\\w+\\s*\\(|#ifndef (\\w+)\\s+#define \\1\\b");

  /**
   * What the text around a declaration says about it.
   *
   * @param branch tells apart the branches of {@code #if}; 0 outside them
   * @param hidden whether it stands under {@code private:}
   */
  public record Setting(String namespace, int branch, boolean hidden) {}

  private final Facts file;
  private final @Nullable Symbol parent;
  private final Declaration declaration;
  private final Setting setting;
  private @Nullable Node node;
  private @Nullable Group group;
  private @Nullable ImportedName imported;
  private @Nullable List<Symbol> children;
  private final Map<String, List<Symbol>> members = new HashMap<>();

  private Symbol(Facts file, @Nullable Symbol parent, Declaration declaration, Setting setting) {
    this.file = file;
    this.parent = parent;
    this.declaration = declaration;
    this.setting = setting;
  }

  /** A package, folder or file that is seen from a file, under the key that its layout gives it. */
  public static Symbol module(Facts from, String key) {
    return new Symbol(from, null, plain(Kind.PACKAGE, key, 0, ""), new Setting("", 0, false));
  }

  static Symbol root(Facts file, Node node) {
    Symbol root = new Symbol(file, null, plain(Kind.BLOCK, "", 0, ""), new Setting("", 0, false));
    root.node = node;
    return root;
  }

  /** A member that has no node of its own, such as a parameter. */
  Symbol implied(Declaration member) {
    return new Symbol(file, this, member, setting);
  }

  static Declaration plain(Kind kind, String name, int offset, String type, String... modifiers) {
    List<String> none = List.of();
    return new Declaration(
        kind, name, offset, List.of(modifiers), none, "", none, type, null, none, true);
  }

  public Facts file() {
    return file;
  }

  public @Nullable Symbol parent() {
    return parent;
  }

  public Declaration declaration() {
    return declaration;
  }

  public Setting setting() {
    return setting;
  }

  public @Nullable Node node() {
    return node;
  }

  public @Nullable ImportedName imported() {
    return imported;
  }

  public String name() {
    return declaration.name();
  }

  public boolean is(Kind kind) {
    return declaration.kind() == kind;
  }

  public boolean has(String modifier) {
    return declaration.has(modifier) || (setting.hidden && modifier.equals("private"));
  }

  /** All that its declaration says which can matter to its users. */
  public String signature() {
    String origin = imported == null ? setting.namespace : imported.module() + imported.name();
    return origin
        + declaration.modifiers()
        + has("private")
        + declaration.annotations()
        + declaration.parameters()
        + declaration.type()
        + declaration.supertypes()
        + declaration.defined();
  }

  public boolean has(Feature feature) {
    return file.rules().has(feature);
  }

  public boolean isIn(Layout layout) {
    return file.rules().layout() == layout;
  }

  public boolean isCallable() {
    return is(Kind.METHOD) || is(Kind.FUNCTION);
  }

  public boolean isConstructor() {
    boolean namedAsType = file.rules().has(Feature.OVERLOADS) && name().equals(owner());
    return isCallable() && !owner().isEmpty() && (namedAsType || CONSTRUCTORS.contains(name()));
  }

  /** Whether it is a file, a namespace or a type, whose members other code can name. */
  public boolean isContainer() {
    return is(Kind.BLOCK) || is(Kind.TYPE) || is(Kind.VARIANT);
  }

  public boolean isLocal() {
    return parent != null && (!parent.isContainer() || parent.isLocal());
  }

  /** The function or field that it lies in, or else itself. */
  public Symbol member() {
    return parent != null && isLocal() ? parent.member() : this;
  }

  /** The simple name of the type that it extends from outside, as a method with a receiver does. */
  public String extended() {
    String type = declaration.container();
    List<Declaration.Parameter> list = declaration.parameters();
    if (list != null && !list.isEmpty() && list.get(0).modifiers().contains("this")) {
      type = list.get(0).type();
    }
    List<String> names = TypeNames.parse(type);
    return names.isEmpty() ? "" : names.get(names.size() - 1);
  }

  /** The simple name of the type or module that it belongs to; empty at the top of a file. */
  public String owner() {
    if (!declaration.container().isEmpty() || parent == null) {
      return extended();
    }
    return parent.name().isEmpty() && parent.is(Kind.BLOCK) ? parent.extended() : parent.name();
  }

  /** Its name after those of all that it stands in, by which it is known in another version. */
  public String qualifiedName() {
    String outer = parent == null ? "" : parent.qualifiedName();
    String own =
        declaration.container().isEmpty()
            ? name()
            : extended() + (name().isEmpty() ? "" : "." + name());
    return outer.isEmpty() || own.isEmpty() ? outer + own : outer + "." + own;
  }

  public int start() {
    return group != null ? group.from() : node != null ? node.start() : declaration.offset();
  }

  public int end() {
    return group != null ? group.to() : node != null ? node.end() : declaration.offset();
  }

  /** Whether it holds statements or members, and is not merely one statement or argument. */
  boolean isBlock() {
    return group != null ? group.role().equals("body") : !is(Kind.STATEMENT);
  }

  /** What it declares or imports under a name. Wildcard imports have the name {@code *}. */
  public List<Symbol> members(String name) {
    children();
    return members.getOrDefault(CONSTRUCTORS.contains(name) ? CONSTRUCTOR : name, List.of());
  }

  /** The symbols directly within it that have a node, in order. */
  public List<Symbol> children() {
    if (children == null) {
      children = new ArrayList<>();
      for (Group list :
          group != null ? List.of(group) : node != null ? node.groups() : List.<Group>of()) {
        if (HEADER_LISTS.contains(list.role())) {
          continue;
        }
        if (group != null || isContainer() || file.rules().has(Feature.FUNCTION_SCOPE)) {
          addAll(list, new Setting(setting.namespace, 0, false), children);
        } else {
          Symbol block = implied(ImpliedMembers.block(file, list));
          block.group = list;
          children.add(block);
        }
      }
      ImpliedMembers.of(this).forEach(member -> index(implied(member)));
    }
    return children;
  }

  public Symbol innermostAt(int offset) {
    Symbol child = imported == null ? childAt(offset) : null;
    return child == null ? this : child.innermostAt(offset);
  }

  /** The {@link #member} at an offset, which is found without reading any function's body. */
  Symbol memberAt(int offset) {
    Symbol child = isContainer() ? childAt(offset) : null;
    return child == null ? this : child.memberAt(offset);
  }

  private @Nullable Symbol childAt(int offset) {
    List<Symbol> inner = children();
    int low = 0;
    for (int high = inner.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (inner.get(middle).start() <= offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low > 0 && offset < inner.get(low - 1).end() ? inner.get(low - 1) : null;
  }

  private void addAll(Group list, Setting outer, List<Symbol> out) {
    NameRules rules = file.rules();
    Setting now = outer;
    for (Group.Item item : list.items()) {
      Node inner = item.node();
      Declaration first = inner.declarations().isEmpty() ? null : inner.declarations().get(0);
      String namespace =
          first == null || first.kind() != Kind.BLOCK
              ? now.namespace
              : now.namespace + (now.namespace.isEmpty() ? "" : ".") + first.name();
      if (inner.roughKind() == Kind.DIVIDER) {
        now = new Setting(namespace, now.branch, file.text().startsWith("private", inner.body()));
        continue;
      }
      boolean conditional =
          first == null
              && inner.imports().isEmpty()
              && (rules.has(Feature.FUNCTION_SCOPE) || inner.kind() == Kind.BLOCK);
      boolean open =
          first == null
              ? isOpenCase(inner)
              : first.kind() == Kind.BLOCK && rules.hasOpenNamespaces();
      if (conditional || open) {
        if (first != null) {
          index(implied(first));
        }
        for (Group body : inner.groups()) {
          // Neither an include guard nor Go's "const (" is a condition.
          boolean real =
              conditional
                  && !NO_BRANCH.matcher(file.text()).region(inner.body(), inner.end()).lookingAt();
          addAll(body, new Setting(namespace, real ? body.from() : now.branch, now.hidden), out);
        }
      } else if (inner.roughKind() != Kind.COMMENT) {
        add(inner, now, out);
      }
    }
  }

  /** The cases of a switch share one scope, except in Go. */
  private boolean isOpenCase(Node inner) {
    String key = inner.label().key();
    return (key.startsWith("case") || key.equals("default")) && !isIn(Layout.FOLDERS);
  }

  private void add(Node inner, Setting now, List<Symbol> out) {
    List<Symbol> symbols = new ArrayList<>();
    for (ImportedName name : inner.imports()) {
      String local = name.isWildcard() ? ImportedName.ALL : name.local();
      Symbol symbol = new Symbol(file, this, plain(Kind.IMPORT, local, name.offset(), ""), now);
      symbol.imported = name;
      symbols.add(symbol);
    }
    if (symbols.isEmpty()) {
      inner.declarations().forEach(each -> symbols.add(new Symbol(file, this, each, now)));
    }
    if (symbols.isEmpty()) {
      symbols.add(new Symbol(file, this, plain(Kind.STATEMENT, "", inner.body(), ""), now));
    }
    for (Symbol symbol : symbols) {
      symbol.node = inner;
      out.add(symbol);
      index(symbol);
      if (symbol.sharesMembers()) {
        symbol.children().forEach(this::index);
      }
    }
  }

  /** Whether its members are also those of its parent, as with an enum in C. */
  private boolean sharesMembers() {
    boolean inC = file.rules().layout() == Layout.INCLUDES && is(Kind.TYPE) && !has("class");
    return has("companion") || (inC && (has("enum") || name().isEmpty()));
  }

  private void index(Symbol member) {
    if (!member.name().isEmpty()
        && (member.imported != null || !member.name().equals(ImportedName.ALL))) {
      String name = member.isConstructor() ? CONSTRUCTOR : member.name();
      members.computeIfAbsent(name, key -> new ArrayList<>(1)).add(member);
    }
  }

  /** Its members that have a name, in no order. */
  public List<Symbol> members() {
    children();
    return members.values().stream().flatMap(List::stream).toList();
  }
}
