package io.gitlcs.merge;

import java.util.Set;

/** What a path says about a file. Where it says nothing, the rules assume that all matters. */
@SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
enum FileKind {
  /** Code or markup in which indentation is only layout. */
  FREE_FORM(
      " c h cc cpp cxx hh hpp hxx m mm java kt kts groovy gradle cs go rs swift dart js jsx mjs cjs"
          + " ts tsx php pl pm perl rb lua tcl r erl hrl ex exs clj el lisp sh bash zsh ps1 sql"
          + " proto css scss less html htm xml xsl xsd svg vue csproj zig "),
  /** Code in which indentation has meaning. */
  INDENTED(" py pyi pyx bzl star mk mak hs elm fs nim coffee sass scala gd "),
  /** Keys and values, where a key may appear once in its section. */
  SETTINGS(
      " properties ini cfg conf config toml env yml yaml json json5 jsonc editorconfig prefs "),
  PROSE(" md markdown rst adoc asciidoc tex "),
  /** Records and recorded output, in which each space and each position counts. */
  DATA(
      " csv tsv psv tab dat patch diff snap golden out expected ics vcf fasta pem crt asc b64 hex "),
  OTHER("");

  private final Set<String> extensions;

  FileKind(String extensions) {
    this.extensions = extensions.isEmpty() ? Set.of() : Set.of(extensions.trim().split(" "));
  }

  static FileKind of(String name, String extension) {
    for (FileKind kind : values()) {
      if (kind.extensions.contains(extension)) {
        return kind;
      }
    }
    return name.contains("makefile") ? INDENTED : OTHER;
  }

  boolean isCode() {
    return this == FREE_FORM || this == INDENTED;
  }
}
