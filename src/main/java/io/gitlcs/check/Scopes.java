package io.gitlcs.check;

import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.Symbol;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Node;
import io.gitlcs.syntax.Tokens;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells how far the scope reaches in which a declaration must be the only one of its name. */
final class Scopes {
  /** What limits a file of Go to some builds: a comment, or the end of its name. */
  private static final Pattern BUILD_TAG = Pattern.compile("// ?(?:go:|\\+)build .*");

  private static final Pattern PLATFORM =
      Pattern.compile(
          "(?:_(?:aix|android|darwin|dragonfly|\\w+bsd|illumos|ios|js|linux|plan9|solaris|wasip1|windows|386|amd64|arm|arm64|loong64|mips\\w*|ppc64\\w*|riscv64|s390x|wasm))+(?=(?:_test)?\\.go$)");

  private static final List<String> PROPERTY_WORDS =
      List.of("val", "var", "public", "protected", "private", "readonly");

  private Scopes() {}

  /** A value that is equal for two declarations just if they share a scope in every build. */
  static List<Object> of(Resolver resolver, Symbol symbol) {
    Facts file = symbol.file();
    Symbol parent = Objects.requireNonNull(symbol.parent());
    String folder = Store.folderOf(file.path());
    String namespace = symbol.setting().namespace();
    List<Object> inFile =
        List.of(file.path(), parent.start(), parent.end(), namespace, symbol.setting().branch());
    if (symbol.imported() != null || symbol.isLocal() || symbol.setting().branch() != 0) {
      return inFile;
    }
    return switch (file.rules().layout()) {
      case FOLDERS ->
          List.of(folder, namespace, first(BUILD_TAG, file.text()), first(PLATFORM, file.path()));
      case PACKAGES ->
          isInPackage(symbol, parent) ? List.of(folder, namespace, parent.qualifiedName()) : inFile;
      case CRATES ->
          implemented(resolver, parent)
              .map(type -> List.<Object>of(type.file().path(), type.qualifiedName()))
              .orElse(inFile);
      case INCLUDES ->
          parent.parent() == null && isLinked(symbol) ? List.of(folder, namespace) : inFile;
      case DOTTED, RELATIVE -> inFile;
    };
  }

  /**
   * What already has a declaration's name, where the language forbids that. For a field, that is a
   * property among the constructor's parameters. For a local in a function's outermost block, it is
   * a parameter, and in some languages any local around it.
   */
  static Optional<Symbol> shadowed(Symbol symbol) {
    Symbol parent = Objects.requireNonNull(symbol.parent());
    Node node = symbol.node();
    boolean isUnique = node != null && node.label().claims().contains(symbol.name());
    boolean isLocal = symbol.is(Kind.VARIABLE) && !symbol.name().equals("_");
    Stream<Symbol> others = Stream.of();
    if (symbol.is(Kind.FIELD) && isUnique && !symbol.has("static")) {
      others = parameters(parent, symbol).filter(it -> PROPERTY_WORDS.stream().anyMatch(it::has));
    } else if (isLocal && symbol.has(Feature.NO_SHADOWING)) {
      others =
          Stream.iterate(parent, scope -> scope != null && !scope.isContainer(), Symbol::parent)
              .flatMap(scope -> scope.members(symbol.name()).stream())
              .filter(it -> it.is(Kind.VARIABLE) && it.start() < symbol.start());
    } else if (isLocal && isUnique && !symbol.has(Feature.SHADOWS_PARAMETERS)) {
      others =
          Stream.ofNullable(parent.parent())
              .flatMap(
                  function ->
                      parameters(function, symbol).filter(it -> isBodyOf(function, parent)));
    }
    return others.findFirst();
  }

  /** False for the body of a lambda that the function returns, or if a directive may part them. */
  private static boolean isBodyOf(Symbol function, Symbol block) {
    Tokens tokens = function.file().tokens();
    // The last three tokens may be the function's own arrow and brace.
    return IntStream.range(
            tokens.from(function.declaration().offset()), tokens.from(block.start()) - 3)
        .noneMatch(
            at -> tokens.sign(at) == '#' || (tokens.sign(at) == '=' && tokens.sign(at + 1) == '>'));
  }

  private static Stream<Symbol> parameters(Symbol owner, Symbol namesake) {
    return owner.members(namesake.name()).stream()
        .filter(it -> it.node() == null && it.is(namesake.declaration().kind()));
  }

  private static String first(Pattern pattern, String text) {
    Matcher match = pattern.matcher(text);
    return match.find() ? match.group() : "";
  }

  /** Whether the other files of its package, or the other parts of its class, see it. */
  private static boolean isInPackage(Symbol symbol, Symbol parent) {
    boolean isFilesOwn =
        (symbol.has("private") && !symbol.is(Kind.TYPE))
            || symbol.has("file")
            || symbol.name().equals("main")
            || symbol.file().path().endsWith(".kts");
    return parent.parent() == null ? !isFilesOwn : parent.has("partial");
  }

  /**
   * The type of a plain {@code impl}. Those for a trait or for type arguments may repeat a name.
   */
  private static Optional<Symbol> implemented(Resolver resolver, Symbol block) {
    boolean isPlain =
        block.is(Kind.BLOCK)
            && !block.extended().isEmpty()
            && block.declaration().supertypes().isEmpty()
            && block.declaration().annotations().isEmpty();
    List<Symbol> types = isPlain ? resolver.types.extendedBy(block) : List.of();
    return types.stream()
        .filter(type -> types.size() == 1 && type.declaration().typeParameters().isEmpty())
        .findFirst();
  }

  /** Whether the linker sees it. A file with a {@code main} is a program of its own. */
  private static boolean isLinked(Symbol symbol) {
    Facts file = symbol.file();
    return symbol.is(Kind.FUNCTION)
        && symbol.declaration().defined()
        && Stream.of("static", "inline", "define").noneMatch(symbol::has)
        && !file.path().matches(".*\\.h\\w*")
        && file.root().members("main").isEmpty()
        && !file.text().contains("namespace {");
  }
}
