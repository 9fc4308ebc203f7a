package io.gitlcs.check;

import io.gitlcs.names.Facts;
import io.gitlcs.names.NameRules.Feature;
import io.gitlcs.names.Symbol;
import io.gitlcs.syntax.Kind;
import io.gitlcs.syntax.Node;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells how far the scope reaches in which a declaration must be the only one of its name. */
final class Scopes {
  /** What limits a file of Go to some builds: a comment, or the end of its name. */
  private static final Pattern BUILD_TAG = Pattern.compile("// ?(?:go:|\\+)build .*");

  private static final Pattern PLATFORM =
      Pattern.compile(
          "(?:_(?:aix|android|darwin|dragonfly|\\w+bsd|illumos|ios|js|linux|plan9|solaris|wasip1|windows|386|amd64|arm|arm64|loong64|mips\\w*|ppc64\\w*|riscv64|s390x|wasm))+(?=(?:_test)?\\.go$)");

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
   * The parameter or the outer local that a declaration shadows, though its language forbids it.
   */
  static Optional<Symbol> shadowed(Symbol symbol) {
    Symbol parent = Objects.requireNonNull(symbol.parent());
    Node node = symbol.node();
    boolean isUnique = node != null && !node.label().claims().isEmpty();
    Stream<Symbol> others = Stream.of();
    if (symbol.is(Kind.FIELD) && isUnique && !symbol.has(Feature.TYPE_FIRST)) {
      // A modifier makes a field of a constructor's parameter.
      others = parameters(parent, symbol).filter(it -> !it.declaration().modifiers().isEmpty());
    } else if (symbol.is(Kind.VARIABLE) && symbol.has(Feature.NO_SHADOWING)) {
      others =
          Stream.iterate(parent, scope -> scope != null && !scope.isContainer(), Symbol::parent)
              .flatMap(scope -> scope.members(symbol.name()).stream())
              .filter(it -> it.is(Kind.VARIABLE) && it.start() < symbol.start());
    } else if (symbol.is(Kind.VARIABLE) && isUnique && !symbol.has(Feature.FREE_SHADOWING)) {
      others = Stream.ofNullable(parent.parent()).flatMap(function -> parameters(function, symbol));
    }
    return others.findFirst();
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
