package io.gitlcs.syntax;

/** The data formats that are read in pure Java. */
enum Format implements Row.Cell {
  JSON,
  JSON_LINES,
  YAML,
  /** YAML, or Yarn 1's own form of it, which has no colon between a key and a plain value. */
  YARN,
  TOML,
  XML,
  /** As Python reads it: a key stands once, and indented lines continue it. */
  INI,
  /** As git and systemd read it: any key may repeat, and a backslash continues it. */
  REPEATING_INI,
  PROPERTIES,
  /** A pattern of paths on each line, and then who owns them. */
  OWNERS,
  REQUIREMENTS,
  GETTEXT,
  GO_MOD,
  GO_SUM,
  /** Headings, paragraphs and bullets. */
  SECTIONS
}
