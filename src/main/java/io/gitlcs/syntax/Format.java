package io.gitlcs.syntax;

/** The data formats that are read in pure Java. */
enum Format {
  JSON,
  YAML,
  /** YAML, or Yarn 1's own form of it, which has no colon between a key and a plain value. */
  YARN,
  TOML,
  XML,
  INI,
  PROPERTIES,
  GO_MOD,
  GO_SUM,
  /** Headings, paragraphs and bullets. */
  SECTIONS
}
