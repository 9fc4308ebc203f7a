package io.gitlcs.syntax;

import java.io.IOException;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The way to tree-sitter, whose jars and native code may be missing. */
public final class Grammars {
  /** Parsing takes about a second for this much, and 50 times as much memory. */
  static final int MAX_BYTES = 1 << 20;

  private static final Set<String> ONLY_IN_CPP = Set.of("class", "namespace", "template");

  /** A parser, or the reason that there is none. */
  private record Loaded(@Nullable TreeSitter parser, String problem) {}

  private static final Map<String, Loaded> LOADED = new ConcurrentHashMap<>();

  private Grammars() {}

  /** Why some grammar cannot be used here, or null if all can. Loads them all. */
  public static @Nullable String problem() {
    Set<String> names = new TreeSet<>();
    for (Language language : Language.values()) {
      if (language.row.grammar != null) {
        names.add(language.row.grammar);
      }
    }
    for (String name : names) {
      Loaded loaded = LOADED.computeIfAbsent(name, Grammars::load);
      if (loaded.parser == null) {
        return loaded.problem;
      }
    }
    return null;
  }

  static Outline parse(String name, Tokens tokens, Focus focus, EarlierVersions known) {
    if (name.equals("c") && isCpp(tokens)) {
      return parse("cpp", Tokens.of(Language.CPP, tokens.bytes()), focus, known);
    }
    Abridgement text = new Abridgement(tokens, focus);
    byte[] bytes = text.bytes();
    TreeSitter parser =
        bytes.length > MAX_BYTES ? null : LOADED.computeIfAbsent(name, Grammars::load).parser;
    return parser == null ? Outline.NONE : parser.parse(tokens, bytes, text::original, known);
  }

  /** The two languages share the ending of their headers. */
  private static boolean isCpp(Tokens tokens) {
    for (int token = 0; token + 1 < tokens.count(); token++) {
      if (tokens.type(token) == Tokens.Type.WORD
          && tokens.startsLine(token)
          && (tokens.type(token + 1) == Tokens.Type.WORD || tokens.sign(token + 1) == '<')
          && ONLY_IN_CPP.contains(tokens.text(token))) {
        return true;
      }
    }
    return false;
  }

  private static Loaded load(String name) {
    Grammar grammar = new Grammar(name);
    try {
      ClassLoader loader = Grammars.class.getClassLoader();
      Class<?> language = Class.forName(grammar.className, false, loader);
      NativeCode.load("tree-sitter");
      NativeCode.load("tree-sitter-" + name);
      return new Loaded(new TreeSitter(grammar, language), "");
    } catch (ClassNotFoundException | NoClassDefFoundError e) {
      return new Loaded(null, "the jar tree-sitter-" + name + " is not on the class path");
    } catch (IOException | ReflectiveOperationException | LinkageError | RuntimeException e) {
      return new Loaded(null, "native code cannot be loaded: " + e.getMessage());
    }
  }
}
