package io.gitlcs.syntax;

import static io.gitlcs.syntax.Family.CODE;
import static io.gitlcs.syntax.Family.LIST;
import static io.gitlcs.syntax.Family.MARKUP;
import static io.gitlcs.syntax.Family.PROSE;
import static io.gitlcs.syntax.Family.SETTINGS;
import static io.gitlcs.syntax.Quote.BACKTICK;
import static io.gitlcs.syntax.Quote.C_COMMENT;
import static io.gitlcs.syntax.Quote.DOUBLE;
import static io.gitlcs.syntax.Quote.SINGLE;
import static io.gitlcs.syntax.Quote.TRIPLE;
import static io.gitlcs.syntax.Quote.TRIPLE_SINGLE;
import static io.gitlcs.syntax.Row.CommentStart.AFTER_SPACE;
import static io.gitlcs.syntax.Row.CommentStart.LINE_START;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.gitlcs.syntax.Row.Spacing;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The one table of file types. A new language is a row here and a folder of test cases. */
@SuppressWarnings("ImmutableEnumChecker") // A row is not changed once it is in the table.
public enum Language {
  JAVA(
      braces(".java", Keywords.JAVA, Dialects.JAVA)
          .with(LayoutRules.C, Literal.DOLLAR_WORD)
          .quotes(TRIPLE, DOUBLE, SINGLE)),
  KOTLIN(
      braces(".kt .kts", Keywords.KOTLIN, Dialects.KOTLIN)
          .with(LayoutRules.KOTLIN)
          .comments("//", C_COMMENT.nesting())
          .quotes(TRIPLE.raw().withHoles("${"), DOUBLE.withHoles("${"), SINGLE, BACKTICK.raw())),
  C(braces(".c .h", Keywords.C, Dialects.C).with(LayoutRules.C, Literal.RAW_PARENTHESES)),
  CPP(
      braces(".cc .cpp .cxx .hh .hpp .hxx .cu", Keywords.CPP, Dialects.CPP)
          .with(LayoutRules.C, Literal.RAW_PARENTHESES)
          .aliases("c++ cuda")),
  C_SHARP(
      braces(".cs .cake", Keywords.C_SHARP, Dialects.C_SHARP)
          .with(LayoutRules.C)
          .aliases("c# csharp")
          .quotes(
              TRIPLE.raw(),
              TRIPLE.raw().prefixed("$"),
              DOUBLE.multiline().raw().prefixed("@"),
              DOUBLE.multiline().raw().prefixed("$@").withHoles("{"),
              DOUBLE.multiline().raw().prefixed("@$").withHoles("{"),
              DOUBLE.prefixed("$").withHoles("{"),
              DOUBLE,
              SINGLE)),
  GO(
      braces(".go", Keywords.GO, Dialects.GO)
          .with(LayoutRules.GO)
          .aliases("golang")
          .quotes(BACKTICK.multiline().raw(), DOUBLE, SINGLE)),
  RUST(
      braces(".rs", Keywords.RUST, Dialects.RUST)
          .with(LayoutRules.RUST, Literal.RAW_HASHES, Literal.CHARACTER, Literal.FORMAT)
          .quotes(DOUBLE.multiline(), SINGLE)
          .comments("//", C_COMMENT.nesting())),
  PYTHON(python(".py .pyi").with(LayoutRules.PYTHON)),
  JAVASCRIPT(
      script(".js .jsx .mjs .cjs", Keywords.JAVASCRIPT, Dialects.JAVASCRIPT)
          .with(LayoutRules.JAVASCRIPT)
          .aliases("jsx")),
  TYPESCRIPT(
      script(".ts .mts .cts", Keywords.TYPESCRIPT, Dialects.TYPESCRIPT)
          .with(LayoutRules.JAVASCRIPT)),
  TSX(script(".tsx", Keywords.TYPESCRIPT, Dialects.TYPESCRIPT).with(LayoutRules.JAVASCRIPT)),
  RUBY(ruby(".rb .rake .gemspec rakefile gemfile")),
  RAILS_SCHEMA(ruby("schema.rb *_schema.rb").stamps("define(version:")),
  PHP(
      braces(".php", Keywords.PHP, Dialects.PHP)
          .with(LayoutRules.PHP, Literal.PHP_HERE_DOCUMENT, Literal.HASH_ATTRIBUTE)
          .comments("// #", C_COMMENT)
          .quotes(DOUBLE.multiline(), SINGLE.multiline(), Quote.block("?>", "<?"))),

  JSON(
      json(".json .jsonc .json5 .webmanifest")
          .with(LayoutRules.FREE_FORM)
          .aliases("jsonc json5 json-with-comments")),
  JSON_LINES(json(".jsonl .ndjson").aliases("jsonl").with(Format.JSON_LINES)),
  YAML(yaml(".yaml .yml")),
  TOML(toml(".toml pipfile")),
  XML(
      markup(
              ".xml .xsl .xsd .resx .xlf .xliff .csproj .vbproj .fsproj .vcxproj .proj .props"
                  + " .targets .nuspec .target .wsdl .xaml")
          .with(LayoutRules.XML, Format.XML)),
  INI(ini(".ini .cfg .editorconfig").aliases("editorconfig").with(Format.INI)),
  GIT_CONFIG(ini(".gitconfig gitconfig .gitmodules").with(Format.REPEATING_INI)),
  SYSTEMD_UNIT(ini(".service .socket .timer .mount .network .netdev").with(Format.REPEATING_INI)),
  CODEOWNERS(new Row(LIST, "codeowners").comments("#").with(AFTER_SPACE, Format.OWNERS)),
  PROPERTIES(
      new Row(SETTINGS, ".properties .prefs")
          .aliases("java-properties")
          .comments("# !")
          .with(LINE_START, Format.PROPERTIES)),
  GO_MOD(
      new Row(SETTINGS, "go.mod go.work")
          .aliases("go-module")
          .comments("//")
          .with(AFTER_SPACE, Spacing.FREE_INDENT, Format.GO_MOD)),
  GO_SUM(
      new Row(LIST, "go.sum go.work.sum")
          .aliases("go-checksums")
          .with(Format.GO_SUM)
          .lockedBy("go mod tidy")),
  CARGO_LOCK(toml("cargo.lock").lockedBy("cargo update --workspace")),
  UV_LOCK(toml("uv.lock").lockedBy("uv lock")),
  POETRY_LOCK(toml("poetry.lock").lockedBy("poetry lock")),
  NPM_LOCK(
      json("package-lock.json npm-shrinkwrap.json")
          .with(LayoutRules.FREE_FORM)
          .lockedBy("npm install --package-lock-only")),
  PNPM_LOCK(yaml("pnpm-lock.yaml").lockedBy("pnpm install --lockfile-only")),
  YARN_LOCK(yaml("yarn.lock").with(Format.YARN).lockedBy("yarn install")),
  BUN_LOCK(json("bun.lock").lockedBy("bun install --lockfile-only")),
  COMPOSER_LOCK(json("composer.lock").lockedBy("composer update --minimal-changes")),
  NUGET_LOCK(json("packages.lock.json").lockedBy("dotnet restore --force-evaluate")),
  PIPENV_LOCK(json("pipfile.lock").lockedBy("pipenv lock")),
  NIX_LOCK(json("flake.lock").lockedBy("nix flake lock")),
  PDM_LOCK(toml("pdm.lock").lockedBy("pdm lock --update-reuse")),
  PUB_LOCK(yaml("pubspec.lock").lockedBy("dart pub get")),
  BUNDLER_LOCK(new Row(Family.UNKNOWN, "gemfile.lock").lockedBy("bundle lock")),

  MARKDOWN(markdown(".md .markdown")),
  RESTRUCTUREDTEXT(restructuredText(".rst").aliases("rst")),
  MARKDOWN_CHANGELOG(markdown("")),
  RESTRUCTUREDTEXT_CHANGELOG(restructuredText("")),
  TEXT_CHANGELOG(new Row(PROSE, "").aliases("changelog").with(Format.SECTIONS)),

  OBJECTIVE_C(
      braces(".m .mm", Keywords.OBJECTIVE_C, Dialects.C)
          .with(TitleStyle.GIT, LayoutRules.C, Literal.RAW_PARENTHESES)),
  GROOVY(
      braces(".groovy .gradle jenkinsfile", Keywords.GROOVY, Dialects.GROOVY)
          .aliases("gradle")
          .quotes(TRIPLE.withHoles("${"), TRIPLE_SINGLE, DOUBLE.withHoles("${"), SINGLE)
          .with(Literal.SLASH_PATTERN)),
  SCALA(
      braces(".scala .sbt", Keywords.SCALA, Dialects.SCALA)
          .with(Spacing.FREE_IN_LINE, Literal.CHARACTER)
          .comments("//", C_COMMENT.nesting())
          .quotes(TRIPLE.raw(), DOUBLE.withHoles("${"), SINGLE, BACKTICK.raw())),
  SWIFT(
      braces(".swift", Keywords.SWIFT, Dialects.SWIFT)
          .comments("//", C_COMMENT.nesting())
          .quotes(Quote.block("#\"", "\"#"), TRIPLE.withHoles("\\("), DOUBLE.withHoles("\\("))),
  DART(
      braces(".dart", Keywords.DART, Dialects.DART)
          .with(LayoutRules.RUST)
          .quotes(
              TRIPLE.withHoles("${"),
              TRIPLE_SINGLE.withHoles("${"),
              DOUBLE.withHoles("${"),
              SINGLE.withHoles("${"))),
  ZIG(braces(".zig", Keywords.COMMON, Dialects.DEFAULT)),
  PROTO(
      braces(".proto", Keywords.PROTO, Dialects.PROTO)
          .with(LayoutRules.FREE_FORM)
          .aliases("protocol-buffer")),
  VUE(
      script(".vue .svelte", Keywords.TYPESCRIPT, Dialects.TYPESCRIPT)
          .aliases("svelte")
          .with(Literal.PREFORMATTED)),
  CSS(styles(".css").comments("", C_COMMENT)),
  SCSS(styles(".scss .less").aliases("less")),
  SASS(braces(".sass", "", null).with(Spacing.EXACT, AFTER_SPACE)),
  STARLARK(python(".bzl .star .bazel workspace").with(LayoutRules.PYTHON).aliases("bazel")),
  CYTHON(python(".pyx")),
  GDSCRIPT(python(".gd")),
  SHELL(
      hashes(".sh .bash .zsh .ksh configure", Keywords.SHELL, Dialects.SHELL)
          .aliases("bash sh zsh")
          .with(Literal.HERE_DOCUMENT, Spacing.FREE_INDENT)
          .quotes(
              DOUBLE.multiline().withHoles("$("),
              SINGLE.multiline().prefixed("$"),
              SINGLE.multiline().raw(),
              BACKTICK.multiline())),
  POWERSHELL(
      hashes(".ps1", Keywords.COMMON, Dialects.DEFAULT)
          .comments("#", Quote.block("<#", "#>"))
          .with(Spacing.FREE_INDENT)),
  PERL(
      hashes(".pl .pm .perl", Keywords.PERL, Dialects.DEFAULT)
          .with(Spacing.FREE, Literal.HERE_DOCUMENT)),
  ELIXIR(
      hashes(".ex .exs", Keywords.ELIXIR, Dialects.ELIXIR)
          .quotes(TRIPLE, TRIPLE_SINGLE, DOUBLE, SINGLE)
          .with(Spacing.FREE)),
  JULIA(
      hashes(".jl", Keywords.COMMON, Dialects.DEFAULT)
          .quotes(TRIPLE, DOUBLE)
          .with(Spacing.FREE_INDENT)),
  R(hashes(".r", Keywords.COMMON, Dialects.DEFAULT).with(Spacing.FREE)),
  TCL(hashes(".tcl", Keywords.COMMON, Dialects.DEFAULT).with(Spacing.FREE_INDENT)),
  TERRAFORM(
      hashes(".tf", Keywords.DATA, Dialects.HCL)
          .aliases("hcl")
          .comments("# //", C_COMMENT)
          .with(Spacing.FREE, Literal.HERE_DOCUMENT)
          .quotes(DOUBLE.withHoles("${"), SINGLE)),
  NIM(hashes(".nim", Keywords.COMMON, null).quotes(TRIPLE.raw(), DOUBLE)),
  COFFEESCRIPT(
      hashes(".coffee", Keywords.COMMON, null).quotes(TRIPLE, TRIPLE_SINGLE, DOUBLE, SINGLE)),
  MAKEFILE(
      hashes(".mk .mak makefile makefile.* gnumakefile", Keywords.MAKE, null)
          .with(TitleStyle.FIRST_COLUMN)
          .aliases("make")),
  DOCKERFILE(
      hashes("dockerfile dockerfile.* .dockerfile", Keywords.DOCKERFILE, Dialects.DOCKERFILE)
          .with(TitleStyle.GIT, Literal.HERE_DOCUMENT)),
  LUA(
      new Row(".lua", Keywords.LUA, Dialects.LUA)
          .comments("--", Quote.block("--[[", "]]"))
          .with(Spacing.FREE)),
  SQL(
      new Row(".sql", Keywords.SQL, Dialects.DEFAULT)
          .comments("--", C_COMMENT)
          .quotes(SINGLE.multiline().raw(), DOUBLE.raw())
          .with(Spacing.FREE)),
  HASKELL(
      new Row(".hs .elm", Keywords.HASKELL, null)
          .comments("--", Quote.block("{-", "-}").nesting())
          .aliases("elm")
          .with(TitleStyle.FIRST_COLUMN, Literal.CHARACTER)),
  F_SHARP(
      braces(".fs", Keywords.COMMON, null)
          .with(Spacing.EXACT, Literal.CHARACTER)
          .aliases("f# fsharp")
          .comments("//")),
  LISP(
      new Row(CODE, ".el .lisp .clj .scm")
          .aliases("clojure scheme emacs-lisp common-lisp")
          .comments(";")
          .quotes(DOUBLE.multiline())
          .with(TitleStyle.FIRST_COLUMN, Spacing.FREE_INDENT)),
  ERLANG(
      new Row(CODE, ".erl .hrl")
          .comments("%")
          .quotes(DOUBLE, SINGLE)
          .with(TitleStyle.FIRST_COLUMN, Spacing.FREE)),
  HTML(markup(".html .htm .xhtml")),
  SVG(markup(".svg")),
  CONFIG(
      new Row(SETTINGS, ".conf .config .env .env.*")
          .aliases("dotenv")
          .comments("# ;")
          .with(LINE_START)),
  XCODE_PROJECT(
      new Row(SETTINGS, ".pbxproj")
          .comments("//", C_COMMENT)
          .quotes(DOUBLE)
          .with(Spacing.FREE_INDENT)
          .unorderedLines()),
  GETTEXT(
      new Row(Family.UNKNOWN, ".po .pot")
          .aliases("gettext-catalog")
          .comments("#")
          .quotes(DOUBLE)
          .with(Format.GETTEXT)
          .stamps("POT-Creation-Date: PO-Revision-Date:")),
  REQUIREMENTS(
      new Row(LIST, "*requirements*.txt *requirements*.in constraints*.txt constraints*.in")
          .aliases("pip-requirements")
          .comments("#")
          .with(AFTER_SPACE, Format.REQUIREMENTS)
          .unorderedLines()),
  IGNORE_LIST(
      new Row(LIST, ".gitignore .npmignore .dockerignore .mailmap authors contributors")
          .comments("#")
          .with(LINE_START)
          .unorderedLines()),
  ASCIIDOC(new Row(PROSE, ".adoc .asciidoc").with(TitleStyle.ASCIIDOC)),
  ORG(new Row(PROSE, ".org").with(TitleStyle.ORG)),
  TEX(new Row(PROSE, ".tex").comments("%").with(TitleStyle.TEX)),
  CMAKE(
      hashes("cmakelists.txt .cmake", "", Dialects.DEFAULT)
          .quotes(DOUBLE.multiline())
          .with(Spacing.FREE_INDENT)),
  TEXT(new Row(PROSE, ".txt .rdoc readme")),
  RECORDS(
      new Row(
              Family.RECORDS,
              ".csv .tsv .psv .tab .dat .patch .diff .snap .golden .out .expected .ics .vcf .fasta"
                  + " .pem .crt .asc .b64 .hex")
          .aliases("csv tsv diff")),
  UNKNOWN(new Row(Family.UNKNOWN, "").with(Literal.HERE_DOCUMENT));

  private static final Set<String> INTERPRETERS =
      Set.of("sh", "bash", "zsh", "python", "ruby", "perl", "node");

  private static final List<String> CHANGELOG_NAMES =
      Row.words("changelog* changes* news* history* release* relnotes* whatsnew*");

  final Row row;

  Language(Row row) {
    this.row = row;
  }

  private static Row braces(String files, String keywords, @Nullable Dialect dialect) {
    return new Row(files, keywords, dialect).comments("//", C_COMMENT).with(Spacing.FREE);
  }

  private static Row hashes(String files, String keywords, @Nullable Dialect dialect) {
    return new Row(files, keywords, dialect).comments("#").with(AFTER_SPACE);
  }

  private static Row script(String files, String keywords, Dialect dialect) {
    return braces(files, keywords, dialect)
        .quotes(BACKTICK.multiline().withHoles("${"), DOUBLE, SINGLE)
        .with(Literal.SLASH_PATTERN, Literal.DOLLAR_WORD, Literal.TEXT_IN_TAGS);
  }

  private static Row styles(String files) {
    return braces(files, "", Dialects.CSS)
        .with(Spacing.FREE_INDENT, AFTER_SPACE, TitleStyle.STYLE_SHEET, LayoutRules.FREE_FORM);
  }

  private static Row python(String files) {
    return new Row(files, Keywords.PYTHON, Dialects.PYTHON)
        .comments("#")
        .quotes(TRIPLE, TRIPLE_SINGLE, DOUBLE, SINGLE)
        .with(Literal.DOCSTRING, Literal.PREFIXED_FORMAT, Spacing.FREE_IN_LINE);
  }

  private static Row ruby(String files) {
    return hashes(files, Keywords.RUBY, Dialects.RUBY)
        .with(Spacing.FREE, Literal.HERE_DOCUMENT, Literal.SLASH_PATTERN, Literal.PERCENT)
        .comments("#", Quote.block("=begin", "\n=end"))
        .quotes(DOUBLE.multiline().withHoles("#{"), SINGLE.multiline(), BACKTICK.withHoles("#{"));
  }

  private static Row json(String files) {
    return new Row(SETTINGS, files)
        .comments("//", C_COMMENT)
        .quotes(DOUBLE, SINGLE)
        .with(Spacing.FREE, TitleStyle.DATA, Format.JSON)
        .keywords(Keywords.DATA);
  }

  private static Row yaml(String files) {
    return new Row(SETTINGS, files)
        .comments("#")
        .quotes(DOUBLE, SINGLE.raw())
        .keywords(Keywords.DATA)
        .with(AFTER_SPACE, Literal.BLOCK_SCALAR, TitleStyle.DATA, Format.YAML);
  }

  private static Row toml(String files) {
    return new Row(SETTINGS, files)
        .comments("#")
        .quotes(TRIPLE, TRIPLE_SINGLE.raw(), DOUBLE, SINGLE.raw())
        .with(Spacing.FREE, TitleStyle.INI, Format.TOML, LayoutRules.TOML)
        .keywords(Keywords.DATA);
  }

  private static Row ini(String files) {
    return new Row(SETTINGS, files).comments("# ;").with(LINE_START, TitleStyle.INI);
  }

  private static Row markup(String files) {
    return new Row(MARKUP, files)
        .comments("", Quote.block("<!--", "-->"))
        .quotes(DOUBLE.multiline().raw(), SINGLE.multiline().raw())
        .with(Literal.PREFORMATTED, Spacing.FREE_INDENT, TitleStyle.DATA);
  }

  private static Row markdown(String files) {
    return new Row(PROSE, files)
        .comments("", Quote.block("<!--", "-->"))
        .quotes(Quote.of("```").multiline().raw(), Quote.block("~~~", "~~~"), BACKTICK.raw())
        .with(Literal.PREFORMATTED, TitleStyle.MARKDOWN, Format.SECTIONS, LayoutRules.PROSE);
  }

  private static Row restructuredText(String files) {
    return new Row(PROSE, files)
        .quotes(Quote.of("``").raw())
        .with(TitleStyle.RESTRUCTURED_TEXT, Format.SECTIONS, LayoutRules.PROSE);
  }

  /** The language that a path's name tells, by the longest pattern that fits. */
  public static Language of(String path) {
    String lower = path.toLowerCase(Locale.ROOT);
    int slash = lower.lastIndexOf('/');
    String name = lower.substring(slash + 1);
    Language best = UNKNOWN;
    int longest = 0;
    for (Language language : values()) {
      int length = Row.longestMatch(language.row.files, name);
      if (length > longest) {
        best = language;
        longest = length;
      }
    }
    String folder = lower.substring(lower.lastIndexOf('/', slash - 1) + 1, Math.max(0, slash));
    if (Row.longestMatch(CHANGELOG_NAMES, name) == 0
        && (Row.longestMatch(CHANGELOG_NAMES, folder) == 0 || folder.equals("release"))) {
      return best;
    }
    return switch (best) {
      case MARKDOWN -> MARKDOWN_CHANGELOG;
      case RESTRUCTUREDTEXT -> RESTRUCTUREDTEXT_CHANGELOG;
      case TEXT, ASCIIDOC -> TEXT_CHANGELOG;
      // An unknown ending of one letter is that of a version, as in VERSION-2.x.
      case UNKNOWN -> name.matches("[^.]*|.*\\..") ? TEXT_CHANGELOG : best;
      default -> best;
    };
  }

  /**
   * The language of a path whose attributes may name another. A name of Linguist's that is not in
   * the table still says that the path misleads.
   *
   * @param attributes as {@code git check-attr} gives them
   * @throws IllegalArgumentException if {@code lcs-language} names no language
   */
  public static Language of(String path, Map<String, String> attributes) {
    boolean isOwn = isValue(attributes.get("lcs-language"));
    String name = attributes.get(isOwn ? "lcs-language" : "linguist-language");
    Language byPath = of(path);
    Language named = isValue(name) ? named(name) : byPath;
    if (named == null && isOwn) {
      throw new IllegalArgumentException("unknown language '" + name + "'");
    } else if (named == null || named == UNKNOWN) {
      return UNKNOWN;
    }
    // To call Cargo.lock TOML does not make it less of a lock file.
    boolean special = (byPath.isLockFile() || byPath.isChangelog()) && !named.isLockFile();
    boolean alike = named.row.titles == byPath.row.titles && named.family() == byPath.family();
    return special && alike ? byPath : named;
  }

  private static boolean isValue(@Nullable String state) {
    return state != null && !Set.of("set", "unset", "unspecified").contains(state);
  }

  /** By its id, an alias or a file ending, in any case. */
  public static @Nullable Language named(@Nullable String name) {
    String id = String.valueOf(name).toLowerCase(Locale.ROOT);
    for (Language language : values()) {
      if (language.id().equals(id) || Row.words(language.row.aliases).contains(id)) {
        return language;
      }
    }
    Language byEnding = of("name." + id);
    return byEnding == UNKNOWN ? null : byEnding;
  }

  /** For a text whose path says nothing, the language that its first line declares. */
  public Language orDeclaredIn(byte[] text) {
    String start =
        this == UNKNOWN ? new String(text, 0, Math.min(text.length, 80), ISO_8859_1) : "";
    if (!start.startsWith("#!")) {
      return start.startsWith("<?xml ") ? XML : this;
    }
    for (String word : start.lines().findFirst().orElse("").split("[^a-z]+", -1)) {
      if (INTERPRETERS.contains(word)) {
        return Objects.requireNonNullElse(named(word), JAVASCRIPT);
      }
    }
    return this;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Family family() {
    return row.family;
  }

  public boolean isCode() {
    return row.family == CODE;
  }

  /** Whether indentation is only layout. */
  public boolean hasFreeIndent() {
    return row.spacing == Spacing.FREE || row.spacing == Spacing.FREE_INDENT;
  }

  /** Whether a space between two tokens may be added or dropped. */
  public boolean hasFreeSpaces() {
    return row.spacing == Spacing.FREE || row.spacing == Spacing.FREE_IN_LINE;
  }

  public boolean hasNestedComments() {
    return Arrays.stream(row.blockComments).anyMatch(Quote::nests);
  }

  public boolean hasPreprocessor() {
    return row.dialect != null && row.dialect.uses(Role.DIRECTIVE);
  }

  /** Whether a line that starts with a bracket continues the one above. */
  public boolean hasRunOnLines() {
    return row.dialect != null && row.dialect.ending == Dialect.Ending.RUN_ON_LINE;
  }

  public boolean hasIndentedBlocks() {
    return row.dialect != null && row.dialect.ending == Dialect.Ending.INDENTATION;
  }

  /** Whether an import can be needed though its name is never used. */
  public boolean hasImplicitImports() {
    return row.dialect != null && row.dialect.imported == Dialect.Imported.NAME_AND_METHODS;
  }

  public boolean hasDocstrings() {
    return row.has(Literal.DOCSTRING);
  }

  public boolean isChangelog() {
    return this == MARKDOWN_CHANGELOG
        || this == RESTRUCTUREDTEXT_CHANGELOG
        || this == TEXT_CHANGELOG;
  }

  public LayoutRules layout() {
    return row.layout;
  }

  public TitleStyle titles() {
    return row.titles;
  }

  public boolean isKeyword(String word) {
    return row.isKeyword(word.getBytes(ISO_8859_1), 0, word.length());
  }

  public boolean isLockFile() {
    return !row.regenerate.isEmpty();
  }

  /** For a lock file, the command that writes it anew; else empty. */
  public String regenerateCommand() {
    return row.regenerate;
  }

  /** The texts after which a generator writes a date or a rising number. */
  public List<String> stamps() {
    return Row.words(row.stamps);
  }

  public boolean hasOutline() {
    return row.dialect != null || row.format != null;
  }
}
