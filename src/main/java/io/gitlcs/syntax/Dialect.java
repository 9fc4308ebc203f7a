package io.gitlcs.syntax;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a language writes statements and declarations: the part of a profile that outlines code. */
final class Dialect {
  /** What ends a statement. A closing brace may do so too. */
  enum Ending {
    SEMICOLON,
    /** A semicolon, or a line end unless an operator or deeper indentation carries it on. */
    LINE,
    /** The same, but a line that starts with a bracket carries on the one above. */
    RUN_ON_LINE,
    /** A line that is not indented deeper. */
    INDENTATION
  }

  /** How a declaration is written where no keyword starts it. */
  enum Form {
    /** There are none: {@code val count: Int}. */
    KEYWORD,
    /** {@code int count}. */
    TYPE_FIRST,
    /** {@code count int}. */
    TYPE_LAST,
    /** In a type, {@code count: number} and {@code run() {}}. */
    MEMBER,
    /** Anywhere, {@code count = 0}. */
    ASSIGNMENT,
    /** {@code count=0} and {@code run() {}}, where anything else is a command. */
    COMMAND,
    /** {@code resource "a" "b" { count = 0 }}. */
    LABELLED_BLOCK,
    /** {@code .a { color: red; }}. */
    STYLE_RULE
  }

  /** A value for the field of its type. */
  interface Option {}

  /** What tells functions of one name apart. */
  enum Overloading implements Option {
    NONE,
    TYPES,
    /** Types without their type arguments. */
    ERASED_TYPES,
    TYPES_AND_NAMES
  }

  /** Whether angle brackets enclose type arguments, and how those tell types of one name apart. */
  enum Generics implements Option {
    NONE,
    PLAIN,
    /** By their number. */
    COUNTED,
    /** By their text. */
    SPECIALIZED
  }

  /** Where braces hold values or keys, and not statements. */
  enum BraceLiterals implements Option {
    NEVER,
    /** Where a value may start, or where they hold commas and no semicolon. */
    AS_VALUES,
    WITH_COMMAS,
    /** Where no space comes before them. */
    AFTER_TYPE,
    ALWAYS
  }

  /** What {@code import a.b} or {@code import "a/b"} brings in. */
  enum Imported implements Option {
    /** The name {@code b} of the module {@code a}. */
    NAME,
    /** The same, and it may add methods to other types. */
    NAME_AND_METHODS,
    /** The module, under one of the names in its path. */
    MODULE,
    /** All that the module holds. */
    CONTENTS
  }

  /** What holds for a few languages alone. */
  enum Trait implements Option {
    /** The brackets after a constant of an enum declare its fields. */
    VARIANT_FIELDS,
    /** Macros may stand anywhere, and a type's body may be followed by variables. */
    MACROS,
    /** A function may be declared without a body, and then again. */
    PROTOTYPES,
    /** A colon at the end of a line opens a block of the lines indented below it. */
    COLON_BLOCKS,
    /** Fields are known by their numbers, so that their order means nothing. */
    NUMBERED_FIELDS,
    /** A method cannot have the name of a field beside it. */
    ONE_NAMESPACE,
    /** The names of functions and types that differ only in case are one name. */
    ANY_CASE,
    /** {@code =>} may part a key from its value. */
    ARROW_KEYS,
    /** Too little is known to call the order of functions and types free. */
    FIXED_ORDER
  }

  final Ending ending;
  final Form form;
  private final Map<Role, String> words = new EnumMap<>(Role.class);
  private volatile @Nullable Vocabulary vocabulary;

  /** What starts an annotation: {@code @}, {@code #} for {@code #[a]}, {@code [}, or nothing. */
  char annotation;

  Overloading overloading = Overloading.NONE;
  BraceLiterals braceLiterals = BraceLiterals.AS_VALUES;
  Imported imported = Imported.NAME;

  Generics generics = Generics.NONE;

  final Set<Trait> traits = EnumSet.noneOf(Trait.class);

  Dialect(Ending ending, Form form) {
    this.ending = ending;
    this.form = form;
  }

  /** Gives more words a role. */
  Dialect with(Role role, String more) {
    words.put(role, words.getOrDefault(role, "") + " " + more);
    return this;
  }

  boolean gives(String word, Role role) {
    return vocabulary().has(word.getBytes(ISO_8859_1), 0, word.length(), role);
  }

  boolean uses(Role role) {
    return words.containsKey(role);
  }

  /** Made on demand, as a cold start cannot afford those of all languages. */
  Vocabulary vocabulary() {
    Vocabulary known = vocabulary;
    if (known == null) {
      known = new Vocabulary(words);
      vocabulary = known;
    }
    return known;
  }

  Dialect annotations(char sign) {
    annotation = sign;
    return this;
  }

  Dialect with(Option... options) {
    for (Option option : options) {
      overloading = option instanceof Overloading value ? value : overloading;
      generics = option instanceof Generics value ? value : generics;
      braceLiterals = option instanceof BraceLiterals value ? value : braceLiterals;
      imported = option instanceof Imported value ? value : imported;
      if (option instanceof Trait trait) {
        traits.add(trait);
      }
    }
    return this;
  }
}
