package io.gitlcs.syntax;

/** The forms of token that a language may have, and that a {@link Quote} cannot describe. */
enum Literal implements Row.Cell {
  /** A long string that starts a block, which counts as a comment. */
  DOCSTRING("([{}])"),
  /** {@code <<END}, and the lines below it up to {@code END}. */
  HERE_DOCUMENT("<"),
  /** The same with {@code <<<END}. */
  PHP_HERE_DOCUMENT("<"),
  /** {@code R"x(...)x"}. */
  RAW_PARENTHESES(""),
  /** {@code r#"..."#}. */
  RAW_HASHES(""),
  /** {@code %w[...]}, and all that follows {@code __END__}. */
  PERCENT("%_"),
  /** {@code 'a'}, in a language where a single quote has other uses too. */
  CHARACTER(""),
  /** {@code /.../} where a value may start. */
  SLASH_PATTERN("/"),
  /** {@code f"{name}"}. */
  PREFIXED_FORMAT(""),
  /** {@code "{name}"} in any string, as a macro may format it. */
  FORMAT(""),
  /** The lines indented below {@code |} or {@code >}. */
  BLOCK_SCALAR("|>"),
  /** CDATA, {@code <pre>} and {@code <textarea>}, which keep their spaces. */
  PREFORMATTED("<>"),
  /** Prose between tags, in which an apostrophe or {@code ://} starts nothing. */
  TEXT_IN_TAGS(""),
  /** A word with a dollar sign in it. */
  DOLLAR_WORD(""),
  /** {@code #[}, which starts an attribute though {@code #} starts a comment. */
  HASH_ATTRIBUTE("");

  /** The bytes that the scanner must look at to find one, besides quotes. */
  final String signs;

  Literal(String signs) {
    this.signs = signs;
  }
}
