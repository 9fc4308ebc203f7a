package io.gitlcs.view;

/** What a piece of a file is to its reader, which decides its syntax colour. */
enum Role {
  PLAIN,
  KEYWORD,
  STRING,
  COMMENT,
  /** A number, or a name in capitals. */
  CONSTANT,
  /** A type, an annotation, a variable with a sigil or an attribute of a tag. */
  TYPE,
  /** A function, a key, a tag or a heading. */
  NAME
}
