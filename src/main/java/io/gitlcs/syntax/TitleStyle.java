package io.gitlcs.syntax;

/** What the line looks like that names the function or section around a hunk. */
public enum TitleStyle implements Row.Cell {
  /** Git's own rule. */
  GIT,
  /** It declares a function or a type, as the language's dialect tells. */
  DECLARATIONS,
  /** It is a key or a tag with lines indented below it. */
  DATA,
  STYLE_SHEET,
  /** Makefiles, Lisp and others whose definitions all start in the first column. */
  FIRST_COLUMN,
  MARKDOWN,
  ASCIIDOC,
  RESTRUCTURED_TEXT,
  ORG,
  TEX,
  INI
}
