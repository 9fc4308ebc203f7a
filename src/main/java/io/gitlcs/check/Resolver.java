package io.gitlcs.check;

import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.names.Use;
import io.gitlcs.syntax.ImportedName;
import io.gitlcs.syntax.Kind;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the declarations that a use refers to in one version, from scope to scope. */
final class Resolver {
  /** The most imports, aliases and receivers that are followed one within another. */
  private static final int MAX_DEPTH = 48;

  final Snapshot files;
  final Modules modules;
  final Types types = new Types(this);
  final Families families = new Families(this);
  final Imports imports = new Imports(this);
  private final Map<Use, Lookup> resolved = new HashMap<>();
  private int depth;

  Resolver(Snapshot files, Modules modules) {
    this.files = files;
    this.modules = modules;
  }

  Lookup resolve(Use use) {
    Lookup known = resolved.get(use);
    if (known == null) {
      Lookup out = new Lookup(use.file(), symbol -> mayMean(use, symbol));
      // A variable may be defined by itself, so the lookup is unknown until it is done.
      resolved.put(use, Lookup.unknown(use.file()));
      nested(out, () -> search(use, out));
      resolved.put(use, out);
      return out;
    }
    return known;
  }

  void nested(Lookup out, Runnable search) {
    files.store.step();
    if (depth >= MAX_DEPTH) {
      out.unknown = true;
    } else {
      depth++;
      search.run();
      depth--;
    }
  }

  private void search(Use use, Lookup out) {
    Use receiver = use.receiver();
    Symbol imported = use.imported();
    if (imported != null) {
      imports.follow(imported, use.name(), out);
    } else if (use.form() == Use.Form.BARE && Types.isSelfOrSuper(use)) {
      out.found.addAll(types.of(use));
      out.unknown = out.found.isEmpty();
    } else if (use.form() == Use.Form.BARE) {
      inScope(use.scope(), use.start(), use.name(), out);
    } else {
      List<Symbol> owners = receiver == null ? List.of() : types.of(receiver);
      if (owners.isEmpty() && receiver != null && use.file().rules().has(Feature.FREE_EXTENSIONS)) {
        // A type from a library can still have extensions here.
        String type = types.declaredType(receiver);
        Lookup extensions =
            path(
                List.of(use.name()),
                use.scope(),
                use.start(),
                each -> each.extended().equals(type));
        out.found.addAll(extensions.found);
        out.unknown = type.isEmpty() || extensions.unknown || extensions.external != null;
        return;
      }
      out.unknown = owners.isEmpty();
      out.onType = receiver != null && !owners.isEmpty() && types.namesType(receiver);
      owners.forEach(owner -> member(owner, use.name(), out));
    }
  }

  private static boolean mayMean(Use use, Symbol symbol) {
    NameRules rules = use.file().rules();
    if (!rules.has(Feature.SEPARATE_METHODS)
        || use.form() == Use.Form.PATH
        || use.form() == Use.Form.IMPORT) {
      return true;
    }
    // The component of a record has no node, and is both a field and a method.
    boolean data =
        (symbol.is(Kind.FIELD) && symbol.node() != null)
            || (symbol.is(Kind.VARIABLE) && rules.has(Feature.TYPE_FIRST));
    return use.isCall() ? !data : !symbol.is(Kind.METHOD);
  }

  /** Looks up a dotted name, such as that of a type, as seen from an offset in a scope. */
  Lookup path(List<String> names, Symbol scope, int offset, Predicate<Symbol> wanted) {
    Facts from = scope.file();
    Lookup out = new Lookup(from, wanted);
    out.unknown = names.isEmpty();
    for (int i = 0; i < names.size() && !out.unknown; i++) {
      List<Symbol> owners = out.found;
      if (i > 0 && owners.isEmpty() && from.rules().layout() == Layout.PACKAGES) {
        owners = List.of(Symbol.module(from, String.join(".", names.subList(0, i))));
      }
      out = new Lookup(from, i + 1 < names.size() ? Types::hasMembers : wanted);
      if (i == 0 && scope.isIn(Layout.CRATES)) {
        inCrate(scope, offset, names.get(0), out);
      } else if (i == 0) {
        inScope(scope, offset, names.get(0), out);
      }
      for (Symbol owner : owners) {
        member(owner, names.get(i), out);
      }
    }
    return out;
  }

  /** The first name of a path may be in scope, or be that of a crate. */
  private void inCrate(Symbol scope, int offset, String name, Lookup out) {
    Symbol module = scope;
    while (module.parent() != null && !(module.is(Kind.BLOCK) && !module.name().isEmpty())) {
      module = Objects.requireNonNull(module.parent());
    }
    Symbol near = name.equals("self") ? module : name.equals("super") ? module.parent() : null;
    if (near != null) {
      out.found.add(near.parent() == null ? Symbol.module(near.file(), near.file().path()) : near);
    } else if (!name.equals("crate") && !name.equals("super")) {
      inScope(scope, offset, name, out);
    }
    String key = out.found.isEmpty() ? modules.find(scope.file(), name) : null;
    if (key != null) {
      out.found.add(Symbol.module(scope.file(), key));
    }
  }

  void inScope(Symbol innermost, int offset, String name, Lookup out) {
    Facts file = innermost.file();
    boolean implicitThis = file.rules().has(Feature.IMPLICIT_THIS);
    for (Symbol scope = innermost; scope != null && !out.isAnswered(); scope = scope.parent()) {
      files.store.step();
      out.unknown |= scope.declaration().typeParameters().contains(name);
      if (scope.is(Kind.TYPE) && implicitThis) {
        member(scope, name, out);
      }
      boolean holdsMethods =
          scope.is(Kind.TYPE) || (scope.is(Kind.BLOCK) && !scope.extended().isEmpty());
      // A value in the body of a class in Python sees the names before it, but a method does not.
      boolean inBody =
          file.rules().has(Feature.FUNCTION_SCOPE) && !isInFunction(innermost, scope, offset);
      if (!holdsMethods || inBody) {
        for (Symbol symbol : file.visible(scope, name, offset)) {
          if (Imports.isVisibleWithin(symbol)) {
            imports.take(symbol, out);
          }
        }
      }
      if (implicitThis && !scope.declaration().container().isEmpty() && !out.isAnswered()) {
        List<Symbol> receivers = types.extendedBy(scope);
        receivers.forEach(type -> member(type, name, out));
        out.unseen.addAll(receivers.isEmpty() ? Set.of(scope.extended()) : Set.of());
      }
      boolean overloaded =
          scope.parent() == null
              && file.rules().has(Feature.OVERLOADS)
              && out.found.stream().allMatch(each -> each.is(Kind.FUNCTION));
      if (scope.parent() == null && (!out.isAnswered() || overloaded)) {
        inOwnPackage(scope.innermostAt(offset), name, out);
      }
      if (!out.isAnswered()
          || overloaded
          || (file.rules().layout() == Layout.INCLUDES && scope.parent() == null)) {
        scope.members(ImportedName.ALL).forEach(each -> imports.wildcard(each, name, out));
      }
    }
  }

  /** Whether an offset lies in the body of a function within a scope. */
  private static boolean isInFunction(Symbol innermost, Symbol scope, int offset) {
    for (Symbol inner = innermost; inner != null && inner != scope; inner = inner.parent()) {
      if (inner.isCallable() && offset > inner.declaration().offset()) {
        return true;
      }
    }
    return false;
  }

  private void inOwnPackage(Symbol scope, String name, Lookup out) {
    Facts file = scope.file();
    Layout layout = file.rules().layout();
    if (layout == Layout.FOLDERS) {
      member(Symbol.module(file, Store.folderOf(file.path())), name, out);
    } else if (layout == Layout.PACKAGES) {

      String namespace = scope.setting().namespace();
      member(Symbol.module(file, namespace), name, out);
      while (!namespace.isEmpty() && scope.has(Feature.NESTED_NAMESPACES)) {
        namespace = namespace.substring(0, Math.max(0, namespace.lastIndexOf('.')));
        member(Symbol.module(file, namespace), name, out);
      }
    }
    boolean typesOnly = layout == Layout.PACKAGES && scope.has(Feature.TYPE_FIRST);
    boolean spansFiles = layout == Layout.FOLDERS || layout == Layout.PACKAGES;
    if (files.store.oneFile && spansFiles && (!typesOnly || name.matches("[A-Z].*"))) {
      out.unseen.add(Lookup.OTHER_FILES);
    }
  }

  /** Looks up a name in a module, a namespace or a type. */
  void member(Symbol owner, String name, Lookup out) {
    Layout layout = owner.file().rules().layout();
    if (owner.is(Kind.PACKAGE)) {
      imports.inModule(owner, name, out);
    } else if (owner.is(Kind.BLOCK) && layout == Layout.INCLUDES) {
      Lookup all =
          new Lookup(
              out.from,
              each -> out.wanted.test(each) && each.setting().namespace().contains(owner.name()));
      inScope(out.from.root(), Integer.MAX_VALUE, name, all);
      out.found.addAll(all.found);
      out.addDoubtsOf(all);
    } else if (owner.is(Kind.BLOCK)) {
      owner.members(name).forEach(each -> imports.take(each, out));
      owner.members(ImportedName.ALL).forEach(each -> imports.wildcard(each, name, out));
    } else {
      families.member(owner, name, out);
    }
  }
}
