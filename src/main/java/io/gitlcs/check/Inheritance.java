package io.gitlcs.check;

import io.gitlcs.check.Finding.Nature;
import io.gitlcs.names.ChangedWords;
import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Declaration.Passing;
import io.gitlcs.syntax.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the new subtypes and overrides of one side that no longer fit their supertypes. */
record Inheritance(Merge merge, Version side) {
  /** How Go says that a type implements an interface, as in {@code var _ Sink = (*File)(nil)}. */
  private static final Pattern ASSERTION = Pattern.compile("= (?:\\(\\*|&|new\\()?([\\w.]+)[){]");

  static boolean isAbstract(Symbol member) {
    Symbol type = member.parent();
    boolean inInterface = type != null && (type.has("interface") || type.has("trait"));
    // A property of C# has a body even if its accessors have none.
    boolean hollow =
        member.is(Kind.FIELD)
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

  static boolean isMarkedOverride(Symbol member) {
    Symbol block = member.parent();
    return member.has("override")
        || member.declaration().annotations().stream()
            .anyMatch(name -> name.equalsIgnoreCase("override"))
        || (block != null && block.is(Kind.BLOCK) && !block.declaration().supertypes().isEmpty());
  }

  void check(String path, ChangedWords fresh) {
    Delta other = merge.since(side);
    boolean suspect =
        (fresh.addsSubtype() && other.changesContract)
            || !Collections.disjoint(other.changed, fresh.addsSubtype() ? fresh.used : fresh.added);
    Facts file = suspect ? merge.files(Version.RESULT).facts(path) : null;
    for (Symbol type : file == null ? List.<Symbol>of() : subtypes(file, fresh)) {
      int body = type.children().isEmpty() ? type.end() : type.children().get(0).start();
      int firstNew = fresh.newLines.nextSetBit(type.file().lineAt(type.declaration().offset()));
      if (other.changesContract && firstNew >= 0 && firstNew <= type.file().lineAt(body)) {
        checkComplete(type);
      }
      for (Symbol member : type.children()) {
        boolean isNew = fresh.newLines.get(type.file().lineAt(member.declaration().offset()));
        if (isNew && other.changed.contains(member.name()) && !member.isConstructor()) {
          checkOverride(type, member);
        }
      }
    }
  }

  /** The types with supertypes, at any depth, that reach into some new lines, or all if null. */
  private static List<Symbol> subtypes(Facts file, @Nullable ChangedWords fresh) {
    List<Symbol> all = new ArrayList<>(List.of(file.root()));
    for (int i = 0; i < all.size(); i++) {
      for (Symbol child : all.get(i).children()) {
        int line =
            fresh == null
                ? 0
                : (child.isContainer() ? fresh.newLines : fresh.subtypeLines)
                    .nextSetBit(file.lineAt(child.start()));
        if (line >= 0 && line <= file.lineAt(child.end())) {
          all.add(child);
        }
      }
    }
    boolean go = file.rules().layout() == Layout.FOLDERS;
    all.removeIf(
        each ->
            go
                ? !each.is(Kind.VARIABLE) || each.declaration().type().isEmpty()
                : !each.isContainer() || each.declaration().supertypes().isEmpty());
    return all;
  }

  private List<Symbol> twins(Version version, Symbol type) {
    Snapshot files = merge.files(version);
    Facts file = files.facts(files.pathOf(merge.files(Version.RESULT), type.file().path()));
    return (file == null ? List.<Symbol>of() : subtypes(file, null))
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

  private void checkComplete(Symbol type) {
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
    return constructors.stream().anyMatch(each -> required(each) == 0) ? List.of() : constructors;
  }

  /** Whether a supertype that is not in the trees may be a class, which could have any method. */
  private static boolean mayImplement(String name, Lookup family) {
    Pattern listed =
        Pattern.compile(
            "(?:implements|interface \\w+[^{]* extends) [^{]*\\b" + Pattern.quote(name) + "\\b");
    return !name.matches("I[A-Z].*|(.*\\.)?(Generic|Protocol|.*ABCMeta)")
        && family.found.stream()
            .noneMatch(
                part -> listed.matcher(part.file().text()).region(part.start(), part.end()).find());
  }

  private static boolean isImplemented(Symbol method, Lookup family, Symbol type) {
    for (Symbol part : family.found) {
      for (Symbol each : part.isContainer() ? part.members(method.name()) : List.of(part)) {
        // In Go, a struct has the methods of an interface that it embeds.
        boolean concrete = !isAbstract(each) || type.is(Kind.VARIABLE);
        if (concrete && each.name().equals(method.name()) && overrides(each, method)) {
          return true;
        }
      }
    }
    return false;
  }

  private void checkOverride(Symbol type, Symbol member) {
    Lookup family = merge.resolver(Version.RESULT).families.of(type);
    Symbol fitting = overridden(family, member);
    if (family.unknown || (fitting != null && !fitting.has("final"))) {
      return;
    }
    Snapshot result = merge.files(Version.RESULT);
    Causes causes = new Causes(merge, side);
    Finding.Site site = causes.site(member.file(), member.name(), member.declaration().offset());
    for (Symbol twin : merge.files(side).counterparts(result, member)) {
      Lookup before = merge.resolver(side).families.of(Objects.requireNonNull(twin.parent()));
      Symbol target = twin.signature().equals(member.signature()) ? overridden(before, twin) : null;
      if (target == null
          || target.has("final")
          || !before.unseen.containsAll(family.unseen)
          || (isMarkedOverride(target) && !family.unseen.isEmpty())) {
        continue;
      }
      String what = "overrides " + target.qualifiedName();
      List<Symbol> still = result.counterparts(merge.files(side), target);
      Finding finding =
          still.isEmpty()
              ? causes.declarationGone(Fault.INHERITED_METHOD, site, what, target, null)
              : causes.changed(
                  Fault.INHERITED_METHOD,
                  site,
                  what,
                  still.get(0),
                  fitting == null ? "changed" : "made final");
      // Without a mark, a method still builds, and is wrong only if its callers have moved on.
      boolean known =
          merge.findings.stream()
              .anyMatch(
                  each ->
                      each.fault() == Fault.INHERITED_METHOD
                          && each.use().path().equals(site.path())
                          && each.cause().name().equals(member.name()));
      Nature nature = finding.cause().nature();
      if (!known
          && (isMarkedOverride(member)
              || nature == Nature.RENAMED
              || (nature == Nature.CHANGED
                  && (fitting != null || !member.has(Feature.OVERLOADS))))) {
        merge.findings.add(finding);
      }
      return;
    }
  }

  private static @Nullable Symbol overridden(Lookup family, Symbol member) {
    return family.found.stream()
        .filter(part -> part != member.parent() && part.is(Kind.TYPE))
        .flatMap(part -> part.members(member.name()).stream())
        .filter(
            each ->
                !each.has("private")
                    && !each.has("static")
                    && (each.isCallable() || isMarkedOverride(member))
                    && overrides(member, each))
        .findFirst()
        .orElse(null);
  }

  /** Whether the parameters of one method let it stand for another. */
  private static boolean overrides(Symbol method, Symbol inherited) {
    List<Parameter> own = Calls.parameters(method, false);
    List<Parameter> others = Calls.parameters(inherited, false);
    NameRules rules = method.file().rules();
    if (own == null || others == null || rules.has(Feature.LOOSE_CALLS)) {
      return true;
    } else if (rules.layout() == Layout.RELATIVE) {
      return required(method) <= others.size()
          || others.stream().anyMatch(each -> each.passing() == Passing.VARIADIC);
    } else if (rules.has(Feature.FUNCTION_SCOPE)) {
      return own.size() >= required(inherited)
          || own.stream().anyMatch(each -> each.passing().name().startsWith("VARIADIC"));
    }
    for (int i = 0;
        own.size() == others.size() && rules.has(Feature.OVERLOADS) && i < own.size();
        i++) {
      String type = erased(others.get(i).type());
      boolean generic =
          Stream.of(inherited, Objects.requireNonNull(inherited.parent()), method)
              .anyMatch(
                  each -> each.declaration().typeParameters().contains(type.replace("[]", "")));
      if (!generic
          && rules.equals(inherited.file().rules())
          && rules.layout() == Layout.PACKAGES
          && !type.equalsIgnoreCase(erased(own.get(i).type()))) {
        return false;
      }
    }
    return own.size() == others.size();
  }

  private static long required(Symbol method) {
    return Objects.requireNonNullElse(Calls.parameters(method, false), List.<Parameter>of())
        .stream()
        .filter(each -> !each.optional() && each.passing() == Passing.POSITIONAL)
        .count();
  }

  private static String erased(String type) {
    return type.replaceAll("<.*>|\\w+\\.(?=\\w)|\\?|\\(.*|\\[]$|\\.\\.\\.", "");
  }
}
