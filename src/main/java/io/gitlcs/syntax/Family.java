package io.gitlcs.syntax;

/** What the lines of a file are, as far as a merge needs to know. */
public enum Family {
  /** Statements, which may affect one another. */
  CODE,
  /** Keys and values. */
  SETTINGS,
  /** Tags around text. */
  MARKUP,
  PROSE,
  /** One entry on each line, such as a dependency or a pattern. */
  LIST,
  /** Rows and recorded output, in which each space and each position counts. */
  RECORDS,
  /** Nothing is known, so all of it may matter. */
  UNKNOWN
}
