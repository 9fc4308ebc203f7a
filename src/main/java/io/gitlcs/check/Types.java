package io.gitlcs.check;

import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.names.TypeNames;
import io.gitlcs.names.Use;
import io.gitlcs.syntax.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the written types of expressions. It infers nothing. */
final class Types {
  private static final Pattern INFERRED = Pattern.compile("|var|(const )?auto\\W*");
  private static final Pattern FIRST_RESULT =
      Pattern.compile("^\\((?:(?!chan\\b)\\w+(?: |(?=\\*)))?([^,]+)(?:,.*)?\\)$");

  private final Resolver resolver;
  private final Map<Use, List<Symbol>> types = new HashMap<>();

  Types(Resolver resolver) {
    this.resolver = resolver;
  }

  static boolean hasMembers(Symbol symbol) {
    return symbol.isContainer() || symbol.is(Kind.PACKAGE);
  }

  static boolean isSelfOrSuper(Use use) {
    NameRules rules = use.file().rules();
    return rules.self().contains(use.name()) || use.name().equals(rules.parent());
  }

  boolean namesType(Use use) {
    return use.arguments() == null
        && (!isSelfOrSuper(use) || use.name().equals("Self"))
        && resolver.resolve(use).found.stream().anyMatch(symbol -> symbol.is(Kind.TYPE));
  }

  /** The type that is written for the variable that a use names; may be empty. */
  String declaredType(Use use) {
    List<Symbol> found = use.arguments() == null ? resolver.resolve(use).found : List.of();
    boolean variable = found.size() == 1 && !found.get(0).isCallable() && !hasMembers(found.get(0));
    return variable ? found.get(0).declaration().type().replaceAll("\\?$", "") : "";
  }

  /** What has the members that may follow a use after a dot; empty if that is not known. */
  List<Symbol> of(Use use) {
    // A variable may be defined by itself, so its type is unknown while it is looked for.
    List<Symbol> known = types.putIfAbsent(use, List.of());
    if (known == null) {
      known = search(use);
      types.put(use, known);
    }
    return known;
  }

  private List<Symbol> search(Use use) {
    NameRules rules = use.file().rules();
    if (use.form() == Use.Form.BARE
        && rules.layout() == Layout.CRATES
        && Set.of("crate", "super").contains(use.name())) {
      return resolver.path(List.of(use.name()), use.scope(), use.start(), Types::hasMembers).found;
    } else if (use.form() == Use.Form.BARE && isSelfOrSuper(use)) {
      List<Symbol> own = around(use.scope());
      return rules.self().contains(use.name()) || own.isEmpty() ? own : supertypes(own.get(0));
    }
    Lookup lookup = resolver.resolve(use);
    if (!lookup.isAnswered() && use.arguments() == null && use.form() != Use.Form.IMPORT) {
      // It may be the start of a qualified name.
      String key =
          rules.layout() == Layout.PACKAGES
              ? use.path()
              : rules.layout() == Layout.CRATES && use.form() == Use.Form.BARE
                  ? resolver.modules.find(use.file(), use.name())
                  : null;
      return key == null ? List.of() : List.of(Symbol.module(use.file(), key));
    }
    List<List<Symbol>> each = new ArrayList<>();
    for (Symbol symbol : lookup.unknown ? List.<Symbol>of() : lookup.found) {
      if (symbol.is(Kind.BLOCK) && rules.layout() == Layout.INCLUDES) {
        return List.of(symbol);
      }
      if (!isAnnouncement(symbol)) {
        resolver.nested(lookup, () -> each.add(valueType(symbol, use)));
      }
    }
    boolean partial = !lookup.found.isEmpty() && lookup.found.get(0).has("partial");
    return !each.isEmpty() && (partial || each.stream().distinct().count() == 1)
        ? each.get(0)
        : List.of();
  }

  private List<Symbol> valueType(Symbol symbol, Use use) {
    if (hasMembers(symbol)) {
      boolean constant = symbol.is(Kind.VARIANT) && !symbol.isIn(Layout.CRATES);
      return List.of(constant ? Objects.requireNonNull(symbol.parent()) : symbol);
    }
    boolean property = symbol.has("get") || symbol.declaration().annotations().contains("property");
    if (use.isCall() != (symbol.isCallable() && !property)) {
      return List.of();
    }
    String type = symbol.declaration().type();
    Use value =
        INFERRED.matcher(type).matches() && !symbol.isCallable()
            ? symbol.file().valueOf(symbol)
            : null;
    if (value != null) {
      return of(value);
    }
    // Of several results in Go, the first is the one that a variable is given.
    return written(
        symbol.isIn(Layout.FOLDERS) ? FIRST_RESULT.matcher(type).replaceFirst("$1") : type, symbol);
  }

  /** The type that a declaration names; empty if it is not one of the trees. */
  List<Symbol> written(String type, Symbol at) {
    // The members of a type do not count in its own header.
    boolean inHeader = at.is(Kind.TYPE) || type.equals(at.declaration().container());
    Symbol scope = inHeader ? Objects.requireNonNullElse(at.parent(), at) : at;
    List<String> names = TypeNames.parse(type);
    if (names.equals(List.of("Self"))) {
      return around(at);
    }
    Lookup lookup =
        resolver.path(names, scope, at.declaration().offset(), each -> each.is(Kind.TYPE));
    return lookup.found.stream().filter(each -> !lookup.unknown && !isAnnouncement(each)).toList();
  }

  /** A type that is only announced, as by {@code struct job;}, has its members elsewhere. */
  static boolean isAnnouncement(Symbol symbol) {
    boolean empty = !symbol.declaration().defined() && symbol.declaration().type().isEmpty();
    return empty && symbol.is(Kind.TYPE) && symbol.isIn(Layout.INCLUDES);
  }

  List<Symbol> extendedBy(Symbol extension) {
    String container = extension.declaration().container();
    return written(container.isEmpty() ? extension.extended() : container, extension);
  }

  /** The type whose method a scope lies in. */
  private List<Symbol> around(Symbol innermost) {
    for (Symbol scope = innermost; scope != null; scope = scope.parent()) {
      if (scope.is(Kind.TYPE)) {
        return List.of(scope);
      } else if (!scope.declaration().container().isEmpty()) {
        return extendedBy(scope);
      }
    }
    return List.of();
  }

  /** The direct supertypes, if all of them are known or a class comes first. */
  List<Symbol> supertypes(Symbol type) {
    List<Symbol> found = new ArrayList<>();
    for (String name : type.declaration().supertypes()) {
      List<Symbol> one = written(name, type);
      if (one.isEmpty() && (found.isEmpty() || type.has(Feature.FUNCTION_SCOPE))) {
        return List.of();
      }
      one.stream().filter(each -> found.isEmpty() || !each.has("interface")).forEach(found::add);
    }
    return found;
  }
}
