package io.gitlcs.check;

import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.names.Use;
import io.gitlcs.names.Use.Arguments;
import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Declaration.Passing;
import io.gitlcs.syntax.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether the declarations that a use refers to can take it. */
record Fit(Resolver resolver) {
  /**
   * Why a declaration cannot take a use.
   *
   * @param predicate what was done to it, as in "made private"
   */
  record Misfit(Fault fault, Symbol symbol, String predicate) {}

  /** Null if any of the declarations can take the use. */
  @Nullable Misfit of(Use use, List<Symbol> found, boolean onType) {
    Misfit first = null;
    for (Symbol symbol : found) {
      Misfit misfit = of(use, symbol, onType);
      if (misfit == null) {
        return null;
      }
      first = first == null ? misfit : first;
    }
    return first;
  }

  private @Nullable Misfit of(Use use, Symbol symbol, boolean onType) {
    NameRules rules = symbol.file().rules();
    Arguments arguments = use.arguments();
    if (isHidden(symbol, use)) {
      return new Misfit(Fault.REMOVED_NAME, symbol, "made private");
    } else if (use.assigned() && isReadOnly(symbol, use)) {
      return new Misfit(Fault.CHANGED_SIGNATURE, symbol, "made read-only");
    } else if (arguments == null) {
      return null;
    } else if (arguments.literal()) {
      return symbol.isContainer() ? literal(symbol, arguments) : null;
    } else if (symbol.is(Kind.TYPE)) {
      return construction(use, symbol, arguments);
    }
    boolean needsObject = rules.has(Feature.TYPE_FIRST) && rules.layout() == Layout.PACKAGES;
    Symbol caller = use.scope().member();
    boolean lacksObject =
        onType
            || (use.form() == Use.Form.BARE
                && caller.has("static")
                && caller.parent() == symbol.parent());
    if (needsObject && lacksObject && symbol.is(Kind.METHOD) && !symbol.has("static")) {
      return new Misfit(Fault.CHANGED_SIGNATURE, symbol, "made an instance method");
    }
    return new Calls(resolver)
        .misfit(
            use,
            symbol,
            Calls.parameters(symbol, onType || use.form() == Use.Form.BARE),
            arguments);
  }

  private static boolean isHidden(Symbol symbol, Use use) {
    String home = symbol.file().path();
    String from = use.file().path();
    Symbol parent = symbol.parent();
    if (parent == null || symbol.is(Kind.VARIANT) || home.equals(from)) {
      return false;
    }
    NameRules rules = symbol.file().rules();
    boolean inherits = parent.has("interface") || parent.has("trait") || parent.is(Kind.VARIANT);
    if (rules.layout() == Layout.CRATES) {
      String module = home.replaceFirst("((^|(?<=/))(mod|lib|main))?\\.rs$", "");
      return !symbol.has("pub")
          && !inherits
          && !symbol.is(Kind.PACKAGE)
          && parent.declaration().supertypes().isEmpty()
          && !from.startsWith(module);
    }
    boolean ownCode =
        parent.has("partial")
            || (rules.layout() == Layout.INCLUDES
                && (symbol.file().text().contains("friend")
                    || use.file().text().contains(parent.name() + "::")));
    boolean packageOnly =
        rules.has(Feature.SEPARATE_METHODS)
            && symbol.node() != null
            && !inherits
            && !symbol.has("public")
            && !symbol.has("protected")
            && !symbol.file().namespace().equals(use.file().namespace());
    return (symbol.has("private") && !ownCode) || packageOnly;
  }

  /** A constructor may give a field its one value, and in C the word is part of the type. */
  private static boolean isReadOnly(Symbol symbol, Use use) {
    boolean marked = Stream.of("final", "const", "val", "readonly").anyMatch(symbol::has);
    Symbol member = use.scope().member();
    boolean hasValue =
        symbol.is(Kind.FIELD)
            ? member.isCallable() && !member.isConstructor()
            : symbol.declaration().defined();
    return marked && hasValue && !symbol.isIn(Layout.INCLUDES);
  }

  private @Nullable Misfit construction(Use use, Symbol type, Arguments arguments) {
    NameRules rules = type.file().rules();
    Lookup family = resolver.families.of(type);
    List<Symbol> constructors = new ArrayList<>();
    List<Parameter> fields = new ArrayList<>();
    boolean inherits = !rules.has(Feature.OVERLOADS);
    for (Symbol part : family.found) {
      if (Calls.isDecorated(part) || !part.members("__new__").isEmpty() || family.unknown) {
        return null;
      }
      if (part == type
          || part.has("partial")
          || (inherits && constructors.isEmpty() && fields.isEmpty())) {
        constructors.addAll(part.members(Symbol.CONSTRUCTOR));
        constructors.addAll(part.declaration().parameters() == null ? List.of() : List.of(part));
      }
      if (constructors.isEmpty() && isRecordOfFields(part)) {
        fields.addAll(0, fieldsOf(part, fields));
      }
    }
    if (constructors.isEmpty()) {
      boolean known =
          isRecordOfFields(type)
              || (rules.layout() == Layout.PACKAGES
                  && !type.has("interface")
                  && !type.has("delegate")
                  && type.declaration().type().isEmpty());
      return known && (!inherits || Set.of("NamedTuple").containsAll(family.unseen))
          ? new Calls(resolver).misfit(use, type, fields, arguments)
          : null;
    }
    Misfit misfit = null;
    for (Symbol each : constructors.stream().filter(one -> fields.isEmpty()).toList()) {
      misfit =
          isHidden(each, use)
              ? new Misfit(Fault.REMOVED_NAME, each, "made private")
              : new Calls(resolver).misfit(use, each, Calls.parameters(each, false), arguments);
      if (misfit == null) {
        break;
      }
    }
    return type.has("struct")
            && arguments.positional().isEmpty()
            && rules.layout() == Layout.PACKAGES
        ? null
        : misfit;
  }

  private static boolean isRecordOfFields(Symbol type) {
    return type.declaration().supertypes().contains("NamedTuple")
        || type.declaration().annotations().stream().anyMatch(name -> name.endsWith("dataclass"));
  }

  private static List<Parameter> fieldsOf(Symbol type, List<Parameter> later) {
    return type.children().stream()
        .filter(
            each ->
                each.is(Kind.FIELD)
                    && !each.declaration().type().matches("|.*(ClassVar|KW_ONLY).*"))
        .filter(each -> later.stream().noneMatch(other -> other.name().equals(each.name())))
        .map(
            each ->
                new Parameter(
                    each.name(), "", List.of(), Passing.POSITIONAL, each.declaration().defined()))
        .toList();
  }

  /** The keys of a literal are uses of their own, so only what it lacks is looked for here. */
  private @Nullable Misfit literal(Symbol type, Arguments arguments) {
    NameRules rules = type.file().rules();
    boolean script = rules.layout() == Layout.RELATIVE;
    List<Symbol> fields =
        (script ? resolver.families.of(type).found : List.of(type))
            .stream()
                .flatMap(part -> part.children().stream())
                .filter(each -> each.is(Kind.FIELD) || (script && each.is(Kind.METHOD)))
                .toList();
    int count = fields.size() + type.declaration().supertypes().size();
    if (rules.layout() == Layout.FOLDERS
        && type.has("struct")
        && !arguments.positional().isEmpty()
        && arguments.positional().size() != count) {
      return new Misfit(
          Fault.CHANGED_SIGNATURE,
          type,
          "changed to have " + count + (count == 1 ? " field" : " fields"));
    }
    for (Symbol field : fields) {
      boolean optional =
          fields.stream().anyMatch(each -> each.name().equals(field.name()) && each.has("?"));
      boolean required =
          rules.has(Feature.ALL_FIELDS)
              || field.has("required")
              || (script && !optional && !field.name().isEmpty());
      if (required
          && !arguments.open()
          && arguments.positional().isEmpty()
          && !arguments.named().contains(field.name())
          && field.declaration().annotations().stream().noneMatch(name -> name.startsWith("cfg"))) {
        return new Misfit(
            Fault.CHANGED_SIGNATURE, field, "gave the required field " + field.name());
      }
    }
    return null;
  }
}
