package io.gitlcs.patch;

import java.util.Locale;

/** Tells a file's language by its extension, or by its whole name if it has none. */
final class Languages {
  private Languages() {}

  static HunkHeaders headersFor(String path) {
    int start = Math.max(path.lastIndexOf('/'), path.lastIndexOf('.')) + 1;
    return switch (path.substring(start).toLowerCase(Locale.ROOT)) {
      case "c", "h", "cc", "cpp", "cxx", "hh", "hpp", "hxx", "cu" -> new NestedHeaders(Syntax.C);
      case "java", "cs", "dart", "groovy" -> new NestedHeaders(Syntax.JAVA);
      case "js", "jsx", "mjs", "cjs", "ts", "tsx", "mts", "vue", "svelte" ->
          new NestedHeaders(Syntax.JAVASCRIPT);
      case "py", "pyi", "pyx", "bzl" -> new NestedHeaders(Syntax.PYTHON);
      case "rb", "rake", "rakefile", "ex", "exs" -> new NestedHeaders(Syntax.RUBY);
      case "go",
          "rs",
          "swift",
          "kt",
          "kts",
          "scala",
          "php",
          "pl",
          "pm",
          "lua",
          "zig",
          "jl",
          "proto" ->
          new NestedHeaders(Syntax.KEYWORDS);
      case "sh", "bash", "zsh", "ksh" -> new NestedHeaders(Syntax.SHELL);
      case "json", "yaml", "yml" -> new NestedHeaders(Syntax.DATA);
      case "xml", "html", "htm", "xhtml", "svg", "xsd" -> new NestedHeaders(Syntax.MARKUP);
      case "css", "scss", "less" -> new NestedHeaders(Syntax.STYLE_SHEET);
      case "makefile", "mk", "el", "lisp", "clj", "scm", "erl", "hs" ->
          new NestedHeaders(Syntax.FIRST_COLUMN);
      case "md", "markdown" -> SectionHeaders.MARKDOWN;
      case "adoc", "asciidoc" -> SectionHeaders.ASCIIDOC;
      case "rst" -> SectionHeaders.RESTRUCTURED_TEXT;
      case "org" -> SectionHeaders.ORG;
      case "tex" -> SectionHeaders.TEX;
      case "ini", "toml", "cfg", "gitconfig", "editorconfig" -> SectionHeaders.INI;
      default -> HunkHeaders.GIT;
    };
  }
}
