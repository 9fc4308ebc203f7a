package io.gitlcs.syntax;

import java.util.Locale;

/** What a node of an outline is. */
public enum Kind {
  /** A comment that stands apart from what follows it. */
  COMMENT,
  /** A line such as {@code private:}, which changes the meaning of the members after it. */
  DIVIDER,
  ANNOTATION,
  IMPORT,
  /** One of several names in an import. */
  NAME,
  VARIABLE,
  FIELD,
  VARIANT,
  FUNCTION,
  METHOD,
  TYPE,
  /** A namespace, a conditional or the like, which only holds other members. */
  BLOCK,
  TEST,
  STATEMENT,
  ARGUMENT,
  KEY,
  ATTRIBUTE,
  ELEMENT,
  SECTION,
  /** An entry of a lock file. */
  PACKAGE,
  /** An entry of a changelog. */
  ENTRY,
  RELEASE;

  /** Such as "a method" or "an import". */
  public String withArticle() {
    String noun = name().toLowerCase(Locale.ROOT);
    return ("aeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
  }
}
