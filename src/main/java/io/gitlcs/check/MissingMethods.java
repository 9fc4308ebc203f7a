package io.gitlcs.check;

import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.Symbol;
import io.gitlcs.syntax.Kind;
import io.gitlcs.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what a new subtype of one side must now implement or call, and does not. */
record MissingMethods(Merge merge, Version side) {
  /** How Go says that a type implements an interface, as in {@code var _ Sink = (*File)(nil)}. */
  private static final Pattern ASSERTION = Pattern.compile("= (?:\\(\\*|&|new\\()?([\\w.]+)[){]");

  private static final Pattern INTERFACE_NAME =
      Pattern.compile("I[A-Z].*|(.*\\.)?(Generic|Protocol|.*ABCMeta)");

  void check(Symbol type) {
    List<Symbol> missing = missing(Version.RESULT, type);
    List<Symbol> own = missing == null || missing.isEmpty() ? List.of() : twins(side, type);
    if (missing == null
        || own.isEmpty()
        || !own.stream().allMatch(each -> List.of().equals(missing(side, each)))) {
      return;
    }
    if (twins(side.other(), type).stream()
        .allMatch(each -> List.of().equals(missing(side.other(), each)))) {
      Causes causes = new Causes(merge, side);
      Symbol method = missing.get(0);
      Finding.Site site = causes.site(type.file(), type.name(), type.declaration().offset());
      boolean isNew = merge.files(side).counterparts(merge.files(Version.RESULT), method).isEmpty();
      String what =
          method.isConstructor()
              ? "gives no arguments to " + method.owner()
              : "does not implement " + method.qualifiedName();
      merge.findings.add(
          causes.changed(
              Fault.INHERITED_METHOD,
              site,
              what,
              method,
              isNew && !method.isConstructor() ? "added" : "changed"));
    }
  }

  /** What a type must implement or call and does not; null if it is abstract, or in doubt. */
  private @Nullable List<Symbol> missing(Version version, Symbol type) {
    Types types = merge.resolver(version).types;
    Families families = merge.resolver(version).families;
    NameRules rules = type.file().rules();
    String text = type.file().text().substring(type.declaration().offset(), type.end());
    List<Symbol> required;
    Lookup family;
    if (type.is(Kind.VARIABLE)) {
      Matcher value = ASSERTION.matcher(text);
      List<Symbol> promised = types.written(type.declaration().type(), type);
      List<Symbol> given = value.find() ? types.written(value.group(1), type) : List.of();
      if (promised.isEmpty() || given.isEmpty()) {
        return null;
      }
      required = families.of(promised.get(0)).found;
      family = families.of(given.get(0));
    } else {
      family = families.of(type);
      required = type.is(Kind.BLOCK) ? types.supertypes(type) : family.found;
    }
    String header = text.substring(0, Math.max(0, text.indexOf('{')));
    boolean open =
        Stream.of("abstract", "interface", "trait", "sealed", "enum").anyMatch(type::has)
            && !(type.has("sealed") && rules.has(Feature.TYPE_FIRST));
    if (open
        || family.unknown
        || header.contains(" by ")
        || type.children().stream()
            .anyMatch(each -> isAbstract(each) || (each.is(Kind.STATEMENT) && type.is(Kind.BLOCK)))
        || (!type.is(Kind.BLOCK)
            && family.unseen.stream().anyMatch(name -> mayImplement(name, family)))) {
      return null;
    }
    List<Symbol> missing = new ArrayList<>();
    for (Symbol part : required) {
      for (Symbol method : part.isContainer() ? part.children() : List.<Symbol>of()) {
        if (isAbstract(method)
            && !rules.universal().contains(method.name())
            && !isImplemented(method, family, type)) {
          missing.add(method);
        }
      }
    }
    missing.addAll(uncalledConstructor(types, type));
    return missing;
  }

  /** A subclass without a constructor calls that of its superclass with no arguments. */
  private static List<Symbol> uncalledConstructor(Types types, Symbol type) {
    boolean implicit =
        type.has(Feature.TYPE_FIRST)
            && !type.name().isEmpty()
            && !type.has("partial")
            && type.declaration().parameters() == null
            && type.members(Symbol.CONSTRUCTOR).isEmpty()
            && !type.file().text().contains("using " + type.declaration().supertypes().get(0));
    List<Symbol> constructors =
        implicit
            ? types.supertypes(type).stream()
                .limit(1)
                .flatMap(each -> each.members(Symbol.CONSTRUCTOR).stream())
                .toList()
            : List.of();
    return constructors.stream().anyMatch(each -> Overrides.required(each) == 0)
        ? List.of()
        : constructors;
  }

  /** Whether a supertype that is not in the trees may be a class, which could have any method. */
  private static boolean mayImplement(String name, Lookup family) {
    return !INTERFACE_NAME.matcher(name).matches()
        && family.found.stream().noneMatch(part -> listsInterface(part, name));
  }

  private static boolean listsInterface(Symbol type, String name) {
    String text = type.file().text();
    int start = type.declaration().offset();
    String header =
        text.substring(start, Math.max(start, Math.min(type.end(), text.indexOf('{', start))));
    int list = type.has("interface") ? header.indexOf("extends") : header.indexOf("implements");
    return list >= 0 && Words.in(header.substring(list)).containsAll(Words.in(name));
  }

  private static boolean isImplemented(Symbol method, Lookup family, Symbol type) {
    for (Symbol part : family.found) {
      for (Symbol each : part.isContainer() ? part.members(method.name()) : List.of(part)) {
        // In Go, a struct has the methods of an interface that it embeds.
        boolean concrete = !isAbstract(each) || type.is(Kind.VARIABLE);
        if (concrete && each.name().equals(method.name()) && Overrides.fits(each, method)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Symbol> twins(Version version, Symbol type) {
    Snapshot files = merge.files(version);
    Facts file = files.facts(files.pathOf(merge.files(Version.RESULT), type.file().path()));
    return (file == null ? List.<Symbol>of() : Inheritance.subtypes(file, null))
        .stream()
            .filter(
                each ->
                    each.qualifiedName().equals(type.qualifiedName())
                        && each.declaration().type().equals(type.declaration().type()))
            .filter(
                each ->
                    !type.name().isEmpty()
                        || each.declaration().supertypes().equals(type.declaration().supertypes()))
            .toList();
  }

  private static boolean isAbstract(Symbol member) {
    Symbol type = member.parent();
    boolean inInterface = type != null && (type.has("interface") || type.has("trait"));
    // A property of C# has a body even if its accessors have none.
    boolean hollow =
        inInterface
            && member.is(Kind.FIELD)
            && member.file().lineTextAt(member.declaration().offset()).matches(".*\\{ *[gs]et;.*");
    boolean required =
        (hollow || !member.declaration().defined())
            && !member.has("?")
            && !member.has("static")
            && !member.name().isEmpty();
    return (member.has("abstract") && !member.is(Kind.TYPE))
        || (inInterface && required && !member.has("interface") && !member.has("class"))
        || member.declaration().annotations().stream()
            .anyMatch(name -> name.endsWith("abstractmethod"));
  }
}
