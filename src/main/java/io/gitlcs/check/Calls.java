package io.gitlcs.check;

import static java.util.stream.Collectors.joining;

import io.gitlcs.check.Fit.Misfit;
import io.gitlcs.names.NameRules;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.NameRules.Layout;
import io.gitlcs.names.Symbol;
import io.gitlcs.names.TypeNames;
import io.gitlcs.names.Use;
import io.gitlcs.names.Use.Arguments;
import io.gitlcs.syntax.Declaration.Parameter;
import io.gitlcs.syntax.Declaration.Passing;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Tokens;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells whether the arguments of a call fit a list of parameters. */
record Calls(Resolver resolver) {
  /** The decorators that leave the parameters of a function or a class as they are written. */
  private static final Pattern PLAIN_DECORATOR =
      Pattern.compile(
          "(\\w+\\.)?(staticmethod|classmethod|abstractmethod|override|final|dataclass|cache|lru_cache|contextmanager)");

  private static final Pattern NUMBER =
      Pattern.compile(
          "(?i)u?int\\d*|integer|long|short|byte|float\\d*|double|number|[iuf](\\d+|size)");

  /** What a call must give, or null if that is not known. */
  static @Nullable List<Parameter> parameters(Symbol symbol, boolean withReceiver) {
    List<Parameter> all = symbol.declaration().parameters();
    NameRules rules = symbol.file().rules();
    Tokens tokens = symbol.file().tokens();
    if (all == null
        || symbol.has("get")
        || isDecorated(symbol)
        || tokens.holdsDirective(tokens.from(symbol.declaration().offset()) + 1)) {
      return null;
    }
    List<String> decorators = symbol.declaration().annotations();
    boolean bound =
        rules.has(Feature.FUNCTION_SCOPE)
            && symbol.is(Kind.METHOD)
            && !decorators.contains("staticmethod");
    Parameter first = all.isEmpty() ? null : all.get(0);
    boolean receiver =
        first != null
            && (first.passing() == Passing.IMPLICIT
                || first.modifiers().contains("this")
                || (bound && first.passing() == Passing.POSITIONAL));
    return receiver
            && (!withReceiver
                || decorators.contains("classmethod")
                || rules.layout() == Layout.RELATIVE)
        ? all.subList(1, all.size())
        : all;
  }

  static boolean isDecorated(Symbol symbol) {
    return symbol.has(Feature.FUNCTION_SCOPE)
        && !symbol.declaration().annotations().stream()
            .allMatch(PLAIN_DECORATOR.asMatchPredicate());
  }

  @Nullable Misfit misfit(
      Use use, Symbol symbol, @Nullable List<Parameter> parameters, Arguments arguments) {
    if (parameters == null || accepts(use, symbol, parameters, arguments)) {
      return null;
    }
    String list =
        parameters.stream()
            .map(
                each ->
                    symbol.has(Feature.TYPE_FIRST)
                        ? each.type() + " " + each.name()
                        : each.type().isEmpty() ? each.name() : each.name() + ": " + each.type())
            .map(String::strip)
            .collect(joining(", "));
    return new Misfit(
        Fault.CHANGED_SIGNATURE,
        symbol,
        "changed to take " + (list.isEmpty() ? "no arguments" : "(" + list + ")"));
  }

  private boolean accepts(Use use, Symbol symbol, List<Parameter> parameters, Arguments arguments) {
    boolean loose = use.file().rules().has(Feature.LOOSE_CALLS);
    Set<String> named = new HashSet<>(arguments.named());
    int given = arguments.positional().size() - (arguments.trailing() ? 1 : 0);
    int count = parameters.size() - (arguments.trailing() ? 1 : 0);
    int next = 0;
    for (Parameter parameter : parameters.subList(0, Math.max(0, count))) {
      if (parameter.passing() == Passing.VARIADIC) {
        next = given;
      } else if (parameter.passing() == Passing.VARIADIC_KEYWORDS) {
        named.clear();
      } else if (parameter.passing() != Passing.KEYWORD_ONLY && next < given) {
        if (!arguments.open() && differ(use, arguments.positional().get(next), parameter, symbol)) {
          return false;
        }
        next++;
      } else if (!named.remove(parameter.name())
          && !parameter.optional()
          && !arguments.open()
          && (!loose || isNeeded(symbol, parameter))) {
        return false;
      }
    }
    return count >= 0 && (next == given || loose) && named.isEmpty();
  }

  /** Where a call may leave out any argument, one is needed if the body relies on it untested. */
  private static boolean isNeeded(Symbol function, Parameter parameter) {
    String text = function.file().text().substring(function.declaration().offset(), function.end());
    String name = "(?<![\\w.])" + Pattern.quote(parameter.name()) + "\\b";
    String tested =
        "(?:!|typeof |if ?\\(|&& ?|\\|\\| ?|== ?)"
            + name
            + "|"
            + name
            + " ?(?:\\?|&&|\\|\\||[!=]=|= )|\\barguments\\b";
    String relied = name + "(?:[.\\[(]| [-+*/%<>])|[-+*/%<>]=? " + name + "|\\$\\{" + name;
    return !parameter.name().isEmpty()
        && !Pattern.compile(tested).matcher(text).find()
        && Pattern.compile(relied).matcher(text).find();
  }

  /** Whether an argument and a parameter have written types that certainly do not agree. */
  private boolean differ(Use use, Use.Value argument, Parameter parameter, Symbol function) {
    NameRules rules = function.file().rules();
    if (rules.has(Feature.FUNCTION_SCOPE) || rules.layout() == Layout.INCLUDES) {
      return false;
    }
    String given = sort(argument.type(), function);
    Use value = given.isEmpty() ? use.file().expressionAt(argument.start()) : null;
    List<Symbol> found =
        value == null || value.arguments() != null ? List.of() : resolver.resolve(value).found;
    if (found.size() == 1 && !found.get(0).isCallable() && !found.get(0).isContainer()) {
      given = sort(found.get(0).declaration().type(), found.get(0));
    }
    String taken = given.isEmpty() ? "" : sort(parameter.type(), function);
    return !taken.isEmpty() && !taken.equals(given);
  }

  /** One of four sorts of type that no conversion joins; empty for any other. */
  private String sort(String type, Symbol at) {
    String plain = type.replaceAll("^&|\\?$", "");
    if (plain.matches("[sS]tring|str")) {
      return "text";
    } else if (plain.matches("[bB]ool(ean)?")) {
      return "truth";
    } else if (NUMBER.matcher(plain).matches()) {
      return "number";
    } else if (!at.file().rules().has(Feature.NO_CONVERSIONS)
        || plain.matches(".*(Serializable|Constable|Object)")) {
      return "";
    }
    Lookup lookup =
        resolver.path(
            TypeNames.parse(plain), at, at.declaration().offset(), each -> each.is(Kind.TYPE));
    boolean isClass =
        lookup.found.size() == 1
            && Stream.of("class", "struct", "enum", "record").anyMatch(lookup.found.get(0)::has);
    boolean library =
        lookup.external != null
            && at.file().rules().has(Feature.TYPE_FIRST)
            && !plain.startsWith("Compar");
    return !lookup.unknown && (isClass || library) ? "object" : "";
  }
}
