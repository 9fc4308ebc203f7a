package io.gitlcs.names;

import static io.gitlcs.names.NameRules.Feature.ALL_FIELDS;
import static io.gitlcs.names.NameRules.Feature.EXTENSIONS;
import static io.gitlcs.names.NameRules.Feature.FREE_EXTENSIONS;
import static io.gitlcs.names.NameRules.Feature.FUNCTION_SCOPE;
import static io.gitlcs.names.NameRules.Feature.IMPLICIT_THIS;
import static io.gitlcs.names.NameRules.Feature.LOOSE_CALLS;
import static io.gitlcs.names.NameRules.Feature.MARKED_OVERRIDES;
import static io.gitlcs.names.NameRules.Feature.NESTED_NAMESPACES;
import static io.gitlcs.names.NameRules.Feature.NO_CONVERSIONS;
import static io.gitlcs.names.NameRules.Feature.NO_SHADOWING;
import static io.gitlcs.names.NameRules.Feature.OVERLOADS;
import static io.gitlcs.names.NameRules.Feature.SEPARATE_METHODS;
import static io.gitlcs.names.NameRules.Feature.SHADOWS_PARAMETERS;
import static io.gitlcs.names.NameRules.Feature.TRAILING_LAMBDA;
import static io.gitlcs.names.NameRules.Feature.TYPE_FIRST;

import io.gitlcs.syntax.Language;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a language binds names.
 *
 * @param self the words for the object or the type that the code stands in
 * @param parent the word for its supertype; may be empty
 * @param binders the words and signs that make locals of the names after them
 * @param arrows the signs that make locals of the names before them
 * @param label the sign after the name of a named argument; 0 if there are none
 * @param universal the members that every type has, or that a compiler may write for it
 * @param builtIns the names and packages that need no import, as far as projects also declare or
 *     import them
 */
public record NameRules(
    Layout layout,
    Set<Feature> features,
    Set<String> self,
    String parent,
    Set<String> binders,
    Set<String> arrows,
    char label,
    Set<String> universal,
    Set<String> builtIns) {

  /** How the name of a module leads to its files. */
  public enum Layout {
    /** Each file declares its package, and by custom lies in a folder of that name. */
    PACKAGES,
    /** A folder is a package, named by its path below a {@code go.mod}. */
    FOLDERS,
    /** A file or a folder is a module, named by its path with dots. All its names are visible. */
    DOTTED,
    /** A file is a module, named by a relative path. Only what it exports is visible. */
    RELATIVE,
    /** Modules form a tree, and each declares its children. */
    CRATES,
    /** A file sees all that the files that it includes see. */
    INCLUDES
  }

  /** What only some languages have. */
  public enum Feature {
    /** A variable's type stands before its name. */
    TYPE_FIRST,
    /** A method sees the members of its type by their bare names. */
    IMPLICIT_THIS,
    OVERLOADS,
    /** A field and a method may have one name. */
    SEPARATE_METHODS,
    /** A method that hides an inherited one must say so. */
    MARKED_OVERRIDES,
    /** Another file can give a type further methods. */
    EXTENSIONS,
    /** A function at the top of a file can extend a type, and is imported like any other. */
    FREE_EXTENSIONS,
    /** An assignment declares a name for its whole function, and {@code self} is a parameter. */
    FUNCTION_SCOPE,
    /** A block after a call is its last argument. */
    TRAILING_LAMBDA,
    /** A call may have any number of arguments. */
    LOOSE_CALLS,
    /** A literal of a struct must give every field. */
    ALL_FIELDS,
    /** A namespace sees the members of those around it. */
    NESTED_NAMESPACES,
    /** No string or number can be passed for a class. */
    NO_CONVERSIONS,
    /** A local cannot have the name of one around it. */
    NO_SHADOWING,
    /** Any block can declare a parameter's name again. Elsewhere only an inner block can. */
    SHADOWS_PARAMETERS
  }

  private static final NameRules JAVA =
      new NameRules(
          Layout.PACKAGES,
          Set.of(
              TYPE_FIRST, IMPLICIT_THIS, OVERLOADS, SEPARATE_METHODS, NO_CONVERSIONS, NO_SHADOWING),
          words("this"),
          "super",
          words(""),
          words("->"),
          '\0',
          words("toString equals hashCode clone finalize values valueOf name ordinal compareTo"),
          words("java.lang Record Module Override"));
  private static final NameRules KOTLIN =
      new NameRules(
          Layout.PACKAGES,
          Set.of(
              IMPLICIT_THIS,
              OVERLOADS,
              MARKED_OVERRIDES,
              EXTENSIONS,
              FREE_EXTENSIONS,
              TRAILING_LAMBDA,
              SHADOWS_PARAMETERS,
              NO_CONVERSIONS),
          words("this"),
          "super",
          words("val var for catch fun"),
          words("->"),
          '=',
          words("toString equals hashCode copy values valueOf entries ordinal invoke"),
          words(
              "java.lang java.util kotlin kotlin.collections kotlin.io kotlin.jvm"
                  + " kotlin.ranges kotlin.sequences kotlin.text let also apply run with require"
                  + " check error"));
  private static final NameRules C_SHARP =
      new NameRules(
          Layout.PACKAGES,
          Set.of(
              TYPE_FIRST,
              IMPLICIT_THIS,
              OVERLOADS,
              MARKED_OVERRIDES,
              EXTENSIONS,
              NESTED_NAMESPACES),
          words("this"),
          "base",
          words("var from let into"),
          words("=>"),
          ':',
          words("ToString Equals GetHashCode GetType Deconstruct"),
          words(""));
  private static final NameRules GO =
      new NameRules(
          Layout.FOLDERS,
          Set.of(EXTENSIONS, NO_CONVERSIONS),
          words(""),
          "",
          words("var const func"),
          words(":="),
          '\0',
          words(""),
          words("min max clear any len cap new make copy close delete print error comparable"));
  private static final NameRules RUST =
      new NameRules(
          Layout.CRATES,
          Set.of(SEPARATE_METHODS, MARKED_OVERRIDES, EXTENSIONS, ALL_FIELDS, NO_CONVERSIONS),
          words("self Self"),
          "",
          words("let for |"),
          words("=>"),
          '\0',
          words("clone default to_string to_owned from into try_from try_into eq cmp fmt hash"),
          words(
              "Result Option Box String Vec Default Iterator From Into TryFrom TryInto"
                  + " FromIterator drop size_of Future"));
  private static final NameRules PYTHON =
      new NameRules(
          Layout.DOTTED,
          Set.of(FUNCTION_SCOPE),
          words("self cls"),
          "super",
          words("for as lambda global nonlocal case"),
          words(":= ="),
          '=',
          words("__eq__ __ne__ __hash__ __repr__ __str__ __doc__ __name__ __new__ __setattr__"),
          words(
              "builtins __builtin__ __future__ abs all any bytes callable chr dict dir filter"
                  + " format hash id input int iter len list map max min next object open print"
                  + " range reversed round set sorted str sum super type zip ConnectionError"
                  + " FileNotFoundError PermissionError TimeoutError ExceptionGroup"));
  private static final NameRules JAVASCRIPT = script(Set.of(LOOSE_CALLS));
  private static final NameRules TYPESCRIPT = script(Set.of());

  /** C shares the rules of C++, since a header does not say which it is written in. */
  private static final NameRules CPP =
      new NameRules(
          Layout.INCLUDES,
          Set.of(TYPE_FIRST, IMPLICIT_THIS, OVERLOADS),
          words("this"),
          "",
          words("auto"),
          words(""),
          '\0',
          words(""),
          words(""));

  private static NameRules script(Set<Feature> features) {
    return new NameRules(
        Layout.RELATIVE,
        features,
        words("this"),
        "super",
        words("let const var catch function infer"),
        words("=>"),
        '\0',
        words("toString valueOf hasOwnProperty name length prototype call apply bind"),
        words(
            "Buffer process console fetch URL URLSearchParams performance crypto Promise"
                + " Map Set Symbol Request Response Headers Event Node Element React JSX Omit"
                + " describe it test expect jest vi beforeEach afterEach setTimeout TextEncoder"
                + " TextDecoder structuredClone global window name"));
  }

  private static Set<String> words(String text) {
    return text.isEmpty() ? Set.of() : Set.of(text.split(" ", -1));
  }

  /** Null for a language whose names are not followed. */
  public static @Nullable NameRules of(Language language) {
    return switch (language) {
      case JAVA -> JAVA;
      case KOTLIN -> KOTLIN;
      case C_SHARP -> C_SHARP;
      case GO -> GO;
      case RUST -> RUST;
      case PYTHON -> PYTHON;
      case JAVASCRIPT -> JAVASCRIPT;
      case TYPESCRIPT, TSX -> TYPESCRIPT;
      case C, CPP -> CPP;
      default -> null;
    };
  }

  public boolean has(Feature feature) {
    return features.contains(feature);
  }

  /** Whether a namespace spans files, so that its members count as those of their file. */
  public boolean hasOpenNamespaces() {
    return layout == Layout.PACKAGES || layout == Layout.INCLUDES;
  }
}
