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
          .layout(LayoutRules.C)
          .quotes(TRIPLE, DOUBLE, SINGLE)
          .grammar("java")
          .with(Literal.DOLLAR_WORD)),
  KOTLIN(
      braces(".kt .kts", Keywords.KOTLIN, Dialects.KOTLIN)
          .layout(LayoutRules.KOTLIN)
          .comments("//", C_COMMENT.nesting())
          .grammar("kotlin")
          .quotes(TRIPLE.raw().withHoles("${"), DOUBLE.withHoles("${"), SINGLE, BACKTICK.raw())),
  C(
      braces(".c .h", Keywords.C, Dialects.C)
          .layout(LayoutRules.C)
          .with(Literal.RAW_PARENTHESES)
          .grammar("c")),
  CPP(
      braces(".cc .cpp .cxx .hh .hpp .hxx .cu", Keywords.CPP, Dialects.CPP)
          .layout(LayoutRules.C)
          .aliases("c++ cuda")
          .with(Literal.RAW_PARENTHESES)
          .grammar("cpp")),
  C_SHARP(
      braces(".cs .cake", Keywords.C_SHARP, Dialects.C_SHARP)
          .layout(LayoutRules.C)
          .aliases("c# csharp")
          .grammar("c-sharp")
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
          .layout(LayoutRules.GO)
          .aliases("golang")
          .quotes(BACKTICK.multiline().raw(), DOUBLE, SINGLE)
          .grammar("go")),
  RUST(
      braces(".rs", Keywords.RUST, Dialects.RUST)
          .layout(LayoutRules.RUST)
          .quotes(DOUBLE.multiline(), SINGLE)
          .comments("//", C_COMMENT.nesting())
          .with(Literal.RAW_HASHES, Literal.CHARACTER, Literal.FORMAT)
          .grammar("rust")),
  PYTHON(python(".py .pyi").layout(LayoutRules.PYTHON).grammar("python")),
  JAVASCRIPT(
      script(".js .jsx .mjs .cjs", Keywords.JAVASCRIPT, Dialects.JAVASCRIPT)
          .layout(LayoutRules.JAVASCRIPT)
          .aliases("jsx")
          .grammar("javascript")),
  TYPESCRIPT(
      script(".ts .mts .cts", Keywords.TYPESCRIPT, Dialects.TYPESCRIPT)
          .layout(LayoutRules.JAVASCRIPT)
          .grammar("typescript")),
  TSX(
      script(".tsx", Keywords.TYPESCRIPT, Dialects.TYPESCRIPT)
          .layout(LayoutRules.JAVASCRIPT)
          .grammar("tsx")),
  RUBY(ruby(".rb .rake .gemspec rakefile gemfile")),
  RAILS_SCHEMA(ruby("schema.rb *_schema.rb").stamps("define(version:")),
  PHP(
      braces(".php", Keywords.PHP, Dialects.PHP)
          .layout(LayoutRules.PHP)
          .comments("// #", C_COMMENT)
          .with(Literal.PHP_HERE_DOCUMENT, Literal.HASH_ATTRIBUTE)
          .grammar("php")
          .quotes(DOUBLE.multiline(), SINGLE.multiline(), Quote.block("?>", "<?"))),

  JSON(
      json(".json .jsonc .json5 .webmanifest")
          .layout(LayoutRules.FREE_FORM)
          .aliases("jsonc json5 json-with-comments")),
  JSON_LINES(json(".jsonl .ndjson").aliases("jsonl").read(Format.JSON_LINES)),
  YAML(yaml(".yaml .yml")),
  TOML(toml(".toml pipfile")),
  XML(
      markup(
              ".xml .xsl .xsd .resx .xlf .xliff .csproj .vbproj .fsproj .vcxproj .proj .props"
                  + " .targets .nuspec .target .wsdl .xaml")
          .layout(LayoutRules.XML)
          .read(Format.XML)),
  INI(ini(".ini .cfg .editorconfig").aliases("editorconfig").read(Format.INI)),
  GIT_CONFIG(ini(".gitconfig gitconfig .gitmodules").read(Format.REPEATING_INI)),
  SYSTEMD_UNIT(ini(".service .socket .timer .mount .network .netdev").read(Format.REPEATING_INI)),
  CODEOWNERS(
      new Row(LIST, "codeowners").comments("#").commentsStart(AFTER_SPACE).read(Format.OWNERS)),
  PROPERTIES(
      new Row(SETTINGS, ".properties .prefs")
          .aliases("java-properties")
          .comments("# !")
          .commentsStart(LINE_START)
          .read(Format.PROPERTIES)),
  GO_MOD(
      new Row(SETTINGS, "go.mod go.work")
          .aliases("go-module")
          .comments("//")
          .commentsStart(AFTER_SPACE)
          .spacing(Spacing.FREE_INDENT)
          .read(Format.GO_MOD)),
  GO_SUM(
      new Row(LIST, "go.sum go.work.sum")
          .aliases("go-checksums")
          .read(Format.GO_SUM)
          .lockedBy("go mod tidy")),
  CARGO_LOCK(toml("cargo.lock").lockedBy("cargo update --workspace")),
  UV_LOCK(toml("uv.lock").lockedBy("uv lock")),
  POETRY_LOCK(toml("poetry.lock").lockedBy("poetry lock")),
  NPM_LOCK(
      json("package-lock.json npm-shrinkwrap.json")
          .layout(LayoutRules.FREE_FORM)
          .lockedBy("npm install --package-lock-only")),
  PNPM_LOCK(yaml("pnpm-lock.yaml").lockedBy("pnpm install --lockfile-only")),
  YARN_LOCK(yaml("yarn.lock").read(Format.YARN).lockedBy("yarn install")),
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
  MARKDOWN_CHANGELOG(markdown("").changelog()),
  RESTRUCTUREDTEXT_CHANGELOG(restructuredText("").changelog()),
  TEXT_CHANGELOG(new Row(PROSE, "").aliases("changelog").changelog().read(Format.SECTIONS)),

  OBJECTIVE_C(
      braces(".m .mm", Keywords.OBJECTIVE_C, Dialects.C)
          .titles(TitleStyle.GIT)
          .layout(LayoutRules.C)
          .with(Literal.RAW_PARENTHESES)),
  GROOVY(
      braces(".groovy .gradle jenkinsfile", Keywords.GROOVY, Dialects.GROOVY)
          .aliases("gradle")
          .quotes(TRIPLE.withHoles("${"), TRIPLE_SINGLE, DOUBLE.withHoles("${"), SINGLE)
          .with(Literal.SLASH_PATTERN)),
  SCALA(
      braces(".scala .sbt", Keywords.SCALA, Dialects.SCALA)
          .spacing(Spacing.FREE_IN_LINE)
          .with(Literal.CHARACTER)
          .comments("//", C_COMMENT.nesting())
          .quotes(TRIPLE.raw(), DOUBLE.withHoles("${"), SINGLE, BACKTICK.raw())),
  SWIFT(
      braces(".swift", Keywords.SWIFT, Dialects.SWIFT)
          .comments("//", C_COMMENT.nesting())
          .quotes(Quote.block("#\"", "\"#"), TRIPLE.withHoles("\\("), DOUBLE.withHoles("\\("))),
  DART(
      braces(".dart", Keywords.DART, Dialects.DART)
          .layout(LayoutRules.RUST)
          .quotes(
              TRIPLE.withHoles("${"),
              TRIPLE_SINGLE.withHoles("${"),
              DOUBLE.withHoles("${"),
              SINGLE.withHoles("${"))),
  ZIG(braces(".zig", Keywords.COMMON, Dialects.DEFAULT)),
  PROTO(
      braces(".proto", Keywords.PROTO, Dialects.PROTO)
          .layout(LayoutRules.FREE_FORM)
          .aliases("protocol-buffer")),
  VUE(
      script(".vue .svelte", Keywords.TYPESCRIPT, Dialects.TYPESCRIPT)
          .aliases("svelte")
          .with(Literal.PREFORMATTED)),
  CSS(styles(".css").comments("", C_COMMENT)),
  SCSS(styles(".scss .less").aliases("less")),
  SASS(braces(".sass", "", null).spacing(Spacing.EXACT).commentsStart(AFTER_SPACE)),
  STARLARK(python(".bzl .star .bazel workspace").layout(LayoutRules.PYTHON).aliases("bazel")),
  CYTHON(python(".pyx")),
  GDSCRIPT(python(".gd")),
  SHELL(
      hashes(".sh .bash .zsh .ksh configure", Keywords.SHELL, Dialects.SHELL)
          .aliases("bash sh zsh")
          .with(Literal.HERE_DOCUMENT)
          .spacing(Spacing.FREE_INDENT)
          .quotes(
              DOUBLE.multiline().withHoles("$("),
              SINGLE.multiline().prefixed("$"),
              SINGLE.multiline().raw(),
              BACKTICK.multiline())),
  POWERSHELL(
      hashes(".ps1", Keywords.COMMON, Dialects.DEFAULT)
          .comments("#", Quote.block("<#", "#>"))
          .spacing(Spacing.FREE_INDENT)),
  PERL(
      hashes(".pl .pm .perl", Keywords.PERL, Dialects.DEFAULT)
          .spacing(Spacing.FREE)
          .with(Literal.HERE_DOCUMENT)),
  ELIXIR(
      hashes(".ex .exs", Keywords.ELIXIR, Dialects.ELIXIR)
          .quotes(TRIPLE, TRIPLE_SINGLE, DOUBLE, SINGLE)
          .spacing(Spacing.FREE)),
  JULIA(
      hashes(".jl", Keywords.COMMON, Dialects.DEFAULT)
          .quotes(TRIPLE, DOUBLE)
          .spacing(Spacing.FREE_INDENT)),
  R(hashes(".r", Keywords.COMMON, Dialects.DEFAULT).spacing(Spacing.FREE)),
  TCL(hashes(".tcl", Keywords.COMMON, Dialects.DEFAULT).spacing(Spacing.FREE_INDENT)),
  TERRAFORM(
      hashes(".tf", Keywords.DATA, Dialects.HCL)
          .aliases("hcl")
          .comments("# //", C_COMMENT)
          .spacing(Spacing.FREE)
          .with(Literal.HERE_DOCUMENT)
          .quotes(DOUBLE.withHoles("${"), SINGLE)),
  NIM(hashes(".nim", Keywords.COMMON, null).quotes(TRIPLE.raw(), DOUBLE)),
  COFFEESCRIPT(
      hashes(".coffee", Keywords.COMMON, null).quotes(TRIPLE, TRIPLE_SINGLE, DOUBLE, SINGLE)),
  MAKEFILE(
      hashes(".mk .mak makefile makefile.* gnumakefile", Keywords.MAKE, null)
          .titles(TitleStyle.FIRST_COLUMN)
          .aliases("make")),
  DOCKERFILE(
      hashes("dockerfile dockerfile.* .dockerfile", Keywords.DOCKERFILE, Dialects.DOCKERFILE)
          .titles(TitleStyle.GIT)
          .with(Literal.HERE_DOCUMENT)),
  LUA(
      new Row(".lua", Keywords.LUA, Dialects.LUA)
          .comments("--", Quote.block("--[[", "]]"))
          .spacing(Spacing.FREE)),
  SQL(
      new Row(".sql", Keywords.SQL, Dialects.DEFAULT)
          .comments("--", C_COMMENT)
          .quotes(SINGLE.multiline().raw(), DOUBLE.raw())
          .spacing(Spacing.FREE)),
  HASKELL(
      new Row(".hs .elm", Keywords.HASKELL, null)
          .comments("--", Quote.block("{-", "-}").nesting())
          .aliases("elm")
          .titles(TitleStyle.FIRST_COLUMN)
          .with(Literal.CHARACTER)),
  F_SHARP(
      braces(".fs", Keywords.COMMON, null)
          .spacing(Spacing.EXACT)
          .with(Literal.CHARACTER)
          .aliases("f# fsharp")
          .comments("//")),
  LISP(
      new Row(CODE, ".el .lisp .clj .scm")
          .aliases("clojure scheme emacs-lisp common-lisp")
          .comments(";")
          .quotes(DOUBLE.multiline())
          .titles(TitleStyle.FIRST_COLUMN)
          .spacing(Spacing.FREE_INDENT)),
  ERLANG(
      new Row(CODE, ".erl .hrl")
          .comments("%")
          .quotes(DOUBLE, SINGLE)
          .titles(TitleStyle.FIRST_COLUMN)
          .spacing(Spacing.FREE)),
  HTML(markup(".html .htm .xhtml")),
  SVG(markup(".svg")),
  CONFIG(
      new Row(SETTINGS, ".conf .config .env .env.*")
          .aliases("dotenv")
          .comments("# ;")
          .commentsStart(LINE_START)),
  XCODE_PROJECT(
      new Row(SETTINGS, ".pbxproj")
          .comments("//", C_COMMENT)
          .quotes(DOUBLE)
          .spacing(Spacing.FREE_INDENT)
          .unorderedLines()),
  GETTEXT(
      new Row(Family.UNKNOWN, ".po .pot")
          .aliases("gettext-catalog")
          .comments("#")
          .quotes(DOUBLE)
          .read(Format.GETTEXT)
          .stamps("POT-Creation-Date: PO-Revision-Date:")),
  REQUIREMENTS(
      new Row(LIST, "*requirements*.txt *requirements*.in constraints*.txt constraints*.in")
          .aliases("pip-requirements")
          .comments("#")
          .commentsStart(AFTER_SPACE)
          .unorderedLines()
          .read(Format.REQUIREMENTS)),
  IGNORE_LIST(
      new Row(LIST, ".gitignore .npmignore .dockerignore .mailmap authors contributors")
          .comments("#")
          .commentsStart(LINE_START)
          .unorderedLines()),
  ASCIIDOC(new Row(PROSE, ".adoc .asciidoc").titles(TitleStyle.ASCIIDOC)),
  ORG(new Row(PROSE, ".org").titles(TitleStyle.ORG)),
  TEX(new Row(PROSE, ".tex").comments("%").titles(TitleStyle.TEX)),
  CMAKE(
      hashes("cmakelists.txt .cmake", "", Dialects.DEFAULT)
          .quotes(DOUBLE.multiline())
          .spacing(Spacing.FREE_INDENT)),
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
    return new Row(files, keywords, dialect).comments("//", C_COMMENT).spacing(Spacing.FREE);
  }

  private static Row hashes(String files, String keywords, @Nullable Dialect dialect) {
    return new Row(files, keywords, dialect).comments("#").commentsStart(AFTER_SPACE);
  }

  private static Row script(String files, String keywords, Dialect dialect) {
    return braces(files, keywords, dialect)
        .quotes(BACKTICK.multiline().withHoles("${"), DOUBLE, SINGLE)
        .with(Literal.SLASH_PATTERN, Literal.DOLLAR_WORD, Literal.TEXT_IN_TAGS);
  }

  private static Row styles(String files) {
    return braces(files, "", Dialects.CSS)
        .spacing(Spacing.FREE_INDENT)
        .commentsStart(AFTER_SPACE)
        .titles(TitleStyle.STYLE_SHEET)
        .layout(LayoutRules.FREE_FORM);
  }

  private static Row python(String files) {
    return new Row(files, Keywords.PYTHON, Dialects.PYTHON)
        .comments("#")
        .quotes(TRIPLE, TRIPLE_SINGLE, DOUBLE, SINGLE)
        .with(Literal.DOCSTRING, Literal.PREFIXED_FORMAT)
        .spacing(Spacing.FREE_IN_LINE);
  }

  private static Row ruby(String files) {
    Row row = hashes(files, Keywords.RUBY, Dialects.RUBY).spacing(Spacing.FREE).grammar("ruby");
    return row.comments("#", Quote.block("=begin", "\n=end"))
        .quotes(DOUBLE.multiline().withHoles("#{"), SINGLE.multiline(), BACKTICK.withHoles("#{"))
        .with(Literal.HERE_DOCUMENT, Literal.SLASH_PATTERN, Literal.PERCENT);
  }

  private static Row json(String files) {
    Row row =
        new Row(SETTINGS, files)
            .comments("//", C_COMMENT)
            .quotes(DOUBLE, SINGLE)
            .spacing(Spacing.FREE);
    return row.keywords(Keywords.DATA).titles(TitleStyle.DATA).read(Format.JSON);
  }

  private static Row yaml(String files) {
    Row row =
        new Row(SETTINGS, files).comments("#").quotes(DOUBLE, SINGLE.raw()).keywords(Keywords.DATA);
    return row.commentsStart(AFTER_SPACE)
        .with(Literal.BLOCK_SCALAR)
        .titles(TitleStyle.DATA)
        .read(Format.YAML);
  }

  private static Row toml(String files) {
    Row row =
        new Row(SETTINGS, files)
            .comments("#")
            .quotes(TRIPLE, TRIPLE_SINGLE.raw(), DOUBLE, SINGLE.raw())
            .spacing(Spacing.FREE);
    return row.keywords(Keywords.DATA)
        .titles(TitleStyle.INI)
        .read(Format.TOML)
        .layout(LayoutRules.TOML);
  }

  private static Row ini(String files) {
    Row row = new Row(SETTINGS, files).comments("# ;");
    return row.commentsStart(LINE_START).titles(TitleStyle.INI);
  }

  private static Row markup(String files) {
    Row row =
        new Row(MARKUP, files)
            .comments("", Quote.block("<!--", "-->"))
            .quotes(DOUBLE.multiline().raw(), SINGLE.multiline().raw());
    return row.with(Literal.PREFORMATTED).spacing(Spacing.FREE_INDENT).titles(TitleStyle.DATA);
  }

  private static Row markdown(String files) {
    Row row =
        new Row(PROSE, files)
            .comments("", Quote.block("<!--", "-->"))
            .quotes(Quote.of("```").multiline().raw(), Quote.block("~~~", "~~~"), BACKTICK.raw());
    return row.with(Literal.PREFORMATTED)
        .titles(TitleStyle.MARKDOWN)
        .read(Format.SECTIONS)
        .layout(LayoutRules.PROSE);
  }

  private static Row restructuredText(String files) {
    Row row = new Row(PROSE, files).quotes(Quote.of("``").raw());
    return row.titles(TitleStyle.RESTRUCTURED_TEXT).read(Format.SECTIONS).layout(LayoutRules.PROSE);
  }

  /** The language that a path's name tells, by the longest pattern that fits. */
  public static Language of(String path) {
    String lower = path.toLowerCase(Locale.ROOT);
    int slash = lower.lastIndexOf('/');
    String name = lower.substring(slash + 1);
    Language best = UNKNOWN;
    int longest = 0;
    for (Language language : values()) {
      int length = NamePatterns.longestMatch(language.row.files, name);
      if (length > longest) {
        best = language;
        longest = length;
      }
    }
    String folder = lower.substring(lower.lastIndexOf('/', slash - 1) + 1, Math.max(0, slash));
    if (NamePatterns.longestMatch(CHANGELOG_NAMES, name) == 0
        && (NamePatterns.longestMatch(CHANGELOG_NAMES, folder) == 0 || folder.equals("release"))) {
      return best;
    }
    return switch (best) {
      case MARKDOWN -> MARKDOWN_CHANGELOG;
      case RESTRUCTUREDTEXT -> RESTRUCTUREDTEXT_CHANGELOG;
      case TEXT, ASCIIDOC -> TEXT_CHANGELOG;
      // An unknown ending of one letter is that of a version, as in VERSION-2.x.
      case UNKNOWN -> name.lastIndexOf('.') < 0 || endsInOneLetter(name) ? TEXT_CHANGELOG : best;
      default -> best;
    };
  }

  private static boolean endsInOneLetter(String name) {
    return name.lastIndexOf('.') == name.length() - 2;
  }

  /**
   * The language of a path whose attributes may name another. A name of Linguist's that is not in
   * the table still says that the path misleads.
   *
   * @param attributes as {@code git check-attr} gives them
   * @throws IllegalArgumentException if {@code lcs-language} names no language
   */
  public static Language of(String path, Map<String, String> attributes) {
    String own = attributes.get("lcs-language");
    if (isValue(own)) {
      Language named = named(own);
      if (named == null) {
        throw new IllegalArgumentException("unknown language '" + own + "'");
      }
      return moreSpecific(named, of(path));
    }
    String linguist = attributes.get("linguist-language");
    if (!isValue(linguist)) {
      return of(path);
    }
    Language named = named(linguist);
    return named == null ? UNKNOWN : moreSpecific(named, of(path));
  }

  /** To call Cargo.lock TOML does not make it less of a lock file. */
  private static Language moreSpecific(Language named, Language byPath) {
    boolean special = byPath.isLockFile() || byPath.isChangelog();
    return special
            && !named.isLockFile()
            && named.row.titles == byPath.row.titles
            && named.row.family == byPath.row.family
            && named != UNKNOWN
        ? byPath
        : named;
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
    return row.changelog;
  }

  /** Whether lines that were added at one place may be kept in either order. */
  public boolean hasUnorderedLines() {
    return row.unorderedLines;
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
