package io.gitlcs.syntax;

/** What the line looks like that names the function or section around a hunk. */
public enum TitleStyle {
  /** Git's own rule. */
  GIT,
  C,
  JAVA,
  JAVASCRIPT,
  PYTHON,
  RUBY,
  /** Go, Rust, Swift and others that declare with a keyword. */
  KEYWORDS,
  SHELL,
  DATA,
  MARKUP,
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
