package io.gitlcs.syntax;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Validates code with tree-sitter, whose jars and native code may be missing. */
public final class Grammars {
  /** The ids of the languages that have a grammar, which are also the names of their jars. */
  private static final List<String> NAMES =
      Row.words("java kotlin c cpp c-sharp go rust python javascript typescript tsx ruby php");

  /** Parsing takes about a second for this much, and 50 times as much memory. */
  private static final int MAX_BYTES = 1 << 20;

  /** A parser, or the reason that there is none. */
  private record Loaded(@Nullable TreeSitter parser, @Nullable String problem) {}

  private static final Map<String, Loaded> LOADED = new ConcurrentHashMap<>();

  private Grammars() {}

  /** Why some grammar cannot be used here, or null if all can. Loads them all. */
  public static @Nullable String problem() {
    return NAMES.stream()
        .map(name -> LOADED.computeIfAbsent(name, Grammars::load).problem)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /**
   * The places where a grammar rejects a text. Macros and new syntax make it reject sound code too,
   * so only a flaw that neither side of a merge has is evidence.
   *
   * @return null if there is no grammar to ask, or the text is too large or too flawed
   */
  public static @Nullable List<Flaw> flaws(Tokens tokens) {
    Language language =
        tokens.language() == Language.RAILS_SCHEMA ? Language.RUBY : tokens.language();
    String name = CodeReader.isCpp(tokens) ? "cpp" : language.id();
    boolean asks = NAMES.contains(name) && tokens.bytes().length <= MAX_BYTES;
    TreeSitter parser = asks ? LOADED.computeIfAbsent(name, Grammars::load).parser : null;
    return parser == null ? null : parser.flaws(tokens.bytes());
  }

  private static Loaded load(String name) {
    String suffix = Character.toUpperCase(name.charAt(0)) + name.substring(1).replace("-s", "S");
    try {
      ClassLoader loader = Grammars.class.getClassLoader();
      Class<?> language = Class.forName("org.treesitter.TreeSitter" + suffix, false, loader);
      NativeCode.load("tree-sitter");
      NativeCode.load("tree-sitter-" + name);
      return new Loaded(new TreeSitter(language), null);
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return new Loaded(null, "the jar tree-sitter-" + name + " is not on the class path");
    } catch (IOException | ReflectiveOperationException | LinkageError | RuntimeException e) {
      return new Loaded(null, "native code cannot be loaded: " + e.getMessage());
    }
  }
}
