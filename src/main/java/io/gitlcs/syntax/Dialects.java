package io.gitlcs.syntax;

import io.gitlcs.syntax.Dialect.BraceLiterals;
import io.gitlcs.syntax.Dialect.Ending;
import io.gitlcs.syntax.Dialect.Form;
import io.gitlcs.syntax.Dialect.Generics;
import io.gitlcs.syntax.Dialect.Imported;
import io.gitlcs.syntax.Dialect.Overloading;
import io.gitlcs.syntax.Dialect.Trait;

/** The dialects of the rows of {@link Language}. */
final class Dialects {
  private static final String ACCESS = "public protected private static final abstract ";
  private static final String TESTS = "describe context it test specify suite scenario";
  private static final String DIRECTIVES =
      "if ifdef ifndef elif elseif else endif define undef include import pragma region endregion"
          + " error warning line nullable";

  static final Dialect JAVA = java(Ending.SEMICOLON).with(Overloading.ERASED_TYPES);

  static final Dialect GROOVY =
      java(Ending.LINE).with(Overloading.TYPES, BraceLiterals.NEVER).with(Role.TYPE, "trait");

  static final Dialect KOTLIN =
      modern()
          .with(
              Role.MODIFIER, "internal open override sealed data inline value inner lateinit const")
          .with(
              Role.MODIFIER, "suspend operator infix tailrec external annotation companion expect")
          .with(Role.MODIFIER, "actual vararg noinline crossinline")
          .with(Role.TYPE, "class interface object enum typealias")
          .with(Role.COMMA_TYPE, "enum")
          .with(Role.FUNCTION, "fun")
          .with(Role.CONSTRUCTOR, "constructor")
          .with(Role.VARIABLE, "val var")
          .with(Role.PACKAGE, "package")
          .with(Role.CONSTRAINT, "by get set")
          .with(Role.TEST, TESTS)
          .with(Role.DISTINCTION, "vararg");

  static final Dialect SCALA =
      modern()
          .with(Trait.COLON_BLOCKS, Imported.NAME_AND_METHODS)
          .with(Role.IMPORT, "import")
          .with(Role.MODIFIER, "override sealed implicit lazy inline opaque open transparent using")
          .with(Role.TYPE, "class trait object enum type")
          .with(Role.FUNCTION, "def")
          .with(Role.VARIABLE, "val var")
          .with(Role.VARIANT, "case")
          .with(Role.PACKAGE, "package")
          .with(Role.SUPERTYPES, "extends with")
          .with(Role.CONTINUATION, "end yield")
          .with(Role.TEST, TESTS)
          .with(Role.REPEATABLE, "package")
          .with(Role.DISTINCTION, "object");

  static final Dialect SWIFT =
      modern()
          .with(Overloading.TYPES_AND_NAMES, Imported.CONTENTS)
          .with(Role.IMPORT, "import")
          .with(Role.MODIFIER, "internal fileprivate open override mutating nonmutating lazy weak")
          .with(
              Role.MODIFIER,
              "unowned convenience required indirect dynamic nonisolated async throws")
          .with(Role.TYPE, "class struct enum protocol actor typealias associatedtype")
          .with(Role.ORDERED_TYPE, "struct")
          .with(Role.FUNCTION, "func")
          .with(Role.CONSTRUCTOR, "init deinit subscript")
          .with(Role.VARIABLE, "let var")
          .with(Role.VARIANT, "case")
          .with(Role.EXTENSION, "extension")
          .with(Role.DIRECTIVE, DIRECTIVES)
          .with(Role.DISTINCTION, "static");

  static final Dialect C = c();

  static final Dialect CPP =
      c().with(Generics.SPECIALIZED, Overloading.TYPES, Trait.ONE_NAMESPACE)
          .annotations('[')
          .with(Role.IMPORT, "using")
          .with(
              Role.MODIFIER,
              "virtual explicit friend mutable constexpr consteval constinit template")
          .with(Role.MODIFIER, "thread_local override final noexcept public protected private")
          .with(Role.TYPE, "class concept using")
          .with(Role.ORDERED_TYPE, "class")
          .with(Role.PACKAGE, "namespace")
          .with(Role.VISIBILITY, "public protected private signals Q_SIGNALS")
          .with(Role.STATEMENT, "new delete co_return co_await co_yield static_assert")
          .with(Role.REPEATABLE, "namespace")
          .with(Role.DISTINCTION, "const");

  static final Dialect C_SHARP =
      braces(Ending.SEMICOLON, Form.TYPE_FIRST)
          .with(Generics.COUNTED, Overloading.TYPES, Imported.CONTENTS, Trait.ONE_NAMESPACE)
          .annotations('[')
          .with(Role.IMPORT, "using")
          .with(
              Role.MODIFIER,
              ACCESS + "internal sealed override virtual readonly const async partial")
          .with(
              Role.MODIFIER, "extern unsafe volatile new event delegate implicit explicit required")
          .with(Role.MODIFIER, "global file ref out in params this scoped")
          .with(Role.TYPE, "class struct interface enum record")
          .with(Role.COMMA_TYPE, "enum")
          .with(Role.ORDERED_TYPE, "struct")
          .with(Role.PACKAGE, "namespace")
          .with(Role.CONSTRAINT, "where")
          .with(Role.STATEMENT, "foreach lock await yield using fixed checked unchecked")
          .with(Role.DIRECTIVE, DIRECTIVES)
          .with(Role.REPEATABLE, "namespace partial")
          .with(Role.DISTINCTION, "ref out");

  static final Dialect DART =
      braces(Ending.SEMICOLON, Form.TYPE_FIRST)
          .with(Generics.PLAIN, Imported.CONTENTS, Trait.ONE_NAMESPACE)
          .annotations('@')
          .with(Role.IMPORT, "import export")
          .with(
              Role.MODIFIER,
              "static final abstract const late var external factory sealed base get")
          .with(Role.MODIFIER, "set covariant required async typedef")
          .with(Role.TYPE, "class mixin enum interface extension")
          .with(Role.COMMA_TYPE, "enum")
          .with(Role.SUPERTYPES, "extends with implements on")
          .with(Role.STATEMENT, "new await yield assert part library")
          .with(Role.CONTINUATION, "on")
          .with(Role.TEST, "group test testWidgets")
          .with(Role.DISTINCTION, "get set");

  static final Dialect GO =
      braces(Ending.LINE, Form.TYPE_LAST)
          .with(BraceLiterals.AFTER_TYPE, Imported.MODULE)
          .with(Role.IMPORT, "import")
          .with(Role.TYPE, "type struct interface")
          .with(Role.ORDERED_TYPE, "struct")
          .with(Role.FUNCTION, "func")
          .with(Role.VARIABLE, "var const")
          .with(Role.PACKAGE, "package")
          .with(Role.TEST, "Run")
          .with(Role.REPEATABLE, "init");

  static final Dialect RUST =
      braces(Ending.SEMICOLON, Form.KEYWORD)
          .with(Generics.PLAIN, Imported.NAME_AND_METHODS, Trait.VARIANT_FIELDS)
          .annotations('#')
          .with(Role.IMPORT, "use crate")
          .with(Role.MODIFIER, "pub async unsafe extern default mut")
          .with(Role.TYPE, "struct enum union trait type")
          .with(Role.COMMA_TYPE, "struct enum union")
          .with(Role.ORDERED_TYPE, "struct union")
          .with(Role.FUNCTION, "fn macro_rules")
          .with(Role.VARIABLE, "let const static")
          .with(Role.MODULE, "mod")
          .with(Role.EXTENSION, "impl")
          .with(Role.CONSTRAINT, "where")
          .with(Role.STATEMENT, "match loop")
          .with(Role.REPEATABLE, "let")
          .with(Role.DISTINCTION, "macro_rules")
          .with(Role.RECEIVER, "self");

  static final Dialect PYTHON =
      new Dialect(Ending.INDENTATION, Form.ASSIGNMENT)
          .with(Trait.COLON_BLOCKS, BraceLiterals.ALWAYS, Imported.MODULE)
          .annotations('@')
          .with(Role.IMPORT, "import from")
          .with(Role.MODIFIER, "async")
          .with(Role.TYPE, "class type")
          .with(Role.ORDERED_TYPE, "class")
          .with(Role.FUNCTION, "def")
          .with(Role.STATEMENT, "if else try finally for while with return lambda")
          .with(Role.CONTINUATION, "elif else except finally")
          .with(Role.REGISTRATION, "middleware register before_request after_request");

  static final Dialect JAVASCRIPT = script();

  static final Dialect TYPESCRIPT =
      script()
          .with(Trait.PROTOTYPES)
          .with(Role.MODIFIER, "public protected private abstract readonly declare override")
          .with(Role.TYPE, "interface enum type")
          .with(Role.COMMA_TYPE, "enum")
          .with(Role.MODULE, "namespace module")
          .with(Role.SUPERTYPES, "implements")
          .with(Role.REPEATABLE, "interface namespace module")
          .with(Role.RECEIVER, "this")
          .with(Role.TYPE_ONLY, "type");

  static final Dialect RUBY =
      new Dialect(Ending.LINE, Form.ASSIGNMENT)
          .with(Imported.CONTENTS, Trait.ARROW_KEYS)
          .with(Role.IMPORT, "require require_relative")
          .with(Role.MODIFIER, "public protected private module_function private_class_method")
          .with(Role.VISIBILITY, "public protected private module_function")
          .with(Role.ANNOTATION, "sig desc")
          .with(Role.TYPE, "class module")
          .with(Role.FUNCTION, "def")
          .with(Role.OPENER, "class module def do begin case for if unless while until")
          .with(Role.LEADING, "for if unless while until")
          .with(Role.CLOSER, "end")
          .with(Role.CLAUSE, "else elsif when in rescue ensure")
          .with(Role.TEST, TESTS)
          .with(Role.REPEATABLE, "class module")
          .with(Role.ACCESSORS, "attr_reader attr_accessor");

  static final Dialect PHP =
      braces(Ending.SEMICOLON, Form.TYPE_FIRST)
          .annotations('#')
          .with(BraceLiterals.NEVER, Trait.ARROW_KEYS, Trait.ANY_CASE)
          .with(Role.IMPORT, "use")
          .with(Role.MODIFIER, ACCESS + "readonly var const")
          .with(Role.TYPE, "class interface trait enum")
          .with(Role.FUNCTION, "function")
          .with(Role.VARIANT, "case")
          .with(Role.PACKAGE, "namespace")
          .with(Role.SUPERTYPES, "extends implements")
          .with(Role.STATEMENT, "foreach echo print new yield global declare require require_once")
          .with(Role.STATEMENT, "include include_once")
          .with(Role.CONTINUATION, "elseif")
          .with(Role.REPEATABLE, "namespace");

  static final Dialect SHELL =
      new Dialect(Ending.LINE, Form.COMMAND)
          .with(BraceLiterals.NEVER)
          .with(Role.MODIFIER, "export readonly local")
          .with(Role.FUNCTION, "function")
          .with(Role.OPENER, "if case do")
          .with(Role.CLOSER, "fi esac done")
          .with(Role.LEADING, "if case do fi esac done")
          .with(Role.CONTINUATION, "do")
          .with(Role.TEST, "test_expect_success test_expect_failure")
          .with(Role.CLAUSE, "then else elif")
          .with(Role.REPEATABLE, "export readonly local");

  static final Dialect DOCKERFILE =
      new Dialect(Ending.LINE, Form.COMMAND)
          .with(BraceLiterals.NEVER)
          .with(Role.CLAUSE, "FROM from");

  static final Dialect PROTO =
      new Dialect(Ending.SEMICOLON, Form.TYPE_FIRST)
          .with(Generics.PLAIN, Trait.NUMBERED_FIELDS, Imported.CONTENTS)
          .with(Role.IMPORT, "import")
          .with(Role.MODIFIER, "optional required repeated")
          .with(Role.TYPE, "message enum service")
          .with(Role.FUNCTION, "rpc")
          .with(Role.PACKAGE, "package")
          .with(Role.EXTENSION, "oneof extend")
          .with(Role.STATEMENT, "syntax edition option reserved extensions");

  static final Dialect HCL =
      new Dialect(Ending.LINE, Form.LABELLED_BLOCK)
          .with(BraceLiterals.WITH_COMMAS)
          .with(Role.REPEATABLE, "provider");

  static final Dialect CSS =
      new Dialect(Ending.SEMICOLON, Form.STYLE_RULE)
          .with(BraceLiterals.NEVER)
          .with(Role.IMPORT, "import use")
          .with(Role.FUNCTION, "mixin function keyframes")
          .with(Role.SHORTHAND, "all inset font place columns white inline block composes");

  static final Dialect LUA =
      unknown()
          .with(Role.MODIFIER, "local")
          .with(Role.OPENER, "function if do repeat")
          .with(Role.CLOSER, "end until")
          .with(Role.CLAUSE, "else elseif");

  static final Dialect ELIXIR =
      unknown()
          .with(Role.FUNCTION, "defp defmacro")
          .with(Role.MODULE, "defmodule")
          .with(Role.TEST, TESTS)
          .with(Role.OPENER, "do fn")
          .with(Role.CLOSER, "end")
          .with(Role.CLAUSE, "else rescue catch after")
          .with(Role.REPEATABLE, "def defp defmacro");

  /** For code with no dialect of its own. It knows little, so no order is free. */
  static final Dialect DEFAULT = unknown().with(Role.CONTINUATION, "end elsif elseif elif");

  private Dialects() {}

  private static Dialect braces(Ending ending, Form form) {
    return new Dialect(ending, form)
        .with(
            Role.STATEMENT, "if else for while do switch try return throw break continue goto case")
        .with(Role.CONTINUATION, "else catch finally");
  }

  private static Dialect unknown() {
    return braces(Ending.LINE, Form.KEYWORD)
        .with(Trait.FIXED_ORDER, BraceLiterals.NEVER)
        .with(Role.MODIFIER, "pub export")
        .with(Role.FUNCTION, "function func fn sub proc def");
  }

  private static Dialect java(Ending ending) {
    return braces(ending, Form.TYPE_FIRST)
        .with(Generics.PLAIN)
        .annotations('@')
        .with(Role.IMPORT, "import")
        .with(
            Role.MODIFIER,
            ACCESS + "default synchronized native strictfp transient volatile sealed")
        .with(Role.TYPE, "class interface enum record")
        .with(Role.COMMA_TYPE, "enum")
        .with(Role.PACKAGE, "package")
        .with(Role.SUPERTYPES, "extends implements")
        .with(Role.CONSTRAINT, "throws permits")
        .with(Role.STATEMENT, "new assert yield")
        .with(Role.ANONYMOUS_TYPE, "new");
  }

  /** What Kotlin, Scala and Swift share. */
  private static Dialect modern() {
    return braces(Ending.LINE, Form.KEYWORD)
        .with(Generics.PLAIN, Overloading.TYPES, BraceLiterals.NEVER)
        .annotations('@')
        .with(Role.IMPORT, "import")
        .with(Role.MODIFIER, ACCESS)
        .with(Role.CONSTRAINT, "where");
  }

  private static Dialect c() {
    return braces(Ending.SEMICOLON, Form.TYPE_FIRST)
        .with(Trait.MACROS, Trait.PROTOTYPES, Imported.CONTENTS)
        .with(Role.IMPORT, "include import")
        .with(Role.MODIFIER, "static extern inline typedef register")
        .with(Role.TYPE, "struct union enum")
        .with(Role.COMMA_TYPE, "enum")
        .with(Role.ORDERED_TYPE, "struct union")
        .with(Role.DIRECTIVE, DIRECTIVES)
        .with(Role.TYPE_ONLY, "struct union enum");
  }

  private static Dialect script() {
    return braces(Ending.RUN_ON_LINE, Form.MEMBER)
        .with(Generics.PLAIN, Trait.ONE_NAMESPACE)
        .annotations('@')
        .with(Role.IMPORT, "import")
        .with(Role.MODIFIER, "export default async static get set accessor")
        .with(Role.TYPE, "class")
        .with(Role.FUNCTION, "function")
        .with(Role.VARIABLE, "const let var")
        .with(Role.SUPERTYPES, "extends")
        .with(Role.TEST, TESTS)
        .with(Role.REPEATABLE, "var")
        .with(Role.DISTINCTION, "get set static")
        .with(Role.REGISTRATION, "Use Middleware");
  }
}
